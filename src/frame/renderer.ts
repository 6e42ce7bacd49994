import type { Imports } from '../level/imports';
import { finishPasses, glowReach } from '../render/finish/finish';
import { fractionOf, Frame, type Size } from '../render/frame';
import type { Gpu } from '../render/gpu';
import type { Lettering } from '../render/notes/lettering';
import { notePasses } from '../render/notes/note-passes';
import type { Notes } from '../render/notes/notes';
import type { Pass } from '../render/pass';
import type { ScissorRect } from '../render/scissor';
import { Targets, type Target } from '../render/target';
import { cameraView, WHOLE } from '../render/view';
import type { World } from '../render/world';
import type { Settings } from '../state/options';
import { rightHandSettings, type State } from '../state/state';
import type { Tracer } from '../trace/tracer';
import type { Content } from '../app/content';
import type { Side, LoadedLevel } from './loaded-level';

/** What a picture is of. */
export interface FrameRequest {
  venue: LoadedLevel;
  state: State;
  size: Size;
  imports: Imports;
  /** Drawn over the world on both sides, such as a probe's rays. */
  notes?: Notes[];
  /** Changes when the same state would look different, as after a shader edit. */
  revision?: unknown;
}

export interface RenderedFrame {
  picture: Target;
  /** What was drawn this time. */
  passes: Pass[];
  /** The last of those, if it is left for the screen to draw. Straight onto the canvas, it saves copying the picture. */
  last?: Pass;
  /** The pictures that were compared, if two were. */
  sides?: [Target, Target];
  /** Below 1 while a side is still being refined. */
  progress: number;
  /** What is being worked out meanwhile, if it is not the ray tracer. */
  working?: string;
}

/** How long one step of ray tracing may keep the GPU. */
const STEP_MILLISECONDS = 100;

let comparison: typeof import('../compare/comparison') | undefined;

/** Turns states into pictures of one size. The screen has one studio, and each capture its own. */
export class Renderer {
  readonly targets: Targets;
  private readonly tracers = new Map<Side, Tracer>();

  constructor(
    private readonly gpu: Gpu,
    private readonly content: Content,
    private readonly lettering: Lettering,
    /** Nobody watches a capture refine, so it takes longer steps and finishes only the last. */
    private readonly watched = true,
  ) {
    this.targets = new Targets(gpu.scene);
  }

  pictureTarget(name: string, size: Size): Target {
    return this.targets.get(name, { ...size, format: 'bytes' });
  }

  frame({ venue, state, size }: FrameRequest, side: Side, window = WHOLE, complete = false): Frame {
    const view = { ...cameraView(state.camera, size.width / size.height), window };
    const { [side]: own, left, shared } = venue.targets;
    const stores = { sized: this.targets, side: own, first: own === left ? undefined : left, shared };
    return new Frame(size, view, stores, complete);
  }

  /** The world of one side, once all that it needs has been fetched. */
  async world({ venue, state, imports }: FrameRequest, settings: Settings, frame: Frame): Promise<World> {
    for (let fetching; (fetching = venue.stage.fetchFor?.(settings));) await fetching;
    return venue.world({ settings, time: state.time, imports }, frame);
  }

  rasterPasses(request: FrameRequest, settings: Settings, world: World, frame: Frame, picture: Target): Pass[] {
    const drawn = request.venue.stage.passes(
      world,
      { settings, time: request.state.time, imports: request.imports },
      frame,
    );
    return [
      ...(world.preparation ?? []),
      ...drawn,
      ...this.notePasses(request, world, frame),
      ...finishPasses(frame, picture),
    ];
  }

  /** The state's view: one side, both about a divider, or their difference. */
  async take(request: FrameRequest): Promise<RenderedFrame> {
    const { view, divider } = request.state;
    const sides: Record<Side, Settings> = {
      left: request.state.options,
      right: view === 'single' ? {} : rightHandSettings(request.state),
    };
    for (const side of this.tracers.keys()) if (sides[side].renderer !== 'traced') this.forgetTracer(side);
    if (view === 'single') return this.side(request, 'left', 'Picture');
    const { comparisonPass } = (comparison ??= await import('../compare/comparison'));
    // A side is drawn a little past the divider, so that its glow there is right.
    const edge = 2 * divider - 1;
    const overlap = glowReach(request.size);
    const windows: ScissorRect[] = [
      [-1, -1, Math.min(edge + overlap, 1), 1],
      [Math.max(edge - overlap, -1), -1, 1, 1],
    ];
    const [left, right] = await this.sides(request, view === 'split' ? windows : undefined);
    const picture = this.pictureTarget('Picture', request.size);
    picture.holds = undefined;
    const pass = comparisonPass(request.state, left.picture, right.picture, picture);
    if (!this.watched) await this.gpu.draw([pass]);
    return {
      picture,
      last: this.watched ? pass : undefined,
      sides: [left.picture, right.picture],
      passes: [...left.passes, ...right.passes, pass],
      progress: Math.min(left.progress, right.progress),
      working: (left.progress < right.progress ? left : right).working,
    };
  }

  async sides(request: FrameRequest, windows = [WHOLE, WHOLE]): Promise<[RenderedFrame, RenderedFrame]> {
    return [
      await this.side(request, 'left', 'Left picture', windows[0]),
      await this.side(request, 'right', 'Right picture', windows[1]),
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

  private notePasses(request: FrameRequest, world: World, frame: Frame): Pass[] {
    return [...(world.notes ? [world.notes] : []), ...(request.notes ?? [])].flatMap((notes) =>
      notePasses(frame, notes, this.lettering),
    );
  }

  /** Draws one side, unless its picture is already up to date. */
  private async side(request: FrameRequest, side: Side, name: string, window = WHOLE): Promise<RenderedFrame> {
    const { venue, state, size } = request;
    const settings = side === 'left' ? state.options : rightHandSettings(state);
    const traced = settings.renderer === 'traced';
    const scene = JSON.stringify([
      state.level,
      settings,
      state.camera,
      state.time,
      size,
      venue.stage.play?.revision(),
      request.revision,
    ]);
    const inputs = JSON.stringify([scene, traced || window, request.notes]);
    const picture = this.pictureTarget(name, size);
    if (picture.holds === inputs) return { picture, passes: [], progress: 1 };

    const frame = this.frame(request, side, traced ? WHOLE : window);
    const world = await this.world(request, settings, frame);
    const take = traced
      ? await this.trace(request, settings, world, frame, side, scene, picture)
      : await this.rasterise(request, settings, world, frame, picture);
    picture.holds = take.progress === 1 && !take.last ? inputs : undefined;
    return { ...take, picture };
  }

  private async rasterise(
    request: FrameRequest,
    settings: Settings,
    world: World,
    frame: Frame,
    picture: Target,
  ): Promise<Omit<RenderedFrame, 'picture'>> {
    const passes = this.rasterPasses(request, settings, world, frame, picture);
    frame.output.holds = undefined;
    const last = this.watched && request.state.view === 'single' ? passes.at(-1) : undefined;
    await this.gpu.compile(passes);
    this.gpu.runner.run(last ? passes.slice(0, -1) : passes);
    // Whoever asks again at once must not run ahead of the GPU, nor starve a worker's messages.
    if (frame.progress) await this.gpu.idle();
    return { passes, last, progress: frame.progress ? fractionOf(frame.progress) : 1, working: frame.progress?.label };
  }

  private async trace(
    request: FrameRequest,
    settings: Settings,
    world: World,
    frame: Frame,
    side: Side,
    inputs: string,
    picture: Target,
  ): Promise<Omit<RenderedFrame, 'picture'>> {
    const { gpu } = this;
    const tracer = this.tracers.get(side) ?? (await this.content.tracer()).createTracer(gpu.scene);
    this.tracers.set(side, tracer);
    const preparation = world.preparation ?? [];
    await gpu.draw(preparation);
    const rays = await tracer.refine(world, frame, inputs, STEP_MILLISECONDS * (this.watched ? 1 : 3));
    await gpu.idle();
    await gpu.compile(rays.passes);
    const started = performance.now();
    gpu.runner.run(rays.passes);
    await gpu.idle();
    tracer.took(performance.now() - started);
    if (!this.watched && rays.progress < 1) return rays;

    const diagrams = [
      ...(request.venue.stage.diagrams?.(
        world,
        { settings, time: request.state.time, imports: request.imports },
        frame,
      ) ?? []),
      ...this.notePasses(request, world, frame),
    ];
    // The depth that diagrams hide behind stays the same while the picture refines.
    const depth = diagrams.length ? frame.unlessHeld(frame.output, inputs, () => tracer.depthPasses(world, frame)) : [];
    const rest = [...depth, rays.resolve, ...diagrams, ...finishPasses(frame, picture)];
    await gpu.draw(rest);
    return { passes: [...preparation, ...rays.passes, ...rest], progress: rays.progress };
  }
}
