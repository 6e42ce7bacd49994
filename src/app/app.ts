import type { Vec2 } from '../optics/vec3';
import { Gamepads } from '../input/gamepad';
import { together } from '../player/intent';
import { MovementKeys } from '../input/keyboard';
import type { Gpu } from '../render/gpu';
import { cameraView, directionAt, screenUvOf, type View } from '../render/view';
import { clamp, round } from '../optics/scalar';
import { notifyFailure } from '../ui/notices';
import { createCommands } from '../input/commands';
import type { Content } from './content';
import { grabHandle } from '../input/handles';
import { Hud } from '../ui/hud';
import { FrameScheduler } from '../frame/scheduler';
import { Pointer } from '../input/pointer';
import { Resolution } from '../screen/resolution';
import { Screen } from '../screen/screen';
import type { TourPlayer } from '../tools/tour/tour-tool';
import { AccessibleControls } from '../ui/accessible-controls';
import type { Store } from '../state/store';
import { Tools } from '../tools/toolbox';
import { PlayerController } from '../navigation/player-controller';

/** After a longer gap, such as a hidden tab, time goes on from where it was. */
const MAX_SECONDS_A_TICK = 0.5;
/** More frames than this waiting for the GPU would only add lag. */
const MAX_FRAMES_IN_FLIGHT = 2;

/** The running playground: its parts, and the loop that moves them on. */
export class App {
  readonly screen: Screen;
  readonly frames: FrameScheduler;
  readonly visitor: PlayerController;
  readonly tools = new Tools(this);
  readonly resolution = new Resolution();
  readonly hud: Hud;
  readonly pointer: Pointer;
  readonly keys = new MovementKeys();
  readonly commands: ReturnType<typeof createCommands>;
  private readonly gamepads = new Gamepads((command) => this.commands[command].run(false));
  /** The tour that is being played, if any. */
  guide: TourPlayer | undefined;
  /** How many files are being read. Meanwhile the loop leaves the picture as it is. */
  reading = 0;
  private readonly spoken = new AccessibleControls(this);
  private lastTick: number | undefined;
  private drawing = false;
  private inFlight = 0;
  private unpresented = false;
  private startedAt = 0;
  /** With these options the picture builds up over frames, which a change of size would start again. */
  private buildsUp = false;
  /** The loop leaves the state alone: its level is loading, or its picture failed. A change lifts this. */
  private stalled = false;

  constructor(
    readonly canvas: HTMLCanvasElement,
    readonly gpu: Gpu,
    content: Content,
    readonly store: Store,
  ) {
    this.screen = new Screen(canvas, gpu);
    this.frames = new FrameScheduler(gpu, content, store, () => this.onPicture());
    this.frames.size = this.screen.pictureSize;
    this.frames.share = () => this.resolution.shareWhen(this.isMoving);
    this.visitor = new PlayerController(store);
    this.hud = new Hud(this);
    this.commands = createCommands(this);
    this.pointer = new Pointer(canvas, this.screen, this.hud.gui, {
      grab: (place) => grabHandle(store, this.frames.venue?.stage.handles ?? [], this.view, place),
      click: (place) => this.click(place),
      cursor: () => (this.tools.current?.click ? 'crosshair' : 'grab'),
    });
    store.subscribe((change, cause) => {
      if (cause === 'play' ? change.time === undefined : this.pointer.isDown) this.resolution.moved();
      if (cause === 'play') return;
      this.stalled = false;
      if (change.level || change.options || change.versus) this.buildsUp = false;
      if (change.time !== undefined || change.level) this.frames.venue?.stage.play?.forget();
    });
  }

  get isDrawing(): boolean {
    return this.drawing;
  }

  /** The ray tracer paces itself, and the stepper is for looking closely, so neither counts. */
  private get isMoving(): boolean {
    const { playing, options, versus, view } = this.store.state;
    const traced = options.renderer === 'traced' || (view !== 'single' && versus.renderer === 'traced');
    return ((playing && !this.buildsUp) || this.resolution.moving) && !traced && !this.frames.director;
  }

  get view(): View {
    const { width, height } = this.frames.size;
    return cameraView(this.store.state.camera, width / height);
  }

  /** Where across the screen a divider cuts the exhibit in half. */
  subjectPlace(): number {
    return round(clamp(screenUvOf(this.view, this.visitor.centre)?.[0] ?? 0.5, 0.3, 0.55), 2);
  }

  /** One frame of the page. With nothing changed, it draws nothing. */
  tick(now: number): void {
    const { store, frames } = this;
    const seconds = Math.min((now - (this.lastTick ?? now)) / 1000, MAX_SECONDS_A_TICK);
    this.lastTick = now;
    if (document.hidden || this.gpu.isLost) return;
    const intent = together([this.keys.read(seconds), this.pointer.read(), this.gamepads.read(seconds)]);
    if (frames.venue && frames.take) {
      if (store.state.playing) store.change({ time: round((store.state.time + seconds) % 1e6, 3) }, 'play');
      this.visitor.step(frames.venue, intent, seconds);
    }
    this.guide?.update(now);
    this.spoken.update();
    frames.size = this.screen.pictureSize;
    this.tools.current?.update?.();
    if (this.hud.update() || this.unpresented) this.present();
    if (!frames.upToDate && !this.drawing && !this.reading && !this.stalled && this.inFlight < MAX_FRAMES_IN_FLIGHT)
      void this.draw();
  }

  private async draw(): Promise<void> {
    this.drawing = true;
    this.startedAt = performance.now();
    const drawn = this.frames.draw();
    // A level that is still loading must not hold up the next one that is asked for.
    if (!this.frames.venue) {
      this.drawing = false;
      this.stalled = true;
    }
    try {
      await drawn;
      this.stalled = false;
    } catch (error) {
      this.stalled = true;
      if (this.frames.venue) notifyFailure('draw', 'The picture could not be drawn.', error);
    }
    this.drawing = false;
  }

  private async onPicture(): Promise<void> {
    this.hud.update();
    await this.gpu.compile(this.screen.passes(this.frames.take, this.hud.view.passes()));
    this.present();
    this.inFlight++;
    const { take, renderer, size } = this.frames;
    if (take?.working) this.buildsUp = true;
    const { startedAt } = this;
    const timed = this.drawing && this.isMoving && take?.progress === 1;
    void this.gpu.idle().then(() => {
      this.inFlight--;
      if (timed) this.resolution.finished(startedAt, size);
    });
    const sides = this.store.state.view === 'difference' ? take?.sides : undefined;
    this.hud.meanDifference =
      sides && (await (await import('../compare/comparison')).meanDifference(this.gpu, renderer.targets, ...sides));
  }

  private present(): void {
    this.unpresented = !this.screen.present(this.frames.take, this.hud.view.passes());
  }

  private click(place: Vec2): void {
    const tool = this.tools.current;
    if (tool?.click) tool.click(place);
    else this.frames.venue?.stage.play?.press(this.view.eye, directionAt(this.view, place), this.store.state.time);
  }
}
