// Small cards that only say something.
import type { Rectangle } from '@babylonjs/gui/2D/controls/rectangle';
import { BUFFER_LEGEND, STENCIL_COLOURS } from '../render/buffer-colours';
import { icon, ICON_SIZE } from './icons';
import type { GuiModel } from './model';
import { at, box, card, flex, line, padded, paragraph, stack, type Child, type Node } from './nodes';
import { widthOf } from './text';
import { COLOURS, cssColour, FONTS, type Font } from './theme';

export type TagLine = [text: string, font: Font, colour: string];

const INSET = 9;
/** A font's size is rounded to whole device pixels, which can make its text this much wider. */
const ROUNDING = 1.04;

export const tagWidth = (lines: TagLine[], maxWidth: number): number =>
  Math.min(
    ROUNDING * Math.max(...lines.map(([text, font]) => widthOf(text, font))) + 2 * INSET,
    Math.max(maxWidth, 110),
  );

export const note = (id: string, properties: Partial<Rectangle>, ...children: Child[]): Node =>
  card(properties, { id, card: 'passive' }, stack({ ...padded(INSET, 6), spacing: 1 }, ...children));

/** As wide as its text, up to `maxWidth`. */
export const tag = (id: string, lines: TagLine[], maxWidth: number, properties: Partial<Rectangle> = {}): Node =>
  note(
    id,
    { width: tagWidth(lines, maxWidth), ...properties },
    lines.map((each) => each[0] && paragraph(...each)),
  );

export const adviceTag = (advice: string, maxWidth: number, properties?: Partial<Rectangle>): Node =>
  tag('advice', [[advice, FONTS.hint, COLOURS.text]], maxWidth, properties);

export const editedTag = (text: string, maxWidth: number): Node =>
  tag('edited', [[text, FONTS.label, COLOURS.accent]], maxWidth);

export const progressTag = ({ text, fraction }: NonNullable<GuiModel['progress']>, maxWidth: number): Node =>
  note(
    'progress',
    { width: Math.min(maxWidth, 300) },
    paragraph(text, FONTS.small, COLOURS.text),
    box({ height: 6, background: COLOURS.rule }, {}, box({ width: `${100 * fraction}%`, background: COLOURS.versus })),
  );

/** Names the pass that the frame stops at, and says how to read its buffer. */
export function passTag({ name, buffer }: NonNullable<GuiModel['pass']>, maxWidth: number): Node {
  const lines: TagLine[] = [
    [name, FONTS.label, COLOURS.accent],
    [BUFFER_LEGEND[buffer], FONTS.hint, COLOURS.text],
  ];
  const swatches = STENCIL_COLOURS.slice(0, 4).map((hex, value) =>
    box(
      { width: 36, height: 26, cornerRadius: 5, background: cssColour(hex), thickness: 1, color: COLOURS.quiet },
      {},
      line(`${value}`, FONTS.label, value ? COLOURS.onAccent : COLOURS.text),
    ),
  );
  return note(
    'pass',
    { width: Math.max(tagWidth(lines, maxWidth), 180) },
    lines.map((each) => each[0] && paragraph(...each)),
    buffer === 'stencil' && flex({ height: 28 }, swatches),
  );
}

export const crosshair = (width: number, height: number): Node =>
  box(
    at({ x: (width - ICON_SIZE) / 2, y: (height - ICON_SIZE) / 2, width: ICON_SIZE, height: ICON_SIZE }),
    { id: 'crosshair', card: 'passive' },
    icon('crosshair', COLOURS.menu, 0, 0, 4.5),
    icon('crosshair', COLOURS.text, 0, 0),
  );
