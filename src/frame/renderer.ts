import { t } from '../language/t';
import { comparedOption } from '../level/subject';
import { finishPasses, glowReach } from '../render/finish/finish';
import { Frame, scaled, type Size } from '../render/frame';
import { compilingTogether, type Gpu } from '../render/gpu';
import type { Title } from '../render/named';
import { Lettering } from '../render/notes/lettering';
import { joinedNotes, type Notes } from '../render/notes/notes';
import type { Pass } from '../render/pass';
import { usesFreedTarget } from '../render/runner';
import type { ScissorRect } from '../render/scissor';
import { SharedTargets } from '../render/shared-targets';
import { Targets, type Target } from '../render/target';
import { cameraView, WHOLE } from '../render/view';
import { isSupersampled, isTraced, SIDES, type Side } from '../state/comparison';
import type { State } from '../state/state';
import type { Compositor } from './compositor';
import { keyOf, serialsOf, sideOf, sideWith, type FrameRequest, type SideRequest } from './frame-request';
import { markOf } from './mark';
import { rasterPasses, type SceneOptions, type SideScene } from './passes';
import type { Prober } from './probing/prober';
import type { RenderedFrame, RenderedSide } from './rendered-frame';
import { SideRenderer, type LoadTracer, type SideJob } from './side-renderer';

export const PICTURE = { id: 'picture', name: t('Picture') };
const SIDE_PICTURES = {
  left: { id: 'left-picture', name: t('Left picture') },
  right: { id: 'right-picture', name: t('Right picture') },
};

/** The part of a side that is on show, and `overlap` more. The loupe shows both sides of a spot, wherever the divider is. */
function shownPart({ view, divider, loupe }: State, side: Side, overlap = 0): ScissorRect {
  const edge = 2 * divider - 1;
  if (view !== 'split' || loupe !== 'off') return WHOLE;
  return side === 'left' ? [-1, -1, Math.min(edge + overlap, 1), 1] : [Math.max(edge - overlap, -1), -1, 1, 1];
}

interface RendererSettings {
  /** Nobody watches a capture refine, so only its last step is finished. */
  onScreen: boolean;
  /** Another seed gives the same ray-traced picture from other samples. */
  seed: number;
  /** Where it keeps maps and the like, if not with the level's, which are the screen's too. */
  maps?: Targets;
}

/** Where a side stands in its frame. Left out, it is drawn alone and whole. */
interface Placing {
  side?: Side;
  frame?: FrameRequest;
  notes?: Notes[];
  supersample?: boolean;
  /** Off the screen, the part to ray-trace first. Each step is then finished. */
  focus?: ScissorRect;
}

/** Draws the passes of frame requests. The screen has one renderer, and each capture its own. */
export class Renderer {
  readonly targets: Targets;
  private readonly sides: Record<Side, SideRenderer>;
  private compositor: Compositor | undefined;
  private prober: Prober | undefined;
  /** In a single view, its last pass still reads the output. */
  private latest: RenderedFrame | undefined;

  constructor(
    readonly gpu: Gpu,
    readonly loadTracer: LoadTracer,
    private readonly lettering = new Lettering(gpu.scene),
    private readonly settings: RendererSettings = { onScreen: true, seed: 0 },
  ) {
    const side = (): SideRenderer => new SideRenderer(gpu, loadTracer, settings.seed);
    this.targets = new SharedTargets(gpu.scene, () => this.drawLastPass());
    this.sides = { left: side(), right: side() };
  }

  /** Another renderer, whose pictures are its own. It frees its `maps` with them. */
  offScreen({ seed = 0, maps }: Partial<RendererSettings> = {}): Renderer {
    return new Renderer(this.gpu, this.loadTracer, this.lettering, { onScreen: false, seed, maps });
  }

  pictureTarget(title: Title, size: Size): Target {
    return this.targets.get(title, { ...size, format: 'bytes' });
  }

  /** Puts an empty picture on the canvas, so that the shaders of every level compile while the first downloads. */
  async warmUp(): Promise<void> {
    // Like a screen's, it is no power of two, for which a driver may make other code.
    const size = { width: 12, height: 12 };
    const targets = new Targets(this.gpu.scene);
    const frame = new Frame(size, cameraView({ position: [0, 0, 0], target: [0, 0, 1] }, 1), {
      sized: targets,
      side: targets,
    });
    const passes = finishPasses(frame, targets.get(PICTURE, { ...size, format: 'bytes' }));
    await this.gpu
      .waitForShaders(passes)
      // A picture's last pass goes to the canvas, for which a driver may make other code too.
      .then(() => this.gpu.runner.run(passes.with(-1, { ...passes[passes.length - 1], target: null })))
      .finally(() => targets.dispose());
  }

  /** One side's scene, once all that it needs has been fetched. */
  async sceneOf(request: SideRequest, side: Side = 'left', options: SceneOptions = {}): Promise<SideScene> {
    const { loaded, imports, edits, size, view, economy } = request;
    const { scissor = WHOLE, complete, jitter, notes } = options;
    const { maps = loaded.targets[side] } = this.settings;
    const stores = { sized: this.targets, side: maps, first: side === 'right' ? loaded.targets.left : undefined };
    const context = serialsOf(imports, edits);
    const frame = new Frame(size, { ...view, window: scissor }, stores, { complete, jitter, economy, context });
    for (let fetching; (fetching = loaded.stage.fetchFor?.(request.settings));) await fetching;
    const world = loaded.world(request, frame);
    const scene = {
      stage: loaded.stage,
      moment: request,
      world,
      frame,
      edits,
      notes,
      lettering: this.lettering,
      arrange: request.answer?.arrange,
    };
    if (!request.painted) return scene;
    const { painted } = await import('./inspecting/painting');
    return { ...scene, repaint: (pass) => painted(this.gpu, pass, request.painted as string) };
  }

  /** Every pass of the rasteriser's left side, also those whose result is still at hand. Nothing is drawn. */
  async allPasses(request: FrameRequest): Promise<Pass[]> {
    const side = sideWith(request, { ...request.state.options, renderer: 'raster' });
    const scene = await this.sceneOf(side, 'left', { complete: true });
    const finished = this.pictureTarget({ id: 'finished-picture', name: t('Finished picture') }, side.size);
    return rasterPasses(scene, finished).filter((pass) => pass.draws.length || pass.clear);
  }

  /** One step toward the request's picture. */
  async render(request: FrameRequest): Promise<RenderedFrame> {
    return (this.latest = await this.frameOf(request));
  }

  /** One step toward one side's picture. */
  renderSide(
    request: SideRequest,
    { side = 'left', frame, notes, supersample, focus }: Placing = {},
  ): Promise<RenderedSide> {
    const { onScreen } = this.settings;
    const single = !frame || frame.state.view === 'single';
    const shown = (overlap?: number): ScissorRect => (frame ? shownPart(frame.state, side, overlap) : WHOLE);
    const sceneKey = keyOf(request);
    const job: SideJob = {
      sceneOf: (options) => this.sceneOf(request, side, { ...options, notes }),
      sceneKey,
      overlayKey: sceneKey + JSON.stringify(notes),
      picture: this.pictureTarget(single ? PICTURE : SIDE_PICTURES[side], request.size),
      stepMilliseconds: onScreen ? 100 : 300,
      watched: onScreen || focus !== undefined,
    };
    const renderer = this.sides[side];
    if (isTraced(request.settings))
      return renderer.trace(job, onScreen ? { subject: frame?.layout.subject, shown: shown() } : { shown: focus });
    renderer.forgetTracer();
    // Bytes cannot hold a sum.
    if (supersample && this.gpu.abilities.halfFloatTargets) return renderer.supersample(job);
    // A side is drawn a little past the divider, so that its glow there is right.
    return renderer.rasterise(job, shown(glowReach(request.size)), onScreen && single);
  }

  /** Frees all that it holds. It can be used again, and the canvas keeps its last picture. */
  dispose(): void {
    for (const side of SIDES) this.sides[side].forgetTracer();
    this.prober?.dispose();
    this.settings.maps?.dispose();
    this.targets.dispose();
    this.latest = undefined;
  }

  /** Draws the pass that was left for the screen, while its source is still there. */
  private drawLastPass(): void {
    const { latest } = this;
    if (!latest?.last || latest.sides.right || usesFreedTarget(latest.last)) return;
    this.gpu.runner.run([latest.last]);
    latest.last = undefined;
  }

  private async frameOf(request: FrameRequest): Promise<RenderedFrame> {
    const { state, marks, arrows } = request;
    if (state.view === 'single' && state.pass) {
      const { drawStep } = await import('./stepping/step');
      return drawStep(this.gpu, request, await this.allPasses(request), this.pictureOf(request));
    }
    const probe = await this.probe(request);
    // As one diagram, so that their labels make way for each other.
    const diagram = { ...joinedNotes([probe?.notesFor(state), arrows, markOf(state)]), onTop: true };
    const notes = marks ? [marks, diagram] : [diagram];
    if (state.view !== 'single') return { ...(await this.renderBoth(request, notes)), probe };
    this.sides.right.forgetTracer();
    const left = await this.renderSide(sideOf(request, 'left'), { frame: request, notes });
    return { ...left, sides: { left }, probe };
  }

  private pictureOf({ size, reduction }: FrameRequest): Target {
    return this.pictureTarget(PICTURE, scaled(size, reduction?.scale ?? 1));
  }

  private async probe(request: FrameRequest): Promise<RenderedFrame['probe']> {
    const { probe } = request.state;
    if (probe === 'off') return void this.prober?.dispose();
    const { Prober } = await import('./probing/prober');
    this.prober ??= new Prober(this.offScreen({ maps: new Targets(this.gpu.scene) }));
    return this.prober.find(request, probe);
  }

  private async renderBoth(request: FrameRequest, notes: Notes[]): Promise<RenderedFrame> {
    const { state, loaded } = request;
    // A single view stays on the screen while the second side's shaders compile, and the first side draws over its source.
    this.drawLastPass();
    this.compositor ??= new (await import('./compositor')).Compositor(this.gpu, this.targets);
    const supersample = isSupersampled(state, loaded.level.options[comparedOption(loaded.level, state)]);
    const render = (side: Side): Promise<RenderedSide> =>
      this.renderSide(sideOf(request, side), { side, frame: request, notes, supersample });
    const [left, right] = await compilingTogether(SIDES.map((side) => () => render(side)));
    const picture = this.pictureOf(request);
    picture.holds = undefined;
    const { pass, ...findings } = await this.compositor.compose(request, left, right, picture);
    const { onScreen } = this.settings;
    await (onScreen ? this.gpu.compile([pass]) : this.gpu.draw([pass]));
    const joining = pass.draws.map(({ shader }) => this.gpu.runner.programs.get(shader, pass.edits));
    const shownOf = (side: RenderedSide): number => side.shownProgress ?? side.progress;
    const slower = shownOf(left) < shownOf(right) ? left : right;
    return {
      ...findings,
      picture,
      last: onScreen ? pass : undefined,
      // An edit of what joins the sides is the left side's, as the panel's settings are.
      sides: { left: { ...left, variants: [...joining, ...left.variants] }, right },
      passes: [...left.passes, ...right.passes, pass],
      variants: [...joining, ...right.variants, ...left.variants],
      progress: Math.min(left.progress, right.progress),
      shownProgress: shownOf(slower),
      working: slower.working,
    };
  }
}
