import { HEAT_RAMP, HEAT_RANGE } from '../optics/heat';
import { clamp, round } from '../optics/scalar';
import { Column } from './column';
import type { SideLabel } from './comparison-labels';
import type { GuiModel } from './model';
import { COLOURS, FONTS } from './theme';
import type { Card, Rect } from './widgets';

const GAP = 6;

/** A side's name over its cost. */
function tag(key: string, { name, cost }: SideLabel, width: number): Card {
  const column = new Column(Math.max(width, 110), 8, 0);
  if (name) column.paragraph(key, name, FONTS.label, key === 'right' ? COLOURS.versus : COLOURS.accent);
  if (cost) column.paragraph(`${key}/cost`, cost, FONTS.button, COLOURS.text);
  return { ...column.card(key, Infinity, true), passive: true };
}

export const meterCard = ({ labels }: GuiModel, width: number): Card =>
  tag('meter', { ...labels.left, name: '' }, width);

/** A tag on either side of an x, at the top of the free part of the screen. */
export function tagCards({ labels }: GuiModel, free: Rect, x: number, shown = [true, true]): Card[] {
  const [left, right] = (['left', 'right'] as const).map((side) => tag(side, labels[side], free.width / 2 - 8));
  const middle = clamp(
    x,
    free.x + (shown[0] ? left.width + GAP : 0),
    free.x + free.width - (shown[1] ? right.width + GAP : 0),
  );
  return [
    { ...left, x: middle - GAP - left.width, y: free.y },
    { ...right, x: middle + GAP, y: free.y },
  ].filter((_, i) => shown[i]);
}

/** A tag in the corner of each picture of the pair. */
export const pairCards = ({ labels, cells }: GuiModel): Card[] =>
  cells.map(({ x, y, width }, i) => {
    const side = i ? 'right' : 'left';
    return { ...tag(side, labels[side], width - 2 * GAP), x: x + GAP, y: y + GAP };
  });

/** The divider and its handle. `free` is the part of the screen that no other card covers. */
export function dividerCards(model: GuiModel, free: Rect): Card[] {
  const { width, height, state, actions } = model;
  const x = state.divider * width;
  const drag = ([pointerX]: number[]): void => actions.change({ divider: round(clamp(pointerX / width), 3) });
  const line: Card = {
    ...{ key: 'divider', x: x - 12, y: 0, width: 24, height, contentHeight: height, drag },
    widgets: [{ kind: 'box', key: 'divider/line', colour: COLOURS.text, x: 10.5, y: 0, width: 3, height }],
  };
  const handle: Card = {
    key: 'handle',
    x: clamp(x, free.x + 22, free.x + free.width - 22) - 22,
    y: free.y + 0.72 * free.height,
    ...{ width: 44, height: 44, contentHeight: 44, colour: COLOURS.text, radius: 22, drag },
    widgets: [
      {
        ...{ kind: 'text', key: 'handle/arrows', text: '‹ ›', font: FONTS.title, colour: COLOURS.onAccent },
        ...{ align: 'centre', x: 0, y: 0, width: 44, height: 42 },
      },
    ],
  };
  return [line, handle];
}

/** The picture draws the loupe's frames. These unseen cards let them be dragged. */
export const loupeCards = ({ loupeFrames, cells, actions }: GuiModel): Card[] =>
  loupeFrames.map((frame, i) => {
    const { x, y, width, height } = cells[i];
    const drag: Card['drag'] = (point) =>
      actions.change({ loupe: [round(clamp((point[0] - x) / width), 3), round(clamp((point[1] - y) / height), 3)] });
    return { key: i ? 'loupe, right' : 'loupe', ...frame, contentHeight: 0, widgets: [], drag, cursor: 'move' };
  });

export function legendCard({ labels }: GuiModel, width: number): Card {
  const column = new Column(Math.min(width, 420), 12, 0);
  column.paragraph('legend/figure', labels.figure, FONTS.title, COLOURS.accent);
  labels.details.forEach((line, i) => column.paragraph(`legend/detail${i}`, line, FONTS.hint, COLOURS.text));
  const step = column.inner / HEAT_RAMP.length;
  HEAT_RAMP.forEach((colour, i) => {
    const cell = { x: column.margin + i * step, width: step };
    const text = `${(i * HEAT_RANGE) / (HEAT_RAMP.length - 1)}${i === HEAT_RAMP.length - 1 ? '+' : ''}`;
    const hex = `#${colour.toString(16).padStart(6, '0')}`;
    const value = { text, font: FONTS.small, colour: COLOURS.text, align: 'centre' } as const;
    column.widgets.push(
      { kind: 'box', key: `legend/colour${i}`, colour: hex, ...cell, y: column.y + 6, height: 16 },
      { kind: 'text', key: `legend/value${i}`, ...value, ...cell, y: column.y + 24, height: 18 },
    );
  });
  column.y += 44;
  column.paragraph('legend/note', 'A ΔE of about 2 is the least that the eye notices.', FONTS.hint, COLOURS.quiet);
  return { ...column.card('legend'), passive: true };
}

export function progressCard({ text, fraction }: NonNullable<GuiModel['progress']>, width: number): Card {
  const column = new Column(Math.min(width, 340), 10, 0);
  column.paragraph('progress/text', text, FONTS.button, COLOURS.text);
  const bar = { kind: 'box', x: column.margin, y: column.y + 5, height: 8 } as const;
  column.widgets.push(
    { ...bar, key: 'progress/track', colour: COLOURS.rule, width: column.inner },
    { ...bar, key: 'progress/bar', colour: COLOURS.versus, width: column.inner * fraction },
  );
  return { ...column.card('progress'), passive: true };
}
