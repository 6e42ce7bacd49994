import { captionOf, type Value } from '../state/options';
import { Gui } from './gui';
import { GuiView } from './gui-view';
import { layOut } from './layout';
import { adviceCard } from './menus';
import type { GuiModel } from './model';
import { notifyFailure } from './notices';
import type { Card } from './widgets';
import type { App } from '../app/app';
import { isEmbedded } from '../browser/embed';
import { keyList, mainOption, toolbarOf } from '../input/commands';

type Switch = 'hidden' | 'unfolded' | 'helpOpen' | 'menuOpen';

const CAPTION_MILLISECONDS = 2500;

/** The GUI's own state, and keeping it laid out for whatever it has to show. */
export class Hud {
  readonly gui = new Gui(() => (this.restyle = true));
  readonly view: GuiView;
  meanDifference: number | undefined;
  private readonly switches: Record<Switch, boolean> = {
    hidden: false,
    unfolded: false,
    helpOpen: false,
    menuOpen: false,
  };
  private signature = '';
  private restyle = true;
  private place = '';
  /** With the GUI hidden, a short line says what a key has just done. */
  private caption = { text: '', until: 0 };

  constructor(private readonly app: App) {
    this.view = new GuiView(app.gpu.scene);
    app.store.subscribe(({ options }, cause) => {
      const id = mainOption(app);
      if (cause === 'play' || options?.[id] === undefined) return;
      const option = app.store.level.options[id];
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
    const { zoom } = this.app.screen;
    const { left, top } = this.app.canvas.getBoundingClientRect();
    return rect && new DOMRect(left + rect.x * zoom, top + rect.y * zoom, rect.width * zoom, rect.height * zoom);
  }

  /** The largest part of the screen between the cards: left, bottom, right and top in 0..1. */
  freeArea(): [number, number, number, number] {
    const { width, height } = this.app.screen.layoutSize;
    const [options, places, toolbar] = ['options', 'places', 'toolbar'].map((key) =>
      this.gui.cards.find((card) => card.key === key),
    );
    const beside = options && options.x > width / 4;
    const bottom = Math.min(toolbar?.y ?? height, (!beside && options?.y) || height);
    return [
      0.01,
      1.01 - bottom / height,
      (beside ? options.x : width) / width - 0.01,
      0.99 - (places ? places.y + places.height : 0) / height,
    ];
  }

  /** Has the next update draw the GUI's texture again. */
  repaint(): void {
    this.restyle = true;
  }

  /** Brings the GUI's texture up to date, and says whether it changed. */
  update(): boolean {
    this.layOut();
    if (!this.restyle) return false;
    const { size, layoutSize } = this.app.screen;
    this.restyle = false;
    this.view.show(this.gui.cards, this.gui, size, size.width / layoutSize.width);
    return true;
  }

  say(text: string): void {
    this.caption = { text, until: performance.now() + CAPTION_MILLISECONDS };
  }

  private advice(): string | undefined {
    const { visitor, pointer, tools } = this.app;
    if (visitor.piloting) return 'W and S fly, A and D turn, Space climbs, C dives. G hands the controls back.';
    if (pointer.locked) return 'Esc frees the pointer.';
    if (tools.current || this.app.guide || visitor.hasMoved) return undefined;
    return pointer.device === 'touch'
      ? 'The stick walks. Drag to look.'
      : 'W A S D to walk  ·  drag to look  ·  T for the next technique';
  }

  private layOut(): void {
    const { store, visitor, frames, screen, pointer, commands } = this.app;
    const { hidden, ...switches } = this.switches;
    const { level, options, versus, view, divider, playing } = store.state;
    const state = { level, options, versus, view, divider, playing };
    const { venue } = frames;
    const place = `${state.level}/${visitor.exhibit.id}`;
    if (place !== this.place) {
      this.gui.resetScroll();
      this.place = place;
      this.switches.menuOpen = false;
    }

    const shown = {
      ...screen.layoutSize,
      ...switches,
      state,

      extras: venue?.stage.extras?.(state.options, venue.targets.left, frames.imports) ?? [],
      toolbar: toolbarOf(commands),
      advice: this.advice(),
      device: pointer.device,
      embedded: isEmbedded(),
      touring: this.app.guide !== undefined,
      stick: pointer.stick,
      progress: frames.take && Math.floor(100 * frames.take.progress) / 100,
      working: frames.take?.working,
      meanDifference: this.meanDifference,
    };
    const caption = hidden && performance.now() < this.caption.until ? this.caption.text : '';
    const signature = JSON.stringify([shown, place, hidden, caption, screen.size]);
    if (signature === this.signature) return;
    this.signature = signature;
    this.restyle = true;
    const model: GuiModel = {
      ...shown,
      levels: store.levels,
      level: store.level,
      exhibit: visitor.exhibit,
      keys: keyList(commands, store.levels.length),
      actions: {
        change: (change) => store.change(change),
        compare: (change) => store.change({ ...change, divider: this.app.subjectPlace() }),
        goTo: (exhibit) => visitor.goTo(exhibit),
        toggle: (name) => this.toggle(name),
        save: (target, file) =>
          void import('./save-target')
            .then(({ saveTarget }) => saveTarget(frames, target, file))
            .catch((error) => notifyFailure('save', 'The picture was not saved.', error)),
      },
    };
    const captionCards = (): Card[] => (caption ? [{ ...adviceCard(caption, shown.width - 16), x: 8, y: 8 }] : []);
    this.gui.cards = hidden && !switches.helpOpen ? captionCards() : layOut(model);
  }
}
