// A pixel's history. The passes are drawn again at that pixel, with the buffers read back after each.
import type { Buffers, Event, Outcome } from '../../level/working';
import { times } from '../../optics/scalar';
import type { Vec3 } from '../../optics/vec3';
import { fillDraw } from '../../render/fill';
import type { Gpu } from '../../render/gpu';
import { BLACK, type Draw, type Pass, type Stencil } from '../../render/pass';
import type { ScissorRect } from '../../render/scissor';
import { Target } from '../../render/target';
import { DEPTH_BUFFER } from '../../render/uniforms';
import buffersFragment from './buffers.frag.glsl';
import { scissorOfPixel, type Cells, type Pixel } from './cells';
import fragmentDepth from './fragment-depth.frag.glsl';

const READING = { name: 'Read the pixel', about: '' };

/** A depth buffer has 24 bits, and a fragment's depth is rounded to them. */
const DEPTH_STEP = 2 ** -23;

const STENCIL_TESTS: Record<Stencil['test'], (buffer: number, value: number) => boolean> = {
  always: () => true,
  equal: (buffer, value) => buffer === value,
  notEqual: (buffer, value) => buffer !== value,
  atLeast: (buffer, value) => buffer >= value,
};

const outlineOf = (draw: Draw): Draw => ({
  ...draw,
  shader: { vertex: draw.shader.vertex, fragment: fragmentDepth, defines: draw.shader.defines },
});

/** What has to be compiled to follow some passes. */
export const historyShaders = (passes: Pass[]): Pick<Pass, 'draws' | 'edits'>[] => [
  { draws: [fillDraw(buffersFragment), fillDraw(fragmentDepth)] },
  ...passes.map(({ draws, edits }) => ({ draws: draws.map(outlineOf), edits })),
];

/** A view's window only saves work that the stencil test would undo, so it hides no fragment here. */
function reaches({ scissor: own }: Draw, { scissor: ofPass, view }: Pass, pixel: ScissorRect): boolean {
  const rect = own ?? ofPass;
  if (!rect || rect.join() === view?.window.join()) return true;
  return rect[0] < pixel[2] && rect[1] < pixel[3] && rect[2] > pixel[0] && rect[3] > pixel[1];
}

/** Why a fragment that faces the eye was not drawn. If no test stopped it, its shader discarded it. */
function stoppedBy({ stencil, depth: test = 'test', polygonOffset }: Pass, depth: number, buffers: Buffers): Outcome {
  if (stencil && !STENCIL_TESTS[stencil.test](buffers.stencil, stencil.value)) return 'stencil';
  const isBehind = polygonOffset || depth > buffers.depth - DEPTH_STEP;
  return test.startsWith('test') && isBehind ? 'depth' : 'clipped';
}

/** `passes` are those that draw the picture, with their ids. The textures that they read must be up to date. */
export async function historyOf(gpu: Gpu, cells: Cells, pixel: Pixel, passes: [string, Pass][]): Promise<Event[]> {
  const { gl } = gpu;
  const target = new Target(gpu.scene, 'Inspected picture', { ...pixel.size, depth: 'texture' });
  const scissor = scissorOfPixel(pixel);
  const list: Pass[] = [cells.clearing];
  const queries: WebGLQuery[] = [];
  let numbers: (number | undefined)[] = [];

  // Each of these adds what has to be drawn to the list, and returns a way to get the answer afterwards.
  const asked = (draw: Draw): Draw => ({ ...draw, scissor, query: queries[queries.push(gl.createQuery()) - 1] });
  const passed = ({ query }: Draw): boolean => Boolean(gl.getQueryParameter(query as WebGLQuery, gl.QUERY_RESULT));

  function measure(like: Omit<Pass, 'target' | 'draws'>, draws: Draw[]): () => (number | undefined)[] {
    const from = cells.next;
    list.push(cells.pass(like, draws));
    return () => numbers.slice(from, from + draws.length);
  }

  /** WebGL 2 cannot sample a stencil buffer, but it can test one bit at a time. */
  function stencilNow(): () => number {
    const bits = times(8, (bit) => {
      const draw = asked(fillDraw(fragmentDepth));
      const stencil: Stencil = { test: 'equal', value: 0xff, mask: 1 << bit };
      list.push({ ...READING, target, draws: [draw], colour: false, depth: 'off', stencil });
      return draw;
    });
    return () => bits.reduce((sum, draw, bit) => sum + (Number(passed(draw)) << bit), 0);
  }

  function buffersNow(stencil: () => number): () => Buffers {
    const uniforms = { colourBuffer: target, [DEPTH_BUFFER]: target, pixel: pixel.at };
    const read = measure(
      READING,
      times(4, (component) => fillDraw(buffersFragment, { ...uniforms, component })),
    );
    return () => ({ colour: read().slice(0, 3) as Vec3, depth: read()[3] as number, stencil: stencil() });
  }

  let stencil = (): number => 0;
  function cleared(clear = BLACK): () => Buffers {
    list.push({ ...READING, target, clear, scissor, draws: [] });
    return buffersNow((stencil = () => 0));
  }

  let buffers = cleared();
  const events = passes.map(([id, pass]): (() => Event[]) => {
    const before = pass.clear ? cleared(pass.clear) : buffers;
    const own = pass.draws.filter((draw) => reaches(draw, pass, scissor));
    const facing = measure(pass, own.map(outlineOf));
    const either = pass.twoSided ? facing : measure({ ...pass, twoSided: true }, own.map(outlineOf));
    const real = own.map(asked);
    list.push({ ...pass, target, draws: real, scissor, clear: undefined, onDrawn: undefined });
    if (pass.stencil?.then ?? pass.stencil?.ifHidden) stencil = stencilNow();
    const after = (buffers = buffersNow(stencil));
    return () => {
      const depths = (facing().some((depth) => depth !== undefined) ? facing : either)().map((z) => z ?? Infinity);
      const eventOf = (index: number, outcome: Outcome, depth: number, then = after()): Event => ({
        ...{ id, pass, outcome, depth, before: before(), after: then },
        draw: pass.draws.indexOf(own[index]),
      });
      const depth = Math.min(...depths);
      if (!Number.isFinite(depth)) return [];
      const nearest = depths.indexOf(depth);
      const drawn = real.findLastIndex(passed);
      if (drawn < 0)
        return [eventOf(nearest, facing()[nearest] === undefined ? 'culled' : stoppedBy(pass, depth, before()), depth)];
      // If the buffer ends up behind the nearest fragment, that one was clipped, and another drawn.
      const wasClipped =
        pass.view?.clip && (pass.depth ?? 'test') === 'test' && depth < after().depth - 16 * DEPTH_STEP;
      if (!wasClipped) return [eventOf(drawn, 'drawn', depths[drawn])];
      return [eventOf(nearest, 'clipped', depth, before()), eventOf(drawn, 'drawn', after().depth)];
    };
  });

  try {
    gpu.runner.run(list);
    const check = gpu.watch();
    numbers = await cells.read();
    const isAnswered = (query: WebGLQuery): boolean => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE);
    for (check(); !queries.every(isAnswered); check()) await gpu.idle();
    return events.flatMap((eventOf) => eventOf());
  } finally {
    for (const query of queries) gl.deleteQuery(query);
    target.dispose();
  }
}
