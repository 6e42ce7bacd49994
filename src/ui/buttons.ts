import type { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import type { GuiModel } from './model';
import { box, flex, keyOf, line, type Child, type Node, type Role } from './nodes';
import { fitted, widthOf } from './text';
import { COLOURS, FONTS, type Font } from './theme';

export type Attention = Pick<GuiModel, 'hovered' | 'focused'>;

export interface ButtonSpec extends Role {
  text: string;
  font?: Font;
  /** Outlined, as the right-hand side's value. */
  versus?: boolean;
}

const GAP = 5;

/** Anything that can be pressed. It shows the hover and the focus. */
export function pressable(
  { hovered, focused }: Attention,
  role: Role,
  properties: Partial<Rectangle>,
  ...children: Child[]
): Node {
  const { background = COLOURS.none, color = COLOURS.none } = properties;
  const key = keyOf(role);
  const outline = key === focused ? COLOURS.focus : color;
  return box(
    {
      cornerRadius: 7,
      ...properties,
      color,
      background: key === hovered && background !== COLOURS.accent ? COLOURS.hover : background,
    },
    role,
    // A border of its own would push the contents in.
    outline !== COLOURS.none && box({ cornerRadius: 7, thickness: 3, color: outline }),
    ...children,
  );
}

export function button(attention: Attention, spec: ButtonSpec, properties: Partial<Rectangle>): Node {
  const { text, font = FONTS.button, selected, versus } = spec;
  const looks = {
    background: selected ? COLOURS.accent : COLOURS.button,
    color: versus ? COLOURS.versus : COLOURS.none,
  };
  return pressable(
    attention,
    spec,
    { ...looks, ...properties },
    line(text, fitted(text, font, Number(properties.width) - 6), selected ? COLOURS.onAccent : COLOURS.text),
  );
}

/** Buttons in as few rows as hold them, evenly filled. */
export function buttonRows(attention: Attention, specs: ButtonSpec[], width: number, height: number): Node[] {
  const basisOf = ({ text, font = FONTS.button }: ButtonSpec): number => Math.min(widthOf(text, font) + 12, width);
  const widthOfRow = (row: ButtonSpec[]): number => row.reduce((sum, spec) => sum + basisOf(spec) + GAP, -GAP);
  const rowsOf = (count: number): ButtonSpec[][] =>
    Array.from({ length: count }, (_, i) =>
      specs.slice(Math.ceil((i * specs.length) / count), Math.ceil(((i + 1) * specs.length) / count)),
    );
  let count = 1;
  while (count < specs.length && rowsOf(count).some((row) => widthOfRow(row) > width)) count++;
  return rowsOf(count).map((row) => {
    // A flex panel's own growing would give widths of parts of a pixel, and so blurred edges.
    const spare = (width - widthOfRow(row)) / row.length;
    return flex(
      { height, flexWrap: 'nowrap' },
      row.map((spec) => button(attention, spec, { width: basisOf(spec) + spare, height, flexShrink: 0 })),
    );
  });
}
