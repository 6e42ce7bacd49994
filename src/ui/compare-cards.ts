import { t } from '../language/t';
import { HEAT_RAMP, HEAT_RANGE } from '../optics/heat';
import { clamp, round } from '../optics/scalar';
import { SIDES } from '../state/comparison';
import type { SideLabel } from './comparison-labels';
import { icon } from './icons';
import type { GuiModel } from './model';
import { at, box, flex, line, paragraph, type Child, type Node, type Rect } from './nodes';
import { note, tag, tagWidth, type TagLine } from './tags';
import { COLOURS, cssColour, FONTS } from './theme';

const GAP = 6;

/** A side's name over its cost. */
const linesOf = ({ name, cost }: SideLabel, side: string): TagLine[] => [
  [name, FONTS.label, side === 'right' ? COLOURS.versus : COLOURS.accent],
  [cost, FONTS.small, COLOURS.text],
];

export const meterTag = ({ labels }: GuiModel, maxWidth: number): Node =>
  tag('meter', [[labels.left.cost, FONTS.label, COLOURS.text]], maxWidth);

/** A tag on either side of an x, at the top of the free part of the screen. */
function sideTags({ labels }: GuiModel, free: Rect, x: number, shown = [true, true]): Child {
  const maxWidth = free.width / 2 - GAP;
  const [left, right] = SIDES.map((side, i) => (shown[i] ? tagWidth(linesOf(labels[side], side), maxWidth) + GAP : 0));
  const middle = clamp(x, free.x + left, free.x + free.width - right);
  return SIDES.map(
    (side, i) =>
      shown[i] &&
      tag(side, linesOf(labels[side], side), maxWidth, at({ x: i ? middle + GAP : middle - left, y: free.y })),
  );
}

/** A tag over each picture of the pair. Where one picture is under the other, the lower one's lies on its corner. */
const pairTags = ({ labels, cells }: GuiModel, free: Rect): Child =>
  cells.map(({ x, y, width }, i) =>
    tag(SIDES[i], linesOf(labels[SIDES[i]], SIDES[i]), width, at({ x, y: y > cells[0].y + 1 ? y : free.y })),
  );

function divider({ width, height, state, actions }: GuiModel, free: Rect): [line: Node, handle: Node] {
  const x = state.divider * width;
  const drag = ([pointerX]: number[]): void => actions.change({ divider: round(clamp(pointerX / width), 3) });
  const role = { card: 'solid', cursor: 'ew-resize', drag } as const;
  const handle = {
    x: clamp(x, free.x + 22, free.x + free.width - 22) - 22,
    y: free.y + 0.8 * free.height,
    width: 44,
    height: 44,
  };
  return [
    box(
      at({ x: x - 12, width: 24, height }),
      { ...role, id: 'divider' },
      box({ left: 10.5, width: 3, background: COLOURS.text }),
    ),
    box(
      { ...at(handle), cornerRadius: 22, background: COLOURS.text },
      { ...role, id: 'handle' },
      icon('sideways', COLOURS.onAccent, 10, 10, 2.5),
    ),
  ];
}

/** The picture draws the loupe's frames. These unseen cards let them be dragged. */
const loupeHandles = ({ loupeFrames, cells, actions }: GuiModel): Child =>
  loupeFrames.map((frame, i) => {
    const { x, y, width, height } = cells[i];
    const drag = (point: number[]): void =>
      actions.change({ loupe: [round(clamp((point[0] - x) / width), 3), round(clamp((point[1] - y) / height), 3)] });
    return box(at(frame), { id: i ? 'loupe, right' : 'loupe', card: 'solid', cursor: 'move', drag });
  });

export function comparisonCards(model: GuiModel, free: Rect): Child {
  const { view, divider: position } = model.state;
  if (view === 'single') return [];
  if (view === 'pair') return [loupeHandles(model), pairTags(model, free)];
  if (view === 'difference') return [loupeHandles(model), sideTags(model, free, free.x + free.width / 2)];
  const [dividingLine, handle] = divider(model, free);
  // The loupe may settle on the handle, which must still take the pointer.
  return [
    dividingLine,
    loupeHandles(model),
    !model.withoutControls && handle,
    sideTags(model, free, position * model.width, [position > 0, position < 1]),
  ];
}

export function legendCard({ labels }: GuiModel, width: number): Node {
  const ramp = HEAT_RAMP.map((colour, i) => {
    const text = `${(i * HEAT_RANGE) / (HEAT_RAMP.length - 1)}${i === HEAT_RAMP.length - 1 ? '+' : ''}`;
    const swatch = box({ top: 4, height: 14, background: cssColour(colour) });
    return box(
      { width: 10, height: 36, flexGrow: 1 },
      {},
      swatch,
      line(text, FONTS.small, COLOURS.text, { top: 19, height: 17 }),
    );
  });
  return note(
    'legend',
    { width },
    paragraph(labels.figure, FONTS.label, COLOURS.accent),
    labels.details.map((detail) => paragraph(detail, FONTS.hint, COLOURS.text)),
    flex({ gap: 0, height: 36 }, ramp),
    paragraph(t('ΔE is the colour difference. The eye notices about 2.'), FONTS.hint, COLOURS.quiet),
  );
}
