import type { Vec2 } from '../optics/vec3';
import type { Intent } from '../player/intent';
import type { Hud } from '../ui/hud';
import type { Device } from '../ui/model';
import type { Screen } from '../screen/screen';
import { scrollBy, viewerIn } from '../ui/scrolling';
import { STICK_RADIUS } from '../ui/zones';
import { CLICK_SLOP, hoverGui, pressGui, type Gesture } from './gui-pointer';

export interface WorldDrag {
  move(screenUv: Vec2): void;
  end?(): void;
}

/** What the pointer can do to the world. UVs are in 0..1 from the top left. */
export interface PointerTarget {
  /** A drag of something in the world, if there is something to drag there. */
  grab(screenUv: Vec2): WorldDrag | undefined;
  click(screenUv: Vec2): void;
  cursor(screenUv: Vec2): string;
  /** Whether the wheel moves the camera just now. */
  zooms(): boolean;
}

const RADIANS_A_PIXEL = 0.0034;

/** Mouse, pen and fingers: each press goes to the GUI, the stick, a handle in the world, or to looking around. */
export class Pointer {
  device: Device = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
  stick: Vec2 = [0, 0];
  private look: Vec2 = [0, 0];
  private zoom = 0;
  private rise = 0;
  private readonly gestures = new Map<number, Gesture>();

  constructor(
    private readonly screen: Screen,
    private readonly hud: Hud,
    private readonly world: PointerTarget,
  ) {
    const { canvas } = screen;
    canvas.addEventListener('pointerdown', (event) => this.down(event));
    canvas.addEventListener('pointermove', (event) => this.move(event));
    canvas.addEventListener('pointerup', (event) => this.up(event, true));
    canvas.addEventListener('pointercancel', (event) => this.up(event, false));
    canvas.addEventListener('contextmenu', (event) => event.preventDefault());
    canvas.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
  }

  get locked(): boolean {
    return document.pointerLockElement === this.screen.canvas;
  }

  get isDown(): boolean {
    return this.gestures.size > 0;
  }

  async toggleLock(): Promise<void> {
    if (this.locked) return document.exitPointerLock();
    try {
      await this.screen.canvas.requestPointerLock();
    } catch {
      // Chrome refuses for about a second after Esc. Dragging still looks around.
    }
  }

  read(): Partial<Intent> {
    const intent: Partial<Intent> = {
      look: this.look,
      zoom: this.zoom,
      rise: this.rise,
      move: [this.stick[0], -this.stick[1]],
    };
    this.look = [0, 0];
    this.zoom = 0;
    return intent;
  }

  private pointOf({ clientX, clientY }: MouseEvent): Vec2 {
    const { left, top } = this.screen.canvas.getBoundingClientRect();
    return [(clientX - left) / this.screen.zoom, (clientY - top) / this.screen.zoom];
  }

  private uvOf([x, y]: Vec2): Vec2 {
    const { width, height } = this.screen.layoutSize;
    return [x / width, y / height];
  }

  private turn(right: number, down: number): void {
    this.look = [this.look[0] + RADIANS_A_PIXEL * right, this.look[1] - RADIANS_A_PIXEL * down];
  }

  private down(event: PointerEvent): void {
    this.screen.canvas.focus();
    if (this.locked) return this.world.click([0.5, 0.5]);
    const touch = event.pointerType === 'touch';
    const point = this.pointOf(event);
    const { gui, focus, state } = this.hud;
    const card = gui.cardAt(point)?.role;
    focus.focused = '';
    // A press outside a menu closes it. The bar's own buttons see to that themselves.
    if (card?.card !== 'menu' && card?.id !== 'places' && card?.id !== 'toolbar') state.menu = undefined;
    if (!card) this.device = touch ? 'touch' : 'keyboard';
    this.gestures.set(
      event.pointerId,
      (card?.id === 'climb' ? this.climb(Number(card.value)) : undefined) ??
        pressGui(gui, point, event) ??
        (touch ? this.pushStick(point) : undefined) ??
        this.dragWorld(point, event.button === 0),
    );
    if (event.isTrusted) this.screen.canvas.setPointerCapture(event.pointerId);
  }

  private climb(rise: number): Gesture {
    this.rise = rise;
    return { move() {}, end: () => (this.rise = 0) };
  }

  private pushStick(start: Vec2): Gesture | undefined {
    const base = this.hud.gui.locate('stick');
    if (!base || Math.hypot(start[0] - base.x - STICK_RADIUS, start[1] - base.y - STICK_RADIUS) > 1.7 * STICK_RADIUS)
      return undefined;
    return {
      move: ([x, y]) => {
        const reach = Math.max(0.8 * STICK_RADIUS, Math.hypot(x - start[0], y - start[1]));
        this.stick = [(x - start[0]) / reach, (y - start[1]) / reach];
      },
      end: () => (this.stick = [0, 0]),
    };
  }

  /** Another button than the first always looks around. */
  private dragWorld(start: Vec2, mayGrab: boolean): Gesture {
    const drag = mayGrab ? this.world.grab(this.uvOf(start)) : undefined;
    let last = start;
    let dragged = false;
    return {
      move: (point) => {
        dragged ||= Math.hypot(point[0] - start[0], point[1] - start[1]) > CLICK_SLOP;
        if (!dragged) return;
        if (drag) drag.move(this.uvOf(point));
        else this.turn(point[0] - last[0], point[1] - last[1]);
        last = point;
      },
      end: (point, _event, completed) => {
        if (dragged) drag?.end?.();
        else if (completed) this.world.click(this.uvOf(point));
      },
    };
  }

  private move(event: PointerEvent): void {
    if (this.locked) return this.turn(0.7 * event.movementX, 0.7 * event.movementY);
    const point = this.pointOf(event);
    const gesture = this.gestures.get(event.pointerId);
    if (gesture) gesture.move(point, event);
    else
      this.screen.canvas.style.cursor =
        hoverGui(this.hud.gui, point, event) ??
        (this.world.grab(this.uvOf(point)) ? 'move' : this.world.cursor(this.uvOf(point)));
  }

  private up(event: PointerEvent, completed: boolean): void {
    this.gestures.get(event.pointerId)?.end?.(this.pointOf(event), event, completed);
    this.gestures.delete(event.pointerId);
  }

  /** A wheel that does nothing here is left to the page around an embed. */
  private wheel(event: WheelEvent): void {
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const { gui } = this.hud;
    const card = gui.cardAt(this.pointOf(event));
    if (event.ctrlKey || !(card ? scrollBy(viewerIn(card), pixels * gui.scale) : this.world.zooms())) return;
    if (!card) this.zoom -= pixels / 100;
    event.preventDefault();
  }
}
