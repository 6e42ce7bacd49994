import type { Scene } from '@babylonjs/core/scene';
import { clamp } from '../optics/scalar';
import { finishPasses } from '../render/finish/finish';
import type { Gpu } from '../render/gpu';
import type { ScissorRect } from '../render/scissor';
import type { Target } from '../render/target';
import { WHOLE } from '../render/view';
import type { Tracer, TracerFocus } from '../trace/tracer';
import type { Cost, RenderedSide } from './frame-request';
import { diagramPasses, rasterPasses, type SceneOptions, type SideScene } from './passes';

export type LoadTracer = () => Promise<{ createTracer(scene: Scene, seed?: number): Tracer }>;

/** One side's picture, as it is asked for. */
export interface SideJob {
  sceneOf(options?: SceneOptions): Promise<SideScene>;
  /** The same for as long as the world and the view are. */
  sceneKey: string;
  /** The same for as long as what is drawn over them is too. */
  overlayKey: string;
  picture: Target;
  /** How long one step of ray tracing may keep the GPU. */
  stepMilliseconds: number;
  /** Whether anyone looks at the picture before it is finished. */
  watched: boolean;
}

/** Where showing a frame is slow, a step of ray tracing grows to match, up to this many times. */
const LONGEST_STEP = 5;

const NOTHING_YET: Cost = { milliseconds: 0, drawCalls: 0, triangles: 0 };

/** Draws one side by one of three methods, and holds what builds up over frames. Each call takes one step. */
export class SideRenderer {
  private tracer: Tracer | undefined;
  private traced = { sceneKey: '', cost: NOTHING_YET, endedAt: 0 };
  private supersampled = { key: '', samples: 0 };

  constructor(
    private readonly gpu: Gpu,
    private readonly loadTracer: LoadTracer,
    private readonly seed: number,
  ) {}

  /** With `leaveLast`, the last pass is left for the screen to draw. */
  async rasterise(job: SideJob, scissor: ScissorRect, leaveLast = false): Promise<RenderedSide> {
    const { picture } = job;
    const key = `${job.overlayKey} ${scissor}`;
    if (picture.holds === key) return { picture, passes: [], progress: 1 };
    const scene = await job.sceneOf({ scissor });
    const { frame } = scene;
    const passes = rasterPasses(scene, picture);
    frame.output.holds = undefined;
    await this.gpu.compile(passes);
    this.gpu.runner.run(leaveLast ? passes.slice(0, -1) : passes, true);
    picture.holds = leaveLast || frame.progress ? undefined : key;
    const last = leaveLast ? passes.at(-1) : undefined;
    if (!frame.progress) return { picture, passes, last, progress: 1 };
    // Whoever asks again at once must not run ahead of the GPU, nor starve a worker's messages.
    await this.gpu.idle();
    return { picture, passes, last, progress: frame.progress.fraction, working: frame.progress.label };
  }

  /** Shows the usual picture at once, and replaces it with the mean of several that are shifted within the pixel. */
  async supersample(job: SideJob): Promise<RenderedSide> {
    const { picture } = job;
    const key = `${job.overlayKey} supersampled`;
    if (picture.holds === key) return { picture, passes: [], progress: 1 };
    const working = 'Supersampling';
    if (picture.holds !== `${job.overlayKey} ${WHOLE}`) {
      this.supersampled = { key: '', samples: 0 };
      const usual = await this.rasterise(job, WHOLE);
      return usual.progress < 1 ? usual : { ...usual, progress: 0, working };
    }
    const { SUPERSAMPLES, supersamplePasses } = await import('./supersampling');
    const sample = this.supersampled.key === key ? this.supersampled.samples : 0;
    const passes = await supersamplePasses(job.sceneOf, sample, picture);
    await this.gpu.draw(passes);
    this.supersampled = { key, samples: sample + 1 };
    if (sample + 1 === SUPERSAMPLES) picture.holds = key;
    return { picture, passes, progress: (sample + 1) / SUPERSAMPLES, working };
  }

  async trace(job: SideJob, focus?: TracerFocus): Promise<RenderedSide> {
    const { gpu } = this;
    const { picture, sceneKey } = job;
    if (picture.holds === job.overlayKey) return { picture, passes: [], progress: 1, cost: this.traced.cost };
    const scene = await job.sceneOf();
    const { world, frame } = scene;
    const tracer = (this.tracer ??= (await this.loadTracer()).createTracer(gpu.scene, this.seed));
    const preparation = world.preparation ?? [];
    await gpu.draw(preparation);
    // Only now has the last step been shown, which the size of this one depends on.
    await gpu.idle();
    const { passes, resolve, progress, shownProgress } = await tracer.refine(
      world,
      frame,
      sceneKey,
      this.stepFor(job),
      focus,
    );
    await gpu.compile(passes);
    const started = performance.now();
    gpu.runner.run(passes);
    await gpu.idle();
    const milliseconds = performance.now() - started;
    tracer.took(milliseconds);

    const before = this.traced.sceneKey === sceneKey ? this.traced.cost : NOTHING_YET;
    const cost = {
      milliseconds: before.milliseconds + milliseconds,
      drawCalls: passes.reduce((sum, { draws }) => sum + draws.length, before.drawCalls),
      triangles: tracer.triangles,
    };
    this.traced = { sceneKey, cost, endedAt: performance.now() };
    if (!job.watched && progress < 1) return { picture, passes, progress, cost };

    const diagrams = diagramPasses(scene);
    // The depth that diagrams hide behind stays the same while the picture refines.
    const depth = diagrams.length
      ? frame.unlessHeld(frame.output, sceneKey, () => tracer.depthPasses(world, frame))
      : [];
    const rest = [...depth, resolve, ...diagrams, ...finishPasses(frame, picture)];
    await gpu.draw(rest);
    picture.holds = progress === 1 ? job.overlayKey : undefined;
    return { picture, passes: [...preparation, ...passes, ...rest], progress, shownProgress, cost };
  }

  private stepFor({ stepMilliseconds, sceneKey, watched }: SideJob): number {
    if (!watched || sceneKey !== this.traced.sceneKey) return stepMilliseconds;
    const showing = performance.now() - this.traced.endedAt;
    return clamp(3 * showing, stepMilliseconds, LONGEST_STEP * stepMilliseconds);
  }

  forgetTracer(): void {
    this.tracer?.dispose();
    this.tracer = undefined;
    this.traced = { sceneKey: '', cost: NOTHING_YET, endedAt: 0 };
  }
}
