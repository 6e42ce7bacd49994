import { IS_EMBEDDED } from '../browser/embed';
import { dividerFor, layoutOf } from '../frame/layout';
import type { FrameScheduler } from '../frame/scheduler';
import type { Extra } from '../level/extras';
import type { Exhibit, Level } from '../level/level';
import type { Meter } from '../measure/meter';
import type { PlayerController } from '../navigation/player-controller';
import type { Vec2, Vec4 } from '../optics/vec3';
import type { ScissorRect } from '../render/scissor';
import type { Screen } from '../screen/screen';
import { areIdentical, isEqual } from '../state/equal';
import { captionOf, type Value } from '../state/options';
import type { Store } from '../state/store';
import { pairTagHeight } from './compare-cards';
import { labelsOf, progressOf } from './comparison-labels';
import { Focus } from './focus';
import { Gui } from './gui';
import { HudState } from './hud-state';
import { knobPass } from './knob';
import { layOut } from './layout';
import type { GuiModel } from './model';
import { at, nodesOf, type Rect } from './nodes';
import { attempt } from './notices';
import { adviceTag, crosshair } from './tags';
import { EDGE, zonesOf, type Surface } from './zones';

const CAPTION_MILLISECONDS = 2500;
/** In less room than this, in layout pixels, there is no framing a subject. */
const LEAST_FREE = 150;

/** What the GUI shows of the input devices and the commands. */
export interface InputStatus extends Pick<GuiModel, 'tools' | 'keys' | 'device' | 'touring'> {
  /** How far the touch stick is pushed, right and down. */
  stick: Vec2;
  pointerLocked: boolean;
  toolOpen: boolean;
}

export interface HudSources {
  store: Store<Level>;
  player: PlayerController;
  frames: FrameScheduler;
  screen: Screen;
  meter: Meter;
}

/** Gathers what the GUI has to show, and has it shown when that changes. */
export class Hud {
  readonly gui: Gui;
  readonly focus: Focus;
  readonly state = new HudState();
  private readonly actions: GuiModel['actions'];
  /** What the cards were last laid out from. */
  private laidOut: unknown;
  private stick: Vec2 | undefined;
  private exhibit: Exhibit | undefined;
  private extras: { inputs: unknown[]; list: Extra[] } = { inputs: [], list: [] };
  /** With the GUI hidden, a short line says what a key or a console has just done. */
  private caption = { text: '', until: 0 };

  constructor(
    private readonly sources: HudSources,
    private readonly input: () => InputStatus,
  ) {
    const { store, player, frames } = sources;
    const { state } = this;
    this.gui = new Gui(frames.gpu.scene);
    this.focus = new Focus(this.gui);
    this.actions = {
      change: (change) => store.change(change),
      compare(change) {
        const { view } = store.state;
        store.change({ ...change, ...(view !== 'single' && { view }), divider: dividerFor(frames.request()) });
      },
      goTo: (exhibit) => player.goTo(exhibit),
      takeInHand: (id) => (state.inHand = id),
      open: (menu) => (state.menu = menu),
      toggleFolded: () => (state.unfolded = !state.unfolded),
      save: (target, file) =>
        attempt('The picture was not saved.', async () =>
          (await import('./save-target')).saveTarget(frames, target, file),
        ),
    };
    store.subscribe(({ options = {}, level }, cause) => {
      if (level) state.highlighted = [];
      const [id, ...others] = Object.keys(options);
      if (cause === 'play' || !id || others.length) return;
      const option = store.level.options[id];
      state.inHand = id;
      this.say(`${option.label}: ${captionOf(option, options[id])[0]}`);
    });
  }

  /** Keeps these options on show and marked, with the first in hand. */
  highlight(ids: string[]): void {
    this.followExhibit();
    Object.assign(this.state, { highlighted: ids, inHand: ids[0] ?? '', unfolded: false });
  }

  say(text: string): void {
    this.caption = { text, until: performance.now() + CAPTION_MILLISECONDS };
  }

  locate(id: string, value?: Value): DOMRect | null {
    this.sources.screen.measure();
    this.followExhibit();
    if (!this.state.hidden) this.state.uncover(this.model(), id, value);
    this.layOut();
    const rect = this.gui.locate(id, value);
    const { zoom, canvas } = this.sources.screen;
    const { left, top } = canvas.getBoundingClientRect();
    return rect && new DOMRect(left + rect.x * zoom, top + rect.y * zoom, rect.width * zoom, rect.height * zoom);
  }

  /** The part of the screen that the cards leave to the subject: left, bottom, right and top in 0..1. */
  freeArea(): Vec4 | undefined {
    const { state } = this.sources.store;
    const surface = this.surface(this.input());
    const { x, y, width, height } = zonesOf({ ...surface, state }).free;
    const top = y + (state.view === 'pair' ? pairTagHeight(width) : 0);
    if (Math.min(width, height) < LEAST_FREE) return undefined;
    return [
      x / surface.width,
      1 - (y + height) / surface.height,
      (x + width) / surface.width,
      1 - top / surface.height,
    ];
  }

  /** Has the next update draw the GUI's texture again. */
  repaint(): void {
    this.laidOut = undefined;
  }

  /** Brings the GUI's texture up to date, and hands it to the screen if it has changed. */
  update(): void {
    const { gui } = this;
    this.layOut();
    gui.refresh();
    const { screen } = this.sources;
    const { stick } = this.input();
    if (!gui.wasPainted && stick === this.stick) return;
    const base = gui.cards.find(({ role }) => role.id === 'stick')?.control.transformedMeasure;
    const knob = base && knobPass({ ...base, x: base.left, y: base.top }, stick, screen.size);
    screen.setOverlay([...gui.passes(), ...(knob ? [knob] : [])]);
    gui.wasPainted = false;
    this.stick = stick;
  }

  private surface({ device, touring }: Omit<InputStatus, 'stick'>): Surface {
    return { ...this.sources.screen.layoutSize, device, touring, embedded: IS_EMBEDDED };
  }

  private advice({ pointerLocked, toolOpen, device }: Omit<InputStatus, 'stick'>): string | undefined {
    const { player, store } = this.sources;
    if (player.piloting)
      return `${store.state.playing ? 'W: faster. S: slower' : 'W and S: move'}. A and D: turn. Space: up. C: down. G: leave the jet.`;
    if (pointerLocked) return 'Press Esc to free the pointer.';
    if (toolOpen || player.hasMoved || store.state.view !== 'single') return undefined;
    return device === 'touch'
      ? 'Walk with the stick. Drag the picture to look.'
      : 'W A S D: walk. Drag: look around.\nT: next technique. ?: all keys.';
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
    const { store, frames, meter } = this.sources;
    const { options, versus, view, divider, loupe, cost } = store.state;
    const input = { ...this.input(), stick: undefined };
    const surface = this.surface(input);
    const { latest } = frames;
    const shown = latest && { state: latest.request.state, frame: latest.frame };
    const stepped = latest?.frame.stepped;
    const isViewShown = latest && view !== 'single' && shown?.state.view === view;
    const onScreen = ([left, bottom, right, top]: ScissorRect): Rect => ({
      x: ((left + 1) * surface.width) / 2,
      y: ((1 - top) * surface.height) / 2,
      width: ((right - left) * surface.width) / 2,
      height: ((top - bottom) * surface.height) / 2,
    });
    return {
      ...input,
      ...surface,
      ...this.state,
      levels: store.levels,
      level: store.level,
      exhibit: store.exhibit,
      state: { options, versus, view, divider, loupe, cost },
      extras: this.currentExtras(),
      hovered: this.gui.hovered,
      focused: this.focus.focused,
      advice: this.advice(input),
      isNewlyLowered: this.sources.screen.resolution.isNewlyLowered,
      progress: progressOf(store.state, shown),
      pass: stepped && { name: stepped.all[stepped.index].name, buffer: stepped.buffer },
      labels: labelsOf(store.level, store.state, shown, meter),
      cells: isViewShown ? layoutOf(latest.request).cells.map(onScreen) : [],
      loupeFrames: (isViewShown && latest.frame.loupe?.map(onScreen)) || [],
      actions: this.actions,
    };
  }

  private followExhibit(): void {
    const { exhibit } = this.sources.store;
    if (exhibit !== this.exhibit) Object.assign(this.state, { inHand: '', unfolded: false });
    this.exhibit = exhibit;
  }

  private layOut(): void {
    const { size } = this.sources.screen;
    this.followExhibit();
    const model = this.model();
    const hidden = this.state.hidden && model.menu !== 'help';
    const caption = hidden && performance.now() < this.caption.until ? this.caption.text : '';
    const inputs = { model, caption, size };
    if (isEqual(inputs, this.laidOut)) return;
    this.laidOut = inputs;
    const nodes = nodesOf([
      hidden ? caption && adviceTag(caption, model.width - 2 * EDGE, at({ x: EDGE, y: EDGE })) : layOut(model),
      this.input().pointerLocked && crosshair(model.width, model.height),
    ]);
    this.gui.show(nodes, size, size.width / model.width);
  }
}
