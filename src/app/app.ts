import { loadLevel } from '../frame/loaded-level';
import type { Shown } from '../frame/rendered-frame';
import { Renderer } from '../frame/renderer';
import { Requests } from '../frame/requests';
import { FrameScheduler } from '../frame/scheduler';
import type { LoadTracer } from '../frame/side-renderer';
import { consoleMarks } from '../input/consoles';
import { Input } from '../input/input';
import { t } from '../language/t';
import type { Course } from '../level/course';
import { doorsOf } from '../level/doors';
import type { Level } from '../level/level';
import { Meter } from '../measure/meter';
import { PlayerController } from '../navigation/player-controller';
import { round } from '../optics/scalar';
import type { Gpu } from '../render/gpu';
import { Screen } from '../screen/screen';
import type { Store } from '../state/store';
import { TOOLS } from '../tools';
import { Toolbox } from '../tools/toolbox';
import { AccessibleControls } from '../ui/accessible-controls';
import { Hud } from '../ui/hud';
import { LOADING_NOTICES } from '../ui/loading';
import { notifyFailure } from '../ui/notices';
import { signFaces } from '../ui/signs';
import { FrameLoop } from './frame-loop';
import { LookAhead } from './look-ahead';

/** After a longer gap, such as a hidden tab, time goes on from where it was. */
const MAX_SECONDS_A_TICK = 0.5;
/** The GUI is first laid out while the driver draws the first picture, or this long after the page opened. */
const GUI_DUE_MILLISECONDS = 3000;

export interface App {
  frames: FrameScheduler;
  player: PlayerController;
  screen: Screen;
  hud: Hud;
  tools: Toolbox;
  /** One frame of the page. With nothing changed, it draws nothing. */
  tick(now: number): void;
}

/** Wires the parts together: input → state → frame request → passes → screen. */
export function createApp(
  canvas: HTMLCanvasElement,
  gpu: Gpu,
  store: Store<Level>,
  loadTracer: LoadTracer,
  course?: Course,
): App {
  const screen = new Screen(canvas, gpu);
  const player = new PlayerController(store);
  const load = (level: Level, onProgress: (progress: number) => void): ReturnType<typeof loadLevel> =>
    gpu.despiteLosses(() => loadLevel(gpu, level, doorsOf(store.levels, level), signFaces, onProgress));
  // The stepper is for looking closely, so its picture never shrinks.
  const isMoving = (): boolean => !store.state.pass && screen.resolution.isMoving(store.state);
  const requests: Requests = new Requests(store, {
    size: () => screen.pictureSize,
    quality: () => screen.resolution.qualityWhen(isMoving()),
    freeArea: () => hud.freeArea(),
    marks: consoleMarks,
  });
  const show = ({ frame }: Shown, startedAt: number): Promise<void> => {
    meter.update();
    hud.update();
    return screen.show(frame, isMoving() ? startedAt : undefined);
  };
  const frames = new FrameScheduler(store, requests, new Renderer(gpu, loadTracer), { load, ...LOADING_NOTICES }, show);
  const loop = new FrameLoop({
    isLevelLoaded: () => frames.loaded !== undefined,
    isUpToDate: () => frames.isUpToDate,
    draw: () => frames.draw(),
    gpuReady: () => screen.gpuReady,
    // A level that did not load has a notice of its own.
    onFailure: (error) => frames.loaded && notifyFailure('draw', t('The picture could not be drawn.'), error),
  });
  const meter: Meter = new Meter(frames);
  const hud: Hud = new Hud({ player, frames, screen, meter, course }, () => input.status);
  let clockHolds = 0;
  const tools = new Toolbox(TOOLS, {
    store,
    course,
    frames,
    meter,
    player,
    gui: {
      inHand: () => hud.state.inHand || (hud.state.highlighted[0] ?? ''),
      highlight: (ids) => hud.state.highlight(ids),
      tagsAt: (size) => hud.tagsAt(size),
    },
    suspendDuring: (work) => loop.suspendDuring(work),
    holdClockDuring: (work) => (clockHolds++, work().finally(() => clockHolds--)),
  });
  const input: Input = new Input({ store, player, frames, screen, hud, meter, tools });
  const lookAhead = new LookAhead(tools.host, () => tools.opened.flatMap(({ upcoming }) => upcoming ?? []));
  const accessible = new AccessibleControls(store, player, Object.values(input.commands));

  store.subscribe((change, cause) => {
    screen.largeText = store.state.largeText;
    screen.resolution.noteChange(change, cause, input.pointer.isDown);
    if (cause === 'play') return;
    loop.noteUserChange();
    if (change.time !== undefined || change.level) frames.loaded?.stage.play?.forget();
  });
  screen.largeText = store.state.largeText;

  let lastTick: number | undefined;
  function tick(now: number): void {
    // Nobody should walk on where they cannot see. A drag takes no time, so it still counts.
    const seconds = frames.isCompiling ? 0 : Math.min((now - (lastTick ?? now)) / 1000, MAX_SECONDS_A_TICK);
    lastTick = now;
    if (document.hidden || gpu.isLost) return;

    screen.measure();
    const intent = input.read(seconds);
    const loaded = frames.shown?.request.loaded;
    if (loaded) {
      if (store.state.playing && !clockHolds)
        store.change({ time: round((store.state.time + seconds) % 1e6, 3) }, 'play');
      loaded.stage.play?.advance(store.state.time);
      player.step(loaded, intent, seconds);
    }
    tools.update(now);
    meter.update();
    accessible.update();
    if (frames.count || now > GUI_DUE_MILLISECONDS) hud.update();
    screen.refresh();
    loop.tick();
    lookAhead.update(now);
  }

  return { frames, player, screen, hud, tools, tick };
}
