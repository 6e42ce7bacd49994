import type { Vec2 } from '../optics/vec3';
import type { Value } from '../state/options';
import type { Font } from './theme';

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Placed extends Rect {
  /** The same from one layout to the next. */
  key: string;
}

export interface Text extends Placed {
  kind: 'text';
  text: string;
  font: Font;
  colour: string;
  align?: 'right' | 'centre';
}

export interface Box extends Placed {
  kind: 'box';
  colour: string;
}

export interface Stroke extends Placed {
  kind: 'stroke';
  /** In 0..1 from the bottom left. */
  points: Vec2[];
  colour: string;
  thickness: number;
}

interface Control extends Placed {
  /** The row that the keyboard moves along, and the name that `lustro.locate` finds it by. */
  id: string;
  value?: Value;
}

export interface Button extends Control {
  kind: 'button';
  text: string;
  font: Font;
  selected?: boolean;
  /** Outlined, as the right-hand side's value. */
  versus?: boolean;
  quiet?: boolean;
  /** Arrow keys press it as they reach it, as with radio buttons. */
  radio?: boolean;
  press(shifted: boolean): void;
}

export interface Slider extends Control {
  kind: 'slider';
  min: number;
  max: number;
  step: number;
  current: number;
  set(value: number): void;
}

export type Widget = Text | Box | Stroke | Button | Slider;

/** A rectangle of the GUI. Its widgets are placed from its top left corner, and scroll if they do not fit. */
export interface Card extends Rect {
  key: string;
  widgets: Widget[];
  contentHeight: number;
  colour?: string;
  radius?: number;
  /** The pointer goes through it to the world. */
  passive?: boolean;
  /** Called while the pointer drags the card, with the pointer's position on the screen. */
  drag?(point: Vec2): void;
  /** The cursor over a card that can be dragged, if not the one for sideways. */
  cursor?: string;
}

export const isControl = (widget: Widget): widget is Button | Slider =>
  widget.kind === 'button' || widget.kind === 'slider';

export const contains = ({ x, y, width, height }: Rect, [px, py]: Vec2): boolean =>
  px >= x && px <= x + width && py >= y && py <= y + height;

/** How far the middle of a slider's thumb stays from each end. */
export const THUMB_RADIUS = 10;
