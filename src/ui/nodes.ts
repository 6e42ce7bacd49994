// The GUI is described as a tree of nodes. Each names a Babylon GUI control and its properties, with lengths in layout pixels.
import { Control } from '@babylonjs/gui/2D/controls/control';
import { FlexPanel } from '@babylonjs/gui/2D/controls/flexPanel';
import { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { StackPanel } from '@babylonjs/gui/2D/controls/stackPanel';
import { TextBlock } from '@babylonjs/gui/2D/controls/textBlock';
import type { Vec2 } from '../optics/vec3';
import { FONT_FAMILY } from '../language/font';
import type { Value } from '../state/options';
import { COLOURS, type Font } from './theme';

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a control is for. `lustro.locate` finds it by its id and value. */
export interface Role {
  id?: string;
  value?: Value;
  /** A card is an outermost part of the GUI. The pointer goes through a passive one, and the keyboard stays in a menu. */
  card?: 'solid' | 'passive' | 'menu';
  /** The keyboard moves along a row with left and right. It is the id, if left out. */
  row?: string;
  selected?: boolean;
  /** The arrow keys press it as they reach it, as with radio buttons. */
  radio?: boolean;
  press?(shifted: boolean): void;
  /** Takes the left and right arrow keys for itself. */
  step?(direction: number, fine: boolean): void;
  slide?(value: number): void;
  /** Called while the pointer drags it, with the pointer's position on the screen. */
  drag?(point: Vec2): void;
  cursor?: string;
  /** Draws on the control, in layout pixels from its top left corner. */
  paint?(context: CanvasRenderingContext2D): void;
  /** A scroll viewer is as high as its contents, up to this. */
  maxHeight?: number;
}

export interface Node {
  type: new () => Control;
  properties: object;
  role: Role;
  children: Node[];
}

export type Child = Node | false | undefined | '' | Child[];

export const nodesOf = (child: Child): Node[] => (Array.isArray(child) ? child.flatMap(nodesOf) : child ? [child] : []);

/** The same from one tree to the next. */
export const keyOf = ({ id = '', value = '' }: Role): string => id && `${id}=${value}`;

export const node = <C extends Control>(
  type: new () => C,
  properties: Partial<C>,
  role: Role = {},
  ...children: Child[]
): Node => ({
  type,
  properties: {
    horizontalAlignment: Control.HORIZONTAL_ALIGNMENT_LEFT,
    verticalAlignment: Control.VERTICAL_ALIGNMENT_TOP,
    clipChildren: false,
    clipContent: false,
    ...properties,
  },
  role,
  children: nodesOf(children),
});

export const box = (properties: Partial<Rectangle>, role?: Role, ...children: Child[]): Node =>
  node(Rectangle, { thickness: 0, ...properties }, role, ...children);

export const at = ({ x, y, ...size }: Partial<Rect>): Partial<Control> => ({ left: x ?? 0, top: y ?? 0, ...size });

export const padded = (across: number, down = across): Partial<Control> => ({
  paddingLeft: across,
  paddingRight: across,
  paddingTop: down,
  paddingBottom: down,
});

export const stack = (properties: Partial<StackPanel>, ...children: Child[]): Node =>
  // A card takes its height from its contents, which Babylon would warn of in a stack.
  node(StackPanel, { width: '100%', spacing: 5, ignoreLayoutWarnings: true, ...properties }, {}, ...children);

/** Children from left to right. It wraps, and needs a height. */
export const flex = (properties: Partial<FlexPanel>, ...children: Child[]): Node =>
  node(FlexPanel, { gap: 5, flexWrap: 'wrap', alignContent: 'flex-start', ...properties }, {}, ...children);

export const LEFT = { textHorizontalAlignment: Control.HORIZONTAL_ALIGNMENT_LEFT };
export const RIGHT = { textHorizontalAlignment: Control.HORIZONTAL_ALIGNMENT_RIGHT };

/** One line, in the middle of its parent unless `properties` say otherwise. */
export const line = (text: string, { size, bold }: Font, color: string, properties: Partial<TextBlock> = {}): Node =>
  node(TextBlock, {
    text,
    color,
    fontFamily: FONT_FAMILY,
    fontWeight: bold ? '600' : '400',
    fontSize: size,
    ...properties,
  });

export const paragraph = (text: string, font: Font, color: string, properties: Partial<TextBlock> = {}): Node =>
  line(text, font, color, { ...LEFT, textWrapping: true, resizeToFit: true, ...properties });

/** A dark card that is as high as its contents. */
export const card = (properties: Partial<Rectangle>, role: Role, ...children: Child[]): Node =>
  box(
    { background: COLOURS.card, cornerRadius: 10, adaptHeightToChildren: true, ...properties },
    { card: 'solid', ...role },
    ...children,
  );
