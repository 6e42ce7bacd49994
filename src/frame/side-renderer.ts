import type { Scene } from '@babylonjs/core/scene';
import { t } from '../language/t';
import { clamp } from '../optics/scalar';
import { finishPasses } from '../render/finish/finish';
import type { Gpu } from '../render/gpu';
import { withEdits, type Pass } from '../render/pass';
import type { Variant } from '../render/programs';
import { variantsBehind } from '../render/provenance';
import type { ScissorRect } from '../render/scissor';
import { Target } from '../render/target';
import { WHOLE } from '../render/view';
import type { Tracer, TracerFocus } from '../trace/tracer';
import { diagramPasses, rasterPasses, tracedShaders, type SceneOptions, type SideScene } from './passes';
import type { Cost, RenderedSide } from './rendered-frame';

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
  /** Those of the picture as it was last drawn. The other side draws over what they could be found from. */
  private variants: Variant[] = [];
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
    if (picture.holds === key) return this.held(picture);
    const scene = await job.sceneOf({ scissor });
    const { frame } = scene;
    const passes = rasterPasses(scene, picture);
    frame.output.holds = undefined;
    await this.gpu.compile(passes);
    this.gpu.runner.run(leaveLast ? passes.slice(0, -1) : passes, true);
    picture.holds = leaveLast || frame.progress ? undefined : key;
    const drawn = this.drawn(picture, passes, leaveLast ? passes.at(-1) : undefined);
    if (!frame.progress) return drawn;
    // Whoever asks again at once must not run ahead of the GPU, nor starve a worker's messages.
    await this.gpu.idle();
    return { ...drawn, progress: frame.progress.fraction, working: frame.progress.label };
  }

  /** Shows the usual picture at once, and replaces it with the mean of several that are shifted within the pixel. */
  async supersample(job: SideJob): Promise<RenderedSide> {
    const { picture } = job;
    const key = `${job.overlayKey} supersampled`;
    if (picture.holds === key) return this.held(picture);
    const working = t('Supersampling');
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
    return { ...this.drawn(picture, passes), progress: (sample + 1) / SUPERSAMPLES, working };
  }

  async trace(job: SideJob, focus?: TracerFocus): Promise<RenderedSide> {
    const { gpu } = this;
    const { picture, sceneKey } = job;
    if (picture.holds === job.overlayKey) return { ...this.held(picture), cost: this.traced.cost };
    const scene = await job.sceneOf();
    const { world, frame, edits } = scene;
    const tracer = (this.tracer ??= (await this.loadTracer()).createTracer(gpu.scene, this.seed));
    const preparation = withEdits(world.preparation ?? [], edits);
    await gpu.compile(tracedShaders(tracer, scene));
    await gpu.draw(preparation);
    // Only now has the last step been shown, which the size of this one depends on.
    await gpu.idle();
    const { resolve, progress, shownProgress, ...step } = await tracer.refine(
      world,
      frame,
      sceneKey,
      this.stepFor(job),
      focus,
    );
    const passes = withEdits(step.passes, edits);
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
    if (!job.watched && progress < 1) return { picture, passes, variants: [], progress, cost };

    const diagrams = diagramPasses(scene);
    // The depth that diagrams hide behind stays the same while the picture refines.
    const depth = diagrams.length
      ? frame.unlessHeld(frame.output, sceneKey, () => tracer.depthPasses(world, frame))
      : [];
    const rest = withEdits([...depth, resolve, ...diagrams, ...finishPasses(frame, picture)], edits);
    await gpu.draw(rest);
    picture.holds = progress === 1 ? job.overlayKey : undefined;
    const [centralRays] = withEdits([step.centralRays], edits);
    return { ...this.drawn(picture, [...preparation, ...passes, ...rest]), progress, shownProgress, cost, centralRays };
  }

  private held(picture: Target): RenderedSide {
    return { picture, passes: [], variants: this.variants, progress: 1 };
  }

  private drawn(picture: Target, passes: Pass[], last?: Pass): RenderedSide {
    this.variants = last
      ? last.draws.flatMap(({ shader, uniforms = {} }) => [
          ...variantsBehind(Object.values(uniforms).filter((value) => value instanceof Target)),
          this.gpu.runner.programs.get(shader, last.edits),
        ])
      : variantsBehind([picture]);
    return { ...this.held(picture), passes, last };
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
