// The limit of doing less. Each row leaves a kind of work out altogether, so no cheaper way of doing it can save more.
import fragment from '../../materials/lib/fragment.glsl';
import { PLAIN } from '../../materials/surface/surface';
import { differences } from '../../src/optics/lab';
import { FULL_QUALITY } from '../../src/render/economy';
import { openThree } from './three';
import { race } from './timing';

const ONLY_PAINT = {
  path: 'only-paint.glsl',
  text: `#include "fragment"
    void main() {
      Surface surface = fragmentSurface();
      colour = vec4(surface.albedo * surface.ambient, 1.0);
      clipFragment();
    }`,
  includes: { fragment },
};

const eachDraw = (change) => (passes) => passes.map((pass) => ({ ...pass, draws: pass.draws.flatMap(change) }));

/** Some draws get paint and baked light alone: no lamps, highlights or haze. */
const painted = (which) =>
  eachDraw((draw) =>
    which(draw) ? { ...draw, shader: { ...draw.shader, fragment: ONLY_PAINT, prelude: undefined } } : draw,
  );

const unlit = painted(({ shader }) => shader.fragment === PLAIN.shader.fragment);

/** Every thing in a map or a mirror, also the chrome and the basin. */
const unlitInMaps = (passes, frame) =>
  passes.flatMap((pass) => (pass.target === frame.output ? pass : painted(({ thing }) => thing)([pass])));

/** Maps and mirrors keep what they last held. */
const unmapped = (passes, frame) => passes.filter(({ target }) => target === frame.output);

/** In the shaders that light a surface, only the highlight is a power. */
const matte = eachDraw((draw) =>
  'LIGHTS' in (draw.shader.defines ?? {})
    ? { ...draw, shader: { ...draw.shader, defines: { ...draw.shader.defines, 'pow(x,y)': '0.0' } } }
    : draw,
);

const ROWS = {
  'As shipped': {},
  'No glow': { economy: { glow: false } },
  'No glow, and only paint in maps and mirrors': { passes: [unlitInMaps], economy: { glow: false } },
  'Nor any highlight': { passes: [unlitInMaps, matte], economy: { glow: false } },
  'No glow, and no map or mirror redrawn': { passes: [unmapped], economy: { glow: false } },
  'Nor any lamps or haze': { passes: [unlit, unmapped], economy: { glow: false } },
  'No multisampling': { economy: { samples: 1 } },
  'No multisampling in either': { economy: { samples: 1 }, peerSamples: 0 },
  'Vertices, and no pixel': { passes: [eachDraw((draw) => ({ ...draw, scissor: [0, 0, 0, 0] }))] },
  'Nothing drawn': { passes: [unmapped, eachDraw(() => [])] },
};

const adapted = (changes) => (stage) => {
  const changed = (passes, frame) => changes.reduce((list, change) => change(list, frame), passes);
  return {
    complete(bare, moment, frame) {
      const world = stage.complete?.(bare, moment, frame) ?? bare;
      return { ...world, preparation: changed(world.preparation ?? [], frame) };
    },
    passes: (world, moment, frame) => changed(stage.passes(world, moment, frame), frame),
  };
};

async function pictureOf({ draw, canvas }, step) {
  await draw(step);
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height).data;
}

/** Each row's median beside three.js's, and its mean ΔE from the shipped picture a quarter of the way along the path. */
export async function raceLimits(lustro, state, stock, path) {
  const { resolution } = lustro.app.screen;
  const step = path[Math.floor(path.length / 4)];
  const rows = {};
  let shipped;
  for (const [name, { passes = [], economy, peerSamples }] of Object.entries(ROWS)) {
    resolution.qualityWhen = () => ({ scale: 1, reduction: { scale: 1, economy: { ...FULL_QUALITY, ...economy } } });
    await lustro.contender(state, undefined, 0).draw(path[0]);
    const own = lustro.contender(state, adapted(passes), 0);
    const three = await openThree(stock, peerSamples);
    const times = await race({ own, three }, path);
    three.dispose();
    const picture = await pictureOf(own, step);
    const errors = differences((shipped ??= picture), picture);
    rows[name] = { ...times, error: errors.reduce((sum, each) => sum + each, 0) / errors.length };
  }
  delete resolution.qualityWhen;
  return rows;
}
