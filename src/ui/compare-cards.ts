import { HEAT_RAMP, HEAT_RANGE } from '../optics/heat';
import { clamp, round } from '../optics/scalar';
import { captionOf } from '../state/options';
import { Column } from './column';
import type { GuiModel } from './model';
import { COLOURS, FONTS } from './theme';
import type { Card, Rect } from './widgets';

/** What each side shows that the other does not. */
function sideNames({ level, exhibit, state }: GuiModel): [string, string] {
  const ids = Object.keys(state.versus).filter((id) => state.versus[id] !== state.options[id]);
  const nameOf = (settings: typeof state.options): string => {
    if (settings.renderer === 'traced' && ids.includes('renderer')) return 'Ray traced';
    // Against the truth, the rasterised side goes by the name of its main technique.
    const told = ids.join() === 'renderer' ? exhibit.main.slice(0, 1) : ids.filter((id) => id !== 'renderer');
    const names = told.map((id) => {
      const option = level.options[id];
      return `${option.label}: ${captionOf(option, settings[id])[0]}`;
    });
    return names.join(', ') || 'The same';
  };
  return [nameOf(state.options), nameOf({ ...state.options, ...state.versus })];
}

function tag(key: string, text: string, colour: string, width: number): Card {
  const column = new Column(Math.max(width, 110), 8, 0);
  column.paragraph(key, text, FONTS.label, colour);
  return { ...column.card(key, Infinity, true), passive: true };
}

/** The divider, its handle, and a name on either side. `free` is the part of the screen that no other card covers. */
export function dividerCards(model: GuiModel, free: Rect): Card[] {
  const { width, height, state, actions } = model;
  const x = state.divider * width;
  const drag = ([pointerX]: number[]): void => actions.change({ divider: round(clamp(pointerX / width), 3) });
  const line: Card = {
    ...{ key: 'divider', x: x - 12, y: 0, width: 24, height, contentHeight: height, drag },
    widgets: [{ kind: 'box', key: 'divider/line', colour: COLOURS.text, x: 10.5, y: 0, width: 3, height }],
  };
  const handle: Card = {
    ...{
      key: 'handle',
      x: clamp(x, free.x + 22, free.x + free.width - 22) - 22,
      y: free.y + 0.72 * free.height,
      width: 44,
      height: 44,
    },
    ...{ contentHeight: 44, colour: COLOURS.text, radius: 22, drag },
    widgets: [
      {
        kind: 'text',
        key: 'handle/arrows',
        text: '‹ ›',
        font: FONTS.title,
        colour: COLOURS.onAccent,
        align: 'centre',
        x: 0,
        y: 0,
        width: 44,
        height: 42,
      },
    ],
  };
  const [leftName, rightName] = sideNames(model);
  const left = tag('left', leftName, COLOURS.accent, free.width / 2 - 8);
  const right = tag('right', rightName, COLOURS.versus, free.width / 2 - 8);
  const shown = [state.divider > 0, state.divider < 1];
  const middle = clamp(
    x,
    free.x + (shown[0] ? left.width + 6 : 0),
    free.x + free.width - (shown[1] ? right.width + 6 : 0),
  );
  const tags = [
    { ...left, x: middle - 6 - left.width, y: free.y },
    { ...right, x: middle + 6, y: free.y },
  ];
  return [line, handle, ...tags.filter((_, i) => shown[i])];
}

export function legendCard(model: GuiModel, width: number): Card {
  const column = new Column(Math.min(width, 400), 12, 0);
  const mean = model.meanDifference === undefined ? '…' : model.meanDifference.toFixed(2);
  column.paragraph('legend/mean', `Mean ΔE ${mean}`, FONTS.title, COLOURS.accent);
  column.paragraph('legend/sides', sideNames(model).join(' against '), FONTS.hint, COLOURS.text);
  const step = column.inner / HEAT_RAMP.length;
  HEAT_RAMP.forEach((colour, i) => {
    const cell = { x: column.margin + i * step, width: step };
    const text = `${(i * HEAT_RANGE) / (HEAT_RAMP.length - 1)}${i === HEAT_RAMP.length - 1 ? '+' : ''}`;
    column.widgets.push(
      {
        kind: 'box',
        key: `legend/colour${i}`,
        colour: `#${colour.toString(16).padStart(6, '0')}`,
        ...cell,
        y: column.y + 6,
        height: 16,
      },
      {
        kind: 'text',
        key: `legend/value${i}`,
        text,
        font: FONTS.small,
        colour: COLOURS.text,
        align: 'centre',
        ...cell,
        y: column.y + 24,
        height: 18,
      },
    );
  });
  column.y += 44;
  column.paragraph('legend/note', 'A ΔE of about 2 is the least that the eye notices.', FONTS.hint, COLOURS.quiet);
  return { ...column.card('legend'), passive: true };
}

export function progressCard({ progress = 0, working, state }: GuiModel, width: number): Card {
  const column = new Column(Math.min(width, 340), 10, 0);
  const text =
    state.playing && !working
      ? 'Ray tracing coarsely. Pause to refine.'
      : `${working ?? 'Ray tracing'}: ${Math.floor(100 * progress)}%`;
  column.paragraph('progress/text', text, FONTS.button, COLOURS.text);
  const bar = { kind: 'box', x: column.margin, y: column.y + 5, height: 8 } as const;
  column.widgets.push(
    { ...bar, key: 'progress/track', colour: COLOURS.rule, width: column.inner },
    { ...bar, key: 'progress/bar', colour: COLOURS.versus, width: column.inner * progress },
  );
  return { ...column.card('progress'), passive: true };
}
