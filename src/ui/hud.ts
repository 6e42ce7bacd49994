import { IS_EMBEDDED } from '../browser/embed';
import type { FrameScheduler } from '../frame/scheduler';
import type { Course } from '../level/course';
import type { Meter } from '../measure/meter';
import type { PlayerController } from '../navigation/player-controller';
import type { Vec2, Vec4 } from '../optics/vec3';
import type { Size } from '../render/frame';
import type { Screen } from '../screen/screen';
import { isEqual } from '../state/equal';
import { offered, type Value } from '../state/options';
import { standInPass, stickPass } from './discs';
import { Focus } from './focus';
import { Gui } from './gui';
import { hudActions } from './hud-actions';
import { HudState } from './hud-state';
import { layOut } from './layout';
import type { GuiModel } from './model';
import { pictureModel } from './picture-model';
import { strayHandles } from './stray-handles';
import { freeAreaOf, type Surface } from './zones';

/** What the GUI shows of the input devices and the commands. */
export interface InputStatus extends Pick<
  GuiModel,
  'tools' | 'keys' | 'device' | 'touring' | 'pointerLocked' | 'climbs' | 'advice'
> {
  /** How far the touch stick is pushed, right and down. */
  stick: Vec2;
  /** The stepper's sheet is open. */
  stepping: boolean;
}

export interface HudSources {
  player: PlayerController;
  frames: FrameScheduler;
  screen: Screen;
  meter: Meter;
  course?: Course;
}

/** Gathers what the GUI has to show, and has it shown when that changes. */
export class Hud {
  readonly gui: Gui;
  readonly focus: Focus;
  readonly state: HudState;
  private readonly actions: GuiModel['actions'];
  /** What the cards were last laid out from. */
  private laidOut: unknown;
  /** Where the discs were last drawn. */
  private discs: unknown;

  constructor(
    private readonly sources: HudSources,
    private readonly input: () => InputStatus,
  ) {
    const { player, frames } = sources;
    this.gui = new Gui(frames.gpu.scene);
    this.focus = new Focus(this.gui);
    this.state = new HudState(frames.store);
    this.actions = hudActions(frames, player, this.state);
  }

  locate(id: string, value?: Value): DOMRect | null {
    this.sources.screen.measure();
    if (!this.state.hidden) this.state.uncover(this.model(), id, value);
    this.layOut();
    const rect = this.gui.locate(id, value);
    const { zoom, canvas } = this.sources.screen;
    const { left, top } = canvas.getBoundingClientRect();
    return rect && new DOMRect(left + rect.x * zoom, top + rect.y * zoom, rect.width * zoom, rect.height * zoom);
  }

  freeArea(): Vec4 | undefined {
    return freeAreaOf({ ...this.surface(), state: this.sources.frames.store.state });
  }

  /** The screen's tags, divider and legend without its controls, at any size of the screen's shape. */
  tagsAt(size: Size): HTMLCanvasElement {
    const { frames, meter } = this.sources;
    const picture = pictureModel(frames.shown, frames.store.state, meter, this.surface());
    const model = { ...this.model(), ...picture, withoutControls: true, caption: '', pointerLocked: false };
    return Gui.painted(frames.gpu.scene, layOut(model), size, size.width / model.width);
  }

  /** Has the next update draw the GUI's texture again. */
  repaint(): void {
    this.laidOut = undefined;
  }

  /** Brings the GUI's texture up to date, and hands it to the screen if it has changed. */
  update(): void {
    const { gui } = this;
    this.layOut();
    if (this.focus.followMenu()) this.layOut();
    gui.refresh();
    const { screen, frames } = this.sources;
    const { stick } = this.input();
    const standIns = frames.shown && !this.state.hidden ? strayHandles(frames.shown.request).map(({ uv }) => uv) : [];
    if (!gui.wasPainted && isEqual({ stick, standIns }, this.discs)) return;
    const base = gui.cards.find(({ role }) => role.id === 'stick')?.control.transformedMeasure;
    screen.setOverlay([
      ...standIns.map((uv) => standInPass(uv, screen.size)),
      ...(base ? [stickPass({ ...base, x: base.left, y: base.top }, stick, screen.size)] : []),
      ...gui.passes(),
    ]);
    gui.wasPainted = false;
    this.discs = { stick, standIns };
  }

  private surface(): Surface {
    const { device, touring } = this.input();
    return { ...this.sources.screen.layoutSize, device, touring, embedded: IS_EMBEDDED };
  }

  private model(): GuiModel {
    const { frames, screen, meter } = this.sources;
    const { level, exhibit, state } = frames.store;
    const levels = offered(frames.store.levels);
    const tours = this.sources.course?.tours.map(({ title }) => title) ?? [];
    const { options, versus, view, divider, loupe, cost, tour, formula, working, exercise } = state;
    const { tools, keys, pointerLocked, climbs, advice, stepping } = this.input();
    const surface = this.surface();
    return {
      ...{ tools, keys, pointerLocked, climbs, advice, levels, tours, level, exhibit },
      ...surface,
      ...this.state.model,
      ...pictureModel(frames.shown, state, meter, surface),
      ...(stepping && { pass: undefined }),
      state: { options, versus, view, divider, loupe, cost, tour, formula, working, exercise },
      hovered: this.gui.hovered,
      focused: this.focus.focused,
      isNewlyLowered: screen.resolution.isNewlyLowered,
      actions: this.actions,
    };
  }

  private layOut(): void {
    const { size } = this.sources.screen;
    const model = this.model();
    if (isEqual({ model, size }, this.laidOut)) return;
    this.laidOut = { model, size };
    this.gui.show(layOut(model), size, size.width / model.width);
  }
}
