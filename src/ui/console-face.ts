import { offeredAt, type Exhibit, type Level } from '../level/level';
import { SIGN_HEIGHT, SIGN_WIDTH } from '../level/sign';
import { captionOf, offeredValues, valuesToTry, type Value } from '../state/options';
import type { Rect } from './nodes';

/** A sign's face, in texels from its top left corner. */
export const FACE = { width: 640, height: (640 * SIGN_HEIGHT) / SIGN_WIDTH };
export const BUTTON_AREA: Rect = { x: 16, y: 240, width: 608, height: 146 };
const GAP = 12;

export interface ConsoleButton {
  option: string;
  value: Value;
  text: string;
  rect: Rect;
}

/** One button for each value of an exhibit's main technique, in one row or two. A longer word gets a wider button. */
export function consoleButtons(level: Level, exhibit: Exhibit): ConsoleButton[] {
  const [option] = offeredAt(level, exhibit);
  if (exhibit.isLeftOut || !option) return [];
  const declared = level.options[option];
  const all = offeredValues(declared, valuesToTry(declared)).map((value) => ({
    value,
    text: captionOf(declared, value)[0],
  }));
  const half = Math.ceil(all.length / 2);
  const rows = all.length > 3 ? [all.slice(0, half), all.slice(half)] : [all];
  const height = (BUTTON_AREA.height + GAP) / rows.length;
  const weightOf = (buttons: typeof all): number => buttons.reduce((sum, { text }) => sum + text.length + 4, 0);
  return rows.flatMap((row, r) => {
    const edge = (i: number): number =>
      Math.round(((BUTTON_AREA.width + GAP) * weightOf(row.slice(0, i))) / weightOf(row));
    return row.map((button, i) => ({
      option,
      ...button,
      rect: {
        x: BUTTON_AREA.x + edge(i),
        y: BUTTON_AREA.y + height * r,
        width: edge(i + 1) - edge(i) - GAP,
        height: height - GAP,
      },
    }));
  });
}
