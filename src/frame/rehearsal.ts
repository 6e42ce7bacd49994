import { scaled } from '../render/frame';
import { NO_EDITS } from '../render/glsl';
import { remembered } from '../render/memo';
import type { Pass } from '../render/pass';
import type { Program } from '../render/program';
import type { Shaders } from '../render/programs';
import { Targets } from '../render/target';
import { isTraced } from '../state/comparison';
import type { Settings } from '../state/options';
import { solidOf } from '../trace/solids';
import type { Tracer } from '../trace/tracer';
import { backgroundTurns, type Turn } from './background-turns';
import { sideWith, type FrameRequest } from './frame-request';
import { rasterPasses, tracedShaders, type SideScene } from './passes';
import { PICTURE, type Renderer } from './renderer';
import type { FrameScheduler } from './scheduler';

const WIDTH = 16;

/** The states that each program has been rehearsed in. */
const rehearsed = new WeakMap<Program, Set<string>>();

/** All that a driver may compile a program again for. */
const stateOf = ({ target, colour, blend, depth, stencil }: Pass): string =>
  JSON.stringify([{ ...target?.spec, width: 0, height: 0 }, colour, blend, depth, { ...stencil, value: 0 }]);

/** Makes a picture ready that nobody has asked for yet. It works on a tiny one, with targets of its own. */
export class Rehearsal {
  private readonly renderer: Renderer;
  private readonly inTurn: Turn;
  private tracer: Tracer | undefined;

  constructor(
    private readonly frames: FrameScheduler,
    private readonly request: FrameRequest,
    private readonly settings: Settings,
  ) {
    this.inTurn = backgroundTurns(frames, undefined, request);
    this.renderer = frames.renderer.offScreen({ maps: new Targets(frames.gpu.scene) });
  }

  /** Has the driver compile its shaders in the background. Nothing is drawn. */
  async compile(): Promise<void> {
    const { frames, request } = this;
    // Outside its turn, as the screen would wait for that.
    await request.loaded.stage.fetchFor?.(this.settings);
    const shaders = await this.inTurn(async (): Promise<Shaders[]> => {
      const scene = await this.scene();
      return this.tracer ? tracedShaders(this.tracer, scene) : this.rasterPasses(scene);
    });
    await frames.gpu.waitForShaders(shaders, () => frames.loaded === request.loaded);
  }

  /**
   * Some drivers finish a program only at its first draw in each state, and stall the GPU for that. So this draws one
   * pixel with each, for as long as `mayStall`. Says whether it got through them all.
   */
  async draw(mayStall: () => boolean): Promise<boolean> {
    const { gpu } = this.frames;
    const scene = await this.inTurn(() => this.scene());
    for (const thing of this.tracer ? scene.world.things : []) {
      if (!mayStall()) return false;
      await this.inTurn(async () => solidOf(thing));
    }
    const passes = await this.inTurn(async () =>
      this.tracer ? tracedPasses(this.tracer, scene) : this.rasterPasses(scene),
    );
    for (const pass of passes) {
      for (const draw of pass.draws) {
        const states = remembered(rehearsed, gpu.runner.programs.get(draw.shader).program, () => new Set<string>());
        if (states.has(stateOf(pass))) continue;
        const onePixel: Pass = {
          ...pass,
          onDrawn: undefined,
          draws: [{ ...draw, range: [0, 3], scissor: [-1, -1, -0.999, -0.999] }],
        };
        // Its turn lasts until the GPU has finished, so that no cost that is measured includes it.
        await this.inTurn(async () => mayStall() && gpu.draw([onePixel]).then(() => gpu.idle()));
        if (!mayStall()) return false;
        states.add(stateOf(pass));
      }
    }
    return true;
  }

  dispose(): void {
    this.tracer?.dispose();
    this.renderer.dispose();
  }

  private async scene(): Promise<SideScene> {
    const { renderer } = this;
    const side = sideWith(this.request, this.settings);
    if (isTraced(side.settings)) this.tracer ??= (await renderer.loadTracer()).createTracer(renderer.gpu.scene);
    return renderer.sceneOf({ ...side, edits: NO_EDITS, size: scaled(side.size, WIDTH / side.size.width) });
  }

  private rasterPasses(scene: SideScene): Pass[] {
    return rasterPasses(scene, this.renderer.pictureTarget(PICTURE, scene.frame.size));
  }
}

/** The first step after the coarse picture has every kind of draw. */
async function tracedPasses(tracer: Tracer, { world, frame }: SideScene): Promise<Pass[]> {
  await tracer.refine(world, frame, '', 0);
  const { passes, resolve } = await tracer.refine(world, frame, '', 0);
  return [...(world.preparation ?? []), ...passes, resolve];
}
