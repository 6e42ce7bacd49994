import type { Scene } from '@babylonjs/core/scene';
import { finishPasses, glowReach } from '../render/finish/finish';
import { fractionOf, Frame, type Size } from '../render/frame';
import type { Gpu } from '../render/gpu';
import { Lettering } from '../render/notes/lettering';
import type { ScissorRect } from '../render/scissor';
import { Targets, type Target } from '../render/target';
import { cameraView, WHOLE } from '../render/view';
import type { Settings } from '../state/options';
import { rightHandSettings, type State } from '../state/state';
import type { Tracer } from '../trace/tracer';
import type { FrameRequest, RenderedFrame } from './frame-request';
import type { Side } from './loaded-level';
import { diagramPasses, rasterPasses, type SideScene } from './passes';

export type LoadTracer = () => Promise<{ createTracer(scene: Scene): Tracer }>;

/** How long one step of ray tracing may keep the GPU. */
const STEP_MILLISECONDS = 100;

let comparison: typeof import('../compare/comparison') | undefined;

const settingsOf = (state: State, side: Side): Settings => (side === 'left' ? state.options : rightHandSettings(state));

/** Draws the passes of frame requests. The screen has one renderer, and each capture its own. */
export class Renderer {
  readonly targets: Targets;
  private readonly tracers = new Map<Side, Tracer>();

  constructor(
    readonly gpu: Gpu,
    private readonly loadTracer: LoadTracer,
    private readonly lettering = new Lettering(gpu.scene),
    /** Nobody watches a capture refine, so it takes longer steps and finishes only the last. */
    private readonly onScreen = true,
  ) {
    this.targets = new Targets(gpu.scene);
  }

  /** Another renderer, whose targets are its own. */
  offScreen(): Renderer {
    return new Renderer(this.gpu, this.loadTracer, this.lettering, false);
  }

  pictureTarget(name: string, size: Size): Target {
    return this.targets.get(name, { ...size, format: 'bytes' });
  }

  /** One side's scene, once all that it needs has been fetched. With `complete`, no pass is left out as already drawn. */
  async sceneOf(request: FrameRequest, side: Side, { scissor = WHOLE, complete = false } = {}): Promise<SideScene> {
    const { loaded, state, size, imports, notes } = request;
    const view = { ...cameraView(state.camera, size.width / size.height), window: scissor };
    const { [side]: own, left, shared } = loaded.targets;
    const stores = { sized: this.targets, side: own, first: own === left ? undefined : left, shared };
    const frame = new Frame(size, view, stores, complete);
    const moment = { settings: settingsOf(state, side), time: state.time, imports };
    for (let fetching; (fetching = loaded.stage.fetchFor?.(moment.settings));) await fetching;
    return { stage: loaded.stage, moment, world: loaded.world(moment, frame), frame, notes, lettering: this.lettering };
  }

  /** The state's view: one side, both about a divider, or their difference. */
  async render(request: FrameRequest): Promise<RenderedFrame> {
    const { state, size } = request;
    for (const side of this.tracers.keys()) {
      const isShown = side === 'left' || state.view !== 'single';
      if (!isShown || settingsOf(state, side).renderer !== 'traced') this.forgetTracer(side);
    }
    if (state.view === 'single') return this.renderSide(request, 'left', 'Picture');

    const { comparisonPass, meanDifference } = (comparison ??= await import('../compare/comparison'));
    const [left, right] = await this.renderSides(request, state.view === 'split' ? splitScissors(request) : undefined);
    const picture = this.pictureTarget('Picture', size);
    picture.holds = undefined;
    const pass = comparisonPass(state, left.picture, right.picture, picture);
    if (!this.onScreen) await this.gpu.draw([pass]);
    const isMeasured = this.onScreen && state.view === 'difference';
    return {
      picture,
      last: this.onScreen ? pass : undefined,
      passes: [...left.passes, ...right.passes, pass],
      meanDifference: isMeasured
        ? await meanDifference(this.gpu, this.targets, left.picture, right.picture)
        : undefined,
      progress: Math.min(left.progress, right.progress),
      working: (left.progress < right.progress ? left : right).working,
    };
  }

  async renderSides(request: FrameRequest, scissors = [WHOLE, WHOLE]): Promise<[RenderedFrame, RenderedFrame]> {
    return [
      await this.renderSide(request, 'left', 'Left picture', scissors[0]),
      await this.renderSide(request, 'right', 'Right picture', scissors[1]),
    ];
  }

  /** Frees all that it holds. It can be used again, and the canvas keeps its last picture. */
  dispose(): void {
    for (const side of this.tracers.keys()) this.forgetTracer(side);
    this.targets.dispose();
  }

  private forgetTracer(side: Side): void {
    this.tracers.get(side)?.dispose();
    this.tracers.delete(side);
  }

  /** Draws one side, unless its picture is already up to date. */
  private async renderSide(request: FrameRequest, side: Side, name: string, scissor = WHOLE): Promise<RenderedFrame> {
    const { state, size, revision, playRevision } = request;
    const settings = settingsOf(state, side);
    const traced = settings.renderer === 'traced';
    const sceneKey = JSON.stringify([state.level, settings, state.camera, state.time, size, revision, playRevision]);
    const pictureKey = JSON.stringify([sceneKey, traced || scissor, request.notes]);
    const picture = this.pictureTarget(name, size);
    if (picture.holds === pictureKey) return { picture, passes: [], progress: 1 };

    const scene = await this.sceneOf(request, side, { scissor: traced ? WHOLE : scissor });
    const rendered = traced
      ? await this.trace(scene, side, sceneKey, picture)
      : await this.rasterise(scene, picture, this.onScreen && state.view === 'single');
    picture.holds = rendered.progress === 1 && !rendered.last ? pictureKey : undefined;
    return rendered;
  }

  private async rasterise(scene: SideScene, picture: Target, leaveLast: boolean): Promise<RenderedFrame> {
    const { frame } = scene;
    const passes = rasterPasses(scene, picture);
    frame.output.holds = undefined;
    await this.gpu.compile(passes);
    this.gpu.runner.run(leaveLast ? passes.slice(0, -1) : passes);
    const last = leaveLast ? passes.at(-1) : undefined;
    if (!frame.progress) return { picture, passes, last, progress: 1 };
    // Whoever asks again at once must not run ahead of the GPU, nor starve a worker's messages.
    await this.gpu.idle();
    return { picture, passes, last, progress: fractionOf(frame.progress), working: frame.progress.label };
  }

  private async trace(scene: SideScene, side: Side, sceneKey: string, picture: Target): Promise<RenderedFrame> {
    const { gpu } = this;
    const { world, frame } = scene;
    const tracer = this.tracers.get(side) ?? (await this.loadTracer()).createTracer(gpu.scene);
    this.tracers.set(side, tracer);
    const preparation = world.preparation ?? [];
    await gpu.draw(preparation);
    const rays = await tracer.refine(world, frame, sceneKey, STEP_MILLISECONDS * (this.onScreen ? 1 : 3));
    await gpu.idle();
    await gpu.compile(rays.passes);
    const started = performance.now();
    gpu.runner.run(rays.passes);
    await gpu.idle();
    tracer.took(performance.now() - started);
    if (!this.onScreen && rays.progress < 1) return { picture, passes: rays.passes, progress: rays.progress };

    const diagrams = diagramPasses(scene);
    // The depth that diagrams hide behind stays the same while the picture refines.
    const depth = diagrams.length
      ? frame.unlessHeld(frame.output, sceneKey, () => tracer.depthPasses(world, frame))
      : [];
    const rest = [...depth, rays.resolve, ...diagrams, ...finishPasses(frame, picture)];
    await gpu.draw(rest);
    return { picture, passes: [...preparation, ...rays.passes, ...rest], progress: rays.progress };
  }
}

/** A side is drawn a little past the divider, so that its glow there is right. */
function splitScissors({ state, size }: FrameRequest): ScissorRect[] {
  const edge = 2 * state.divider - 1;
  const overlap = glowReach(size);
  return [
    [-1, -1, Math.min(edge + overlap, 1), 1],
    [Math.max(edge - overlap, -1), -1, 1, 1],
  ];
}
