import { clamp, modulo, round } from '../optics/scalar';
import type { Vec2 } from '../optics/vec3';
import type { Value } from '../state/options';
import type { Attention } from './controls';
import type { Looks } from './gui-view';
import {
  contains,
  isControl,
  THUMB_RADIUS,
  type Button,
  type Card,
  type Rect,
  type Slider,
  type Widget,
} from './widgets';

/** A press of the pointer, until it is let go. */
export interface Gesture {
  move(point: Vec2): void;
  end?(point: Vec2, shifted: boolean): void;
}

/** A press that wanders farther than this, in layout pixels, is a drag and not a click. */
export const CLICK_SLOP = 7;

const snapped = ({ min, max, step }: Slider, value: number): number =>
  round(clamp(Math.round(value / step) * step, min, max), 6);

/** What the pointer and the keyboard do to the cards: hovering, pressing, scrolling and focus. */
export class Gui implements Looks {
  cards: Card[] = [];
  private readonly scrolls = new Map<string, number>();
  private hovered: string | undefined;
  private focused: string | undefined;

  /** `onChange` is called when the cards should look different. */
  constructor(private readonly onChange: () => void) {}

  get hasFocus(): boolean {
    return this.controls().some(({ widget }) => widget.key === this.focused);
  }

  scrollOf(card: Card): number {
    return clamp(this.scrolls.get(card.key) ?? 0, 0, Math.max(card.contentHeight - card.height, 0));
  }

  attentionOn({ key }: Widget): Attention {
    return { hovered: key === this.hovered, focused: key === this.focused };
  }

  cardAt(point: Vec2): Card | undefined {
    return this.cards.findLast((card) => !card.passive && contains(card, point));
  }

  /** The cursor to show. */
  hover(point: Vec2): string | undefined {
    const card = this.cardAt(point);
    const control = this.controlAt(point);
    if (control?.key !== this.hovered) this.onChange();
    this.hovered = control?.key;
    if (!card) return undefined;
    return control ? 'pointer' : card.drag ? (card.cursor ?? 'ew-resize') : 'default';
  }

  /** Nothing, if the point is not on the GUI. */
  press(start: Vec2): Gesture | undefined {
    this.focus(undefined);
    const card = this.cardAt(start);
    const control = this.controlAt(start);
    if (!card) return undefined;
    if (card.drag) return { move: card.drag };
    if (control?.kind === 'slider') {
      const move = ([x]: Vec2): void => {
        const fraction = (x - card.x - control.x - THUMB_RADIUS) / (control.width - 2 * THUMB_RADIUS);
        control.set(snapped(control, control.min + fraction * (control.max - control.min)));
      };
      move(start);
      return { move };
    }
    const from = this.scrollOf(card);
    let scrolled = false;
    return {
      move: ([, y]) => {
        scrolled ||= card.contentHeight > card.height && Math.abs(y - start[1]) > CLICK_SLOP;
        if (scrolled) this.scrollTo(card, from + start[1] - y);
      },
      end: (point, shifted) => {
        if (control && !scrolled && this.controlAt(point)?.key === control.key) control.press(shifted);
      },
    };
  }

  /** Says whether the point is on the GUI. */
  wheel(point: Vec2, pixels: number): boolean {
    const card = this.cardAt(point);
    if (card) this.scrollTo(card, this.scrollOf(card) + pixels);
    return card !== undefined;
  }

  /** Tab and the up and down arrows move between rows, left and right along one. Says whether the key was used. */
  key({ code, shiftKey }: Pick<KeyboardEvent, 'code' | 'shiftKey'>): boolean {
    const all = this.controls().map(({ widget }) => widget);
    const current = all.find((widget) => widget.key === this.focused);
    const rows = [...new Set(all.map((widget) => widget.id))];
    if (code === 'Tab' || (current && (code === 'ArrowDown' || code === 'ArrowUp'))) {
      const backward = code === 'Tab' ? shiftKey : code === 'ArrowUp';
      const next = current ? rows.indexOf(current.id) + (backward ? -1 : 1) : backward ? rows.length - 1 : 0;
      // Tab leaves by either end, so that the page does not trap it.
      const row = all.filter((widget) => widget.id === rows[code === 'Tab' ? next : modulo(next, rows.length)]);
      this.focus(row.find((widget) => widget.kind === 'button' && widget.selected) ?? row[0]);
      return row.length > 0;
    }
    if (!current) return false;
    const direction = Number(code === 'ArrowRight') - Number(code === 'ArrowLeft');
    if (code === 'Escape') this.focus(undefined);
    else if (direction && current.kind === 'slider') {
      const stride = Math.max(current.step, (current.max - current.min) / (shiftKey ? Infinity : 20));
      current.set(snapped(current, current.current + direction * stride));
    } else if (direction) {
      const row = all.filter((widget) => widget.id === current.id) as Button[];
      const next = row[modulo(row.indexOf(current as Button) + direction, row.length)];
      this.focus(next);
      if (next.radio) next.press(shiftKey);
    } else if (['Enter', 'NumpadEnter', 'Space'].includes(code)) {
      if (current.kind === 'button') current.press(shiftKey);
    } else return false;
    return true;
  }

  /** Where a control is, scrolled into view if need be. Without a value, the whole row of an option. */
  locate(id: string, value?: Value): Rect | null {
    const found = this.controls().filter(
      ({ widget }) =>
        widget.id === id && (value === undefined || widget.kind === 'slider' || String(widget.value) === String(value)),
    );
    const card = found[0]?.card ?? this.cards.find(({ key }) => key === id);
    if (!found.length) return card && value === undefined ? card : null;
    const widgets = found.map(({ widget }) => widget);
    const x = Math.min(...widgets.map((each) => each.x));
    const y = Math.min(...widgets.map((each) => each.y));
    const right = Math.max(...widgets.map((each) => each.x + each.width));
    const bottom = Math.max(...widgets.map((each) => each.y + each.height));
    const rect = { x, y, width: right - x, height: bottom - y };
    const [first] = widgets;
    if (first.kind === 'slider' && typeof value === 'number') {
      rect.x += ((value - first.min) / (first.max - first.min)) * (first.width - 2 * THUMB_RADIUS);
      rect.width = 2 * THUMB_RADIUS;
    }
    this.reveal(card as Card, rect, 0);
    return { ...rect, x: rect.x + (card as Card).x, y: rect.y + (card as Card).y - this.scrollOf(card as Card) };
  }

  /** Scrolls a control to the top of its card. */
  bringToTop(id: string): void {
    const found = this.controls().find(({ widget }) => widget.id === id);
    if (found) this.scrollTo(found.card, found.widget.y - 12);
  }

  resetScroll(): void {
    this.scrolls.clear();
  }

  private controls(): { card: Card; widget: Button | Slider }[] {
    return this.cards.flatMap((card) => card.widgets.filter(isControl).map((widget) => ({ card, widget })));
  }

  private controlAt(point: Vec2): Button | Slider | undefined {
    const card = this.cardAt(point);
    return card?.widgets
      .filter(isControl)
      .find((widget) => contains(widget, [point[0] - card.x, point[1] - card.y + this.scrollOf(card)]));
  }

  private focus(widget: Button | Slider | undefined): void {
    if (widget?.key !== this.focused) this.onChange();
    this.focused = widget?.key;
    const card = this.cards.find(({ widgets }) => widget && widgets.includes(widget));
    if (card && widget) this.reveal(card, widget, 48);
  }

  private reveal(card: Card, { y, height }: Rect, margin: number): void {
    this.scrollTo(card, clamp(this.scrollOf(card), y + height + margin - card.height, y - margin));
  }

  private scrollTo(card: Card, scroll: number): void {
    if (scroll === this.scrollOf(card)) return;
    this.scrolls.set(card.key, scroll);
    this.onChange();
  }
}
