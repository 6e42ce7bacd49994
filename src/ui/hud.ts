import { IS_EMBEDDED } from '../browser/embed';
import { layoutOf } from '../frame/layout';
import type { FrameScheduler } from '../frame/scheduler';
import type { Extra } from '../level/extras';
import type { Exhibit, Level } from '../level/level';
import type { Meter } from '../measure/meter';
import type { PlayerController } from '../navigation/player-controller';
import type { Vec4 } from '../optics/vec3';
import type { ScissorRect } from '../render/scissor';
import type { Screen } from '../screen/screen';
import { areIdentical, isEqual } from '../state/equal';
import { captionOf, type Value } from '../state/options';
import type { Store } from '../state/store';
import { labelsOf, progressOf } from './comparison-labels';
import { Gui } from './gui';
import { GuiView } from './gui-view';
import { layOut } from './layout';
import { adviceCard } from './menus';
import type { GuiModel } from './model';
import { attempt } from './notices';
import type { Rect } from './widgets';

type Switch = 'hidden' | 'unfolded' | 'helpOpen' | 'menuOpen';

const CAPTION_MILLISECONDS = 2500;

/** What the GUI shows of the input devices and the commands. */
export interface InputStatus extends Pick<GuiModel, 'toolbar' | 'keys' | 'device' | 'stick' | 'touring'> {
  pointerLocked: boolean;
  toolOpen: boolean;
}

interface HudSources {
  store: Store<Level>;
  player: PlayerController;
  frames: FrameScheduler;
  screen: Screen;
  meter: Meter;
  input(): InputStatus;
}

/** The GUI's own state, and keeping it laid out for whatever it has to show. */
export class Hud {
  readonly gui = new Gui(() => this.repaint());
  private readonly view: GuiView;
  private readonly actions: GuiModel['actions'];
  private readonly switches: Record<Switch, boolean> = {
    hidden: false,
    unfolded: false,
    helpOpen: false,
    menuOpen: false,
  };
  /** What the cards were last laid out from. */
  private laidOut: unknown;
  private exhibit: Exhibit | undefined;
  private extras: { inputs: unknown[]; list: Extra[] } = { inputs: [], list: [] };
  private needsPaint = true;
  /** With the GUI hidden, a short line says what a key has just done. */
  private caption = { text: '', until: 0 };

  constructor(private readonly sources: HudSources) {
    const { store, player, frames, screen } = sources;
    this.view = new GuiView(frames.gpu.scene);
    this.actions = {
      change: (change) => store.change(change),
      compare(change) {
        const { view, camera } = store.state;
        store.change({
          ...change,
          ...(view !== 'single' && { view }),
          divider: player.dividerIn(screen.viewOf(camera)),
        });
      },
      goTo: (exhibit) => player.goTo(exhibit),
      toggle: (name) => this.toggle(name),
      save: (target, file) =>
        attempt('The picture was not saved.', async () =>
          (await import('./save-target')).saveTarget(frames, target, file),
        ),
    };
    store.subscribe(({ options }, cause) => {
      const id = player.mainOption;
      if (cause === 'play' || options?.[id] === undefined) return;
      const option = store.level.options[id];
      this.say(`${option.label}: ${captionOf(option, options[id])[0]}`);
    });
  }

  toggle(name: Switch): void {
    this.switches[name] = !this.switches[name];
    if (name === 'hidden') this.say('H shows the GUI again');
    this.layOut();
    if (name === 'unfolded') this.gui.bringToTop('more');
  }

  /** Says whether it was open. */
  closeHelp(): boolean {
    const wasOpen = this.switches.helpOpen;
    this.switches.helpOpen = false;
    return wasOpen;
  }

  locate(id: string, value?: Value): DOMRect | null {
    this.layOut();
    const rect = this.gui.locate(id, value);
    const { zoom, canvas } = this.sources.screen;
    const { left, top } = canvas.getBoundingClientRect();
    return rect && new DOMRect(left + rect.x * zoom, top + rect.y * zoom, rect.width * zoom, rect.height * zoom);
  }

  /** The largest part of the screen between the cards: left, bottom, right and top in 0..1. */
  freeArea(): Vec4 {
    const { width, height } = this.sources.screen.layoutSize;
    const [options, menu, toolbar] = ['options', 'places', 'toolbar'].map((key) =>
      this.gui.cards.find((card) => card.key === key),
    );
    const beside = options && options.x > width / 4;
    const bottom = Math.min(toolbar?.y ?? height, (!beside && options?.y) || height);
    return [
      0.01,
      1.01 - bottom / height,
      (beside ? options.x : width) / width - 0.01,
      0.99 - (menu ? menu.y + menu.height : 0) / height,
    ];
  }

  /** Has the next update draw the GUI's texture again. */
  repaint(): void {
    this.needsPaint = true;
  }

  /** Brings the GUI's texture up to date, and hands it to the screen if it has changed. */
  update(): void {
    this.layOut();
    if (!this.needsPaint) return;
    this.needsPaint = false;
    const { screen } = this.sources;
    this.view.show(this.gui.cards, this.gui, screen.size, screen.size.width / screen.layoutSize.width);
    screen.setOverlay(this.view.passes());
  }

  say(text: string): void {
    this.caption = { text, until: performance.now() + CAPTION_MILLISECONDS };
  }

  private advice({ pointerLocked, toolOpen, device }: InputStatus): string | undefined {
    const { player, store } = this.sources;
    if (player.piloting) return 'W and S fly, A and D turn, Space climbs, C dives. G hands the controls back.';
    if (pointerLocked) return 'Esc frees the pointer.';
    if (toolOpen || player.hasMoved || store.state.view !== 'single') return undefined;
    return device === 'touch'
      ? 'The stick walks. Drag to look.'
      : 'W A S D to walk  ·  drag to look  ·  T for the next technique';
  }

  /** An extra may count what has been drawn, so the level is asked again after each frame. */
  private currentExtras(): Extra[] {
    const { loaded, imports, count } = this.sources.frames;
    const { options } = this.sources.store.state;
    const inputs = [loaded, imports, count, options];
    if (!areIdentical(inputs, this.extras.inputs))
      this.extras = { inputs, list: loaded?.stage.extras?.(options, loaded.targets.left, imports) ?? [] };
    return this.extras.list;
  }

  private model(): GuiModel {
    const { store, player, frames, screen, meter } = this.sources;
    const { level, options, versus, view, divider, loupe, playing } = store.state;
    const { unfolded, helpOpen, menuOpen } = this.switches;
    const input = this.sources.input();
    const { latest } = frames;
    const shown = latest && { state: latest.request.state, frame: latest.frame };
    const { width, height } = screen.layoutSize;
    const onScreen = ([left, bottom, right, top]: ScissorRect): Rect => ({
      x: ((left + 1) * width) / 2,
      y: ((1 - top) * height) / 2,
      width: ((right - left) * width) / 2,
      height: ((top - bottom) * height) / 2,
    });
    return {
      width,
      height,
      ...input,
      levels: store.levels,
      level: store.level,
      exhibit: player.exhibit,
      state: { level, options, versus, view, divider, loupe, playing },
      extras: this.currentExtras(),
      unfolded,
      helpOpen,
      menuOpen,
      advice: this.advice(input),
      embedded: IS_EMBEDDED,
      progress: progressOf(store.state, shown),
      labels: labelsOf(store.level, store.state, shown, meter),
      meterOn: meter.isOn,
      cells:
        latest && view !== 'single' && shown?.state.view === view ? layoutOf(latest.request).cells.map(onScreen) : [],
      loupeFrames: (shown?.state.view === view && shown.frame.loupe?.map(onScreen)) || [],
      actions: this.actions,
    };
  }

  private layOut(): void {
    const { player, screen } = this.sources;
    if (player.exhibit !== this.exhibit) {
      this.exhibit = player.exhibit;
      this.switches.menuOpen = false;
      this.gui.resetScroll();
    }
    const model = this.model();
    const hidden = this.switches.hidden && !model.helpOpen;
    const caption = hidden && performance.now() < this.caption.until ? this.caption.text : '';
    const inputs = { model, hidden, caption, size: screen.size };
    if (isEqual(inputs, this.laidOut)) return;
    this.laidOut = inputs;
    this.repaint();
    if (!hidden) this.gui.cards = layOut(model);
    else this.gui.cards = caption ? [{ ...adviceCard(caption, model.width - 16), x: 8, y: 8 }] : [];
  }
}
