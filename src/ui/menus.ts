import { Column, type ButtonSpec } from './column';
import { isCompact, type GuiModel } from './model';
import { widthOf } from './text';
import { COLOURS, FONTS, lineHeight } from './theme';
import type { Card } from './widgets';

/** The levels, and under them the exhibits of this one. On a phone they fold into one button, with the toolbar. */
export function menuCard(model: GuiModel, width: number, maxHeight: number): Card {
  const { levels, level, exhibit, actions, menuOpen } = model;
  const compact = isCompact(model);
  const column = new Column(width, 7, compact ? 38 : 32);
  const exhibits = level.exhibits.map((each): ButtonSpec => ({
    id: 'exhibit',
    value: each.id,
    text: each.title,
    quiet: true,
    selected: each === exhibit,
    press: () => actions.goTo(each),
  }));
  if (compact) {
    const text = menuOpen ? 'Close the menu' : `Menu · ${level.title} · ${exhibit.title}`;
    column.buttons([{ id: 'menu', text, press: () => actions.toggle('menuOpen') }], false);
  }
  if (!compact || menuOpen) {
    const choose = (id: string) => (): void => actions.change({ level: id });
    column.buttons(
      levels.map((each) => ({
        id: 'level',
        value: each.id,
        text: each.title,
        selected: each === level,
        press: choose(each.id),
      })),
      compact,
    );
    column.buttons(exhibits, compact);
    if (compact) column.buttons(model.toolbar);
  }
  return column.card('places', maxHeight, true);
}

export function toolbarCard({ toolbar }: GuiModel, width: number): Card {
  const column = new Column(width, 6, 30);
  column.buttons(
    toolbar.map((spec) => ({ ...spec, font: FONTS.small })),
    false,
  );
  return column.card('toolbar', Infinity, true);
}

export function adviceCard(advice: string, width: number): Card {
  const column = new Column(width, 10, 0);
  column.paragraph('advice', advice, FONTS.label, COLOURS.text);
  return { ...column.card('advice', Infinity, true), passive: true };
}

/** The list of keys, in two columns where there is room. */
export function helpCard({ keys, actions, width, height }: GuiModel): Card {
  const columns = width >= 900 ? 2 : 1;
  const column = new Column(Math.min(width - 16, 440 * columns), 16, 34);
  column.line('help/title', 'Keys', FONTS.title, COLOURS.accent, 34);
  column.trailing([{ id: 'close', text: 'Close', press: () => actions.toggle('helpOpen') }], 12, 34);
  const top = column.y + 44;
  const rows = Math.ceil(keys.length / columns);
  const rowHeight = lineHeight(FONTS.label) + 5;
  const keyWidth = Math.max(...keys.map(([key]) => widthOf(key, FONTS.button))) + 12;
  keys.forEach(([key, action], i) => {
    const x = 16 + (Math.floor(i / rows) * column.inner) / columns;
    const y = top + (i % rows) * rowHeight;
    const cell = { kind: 'text', y, height: rowHeight } as const;
    column.widgets.push(
      { ...cell, key: `help/key${i}`, text: key, font: FONTS.button, colour: COLOURS.accent, x, width: keyWidth },
      {
        ...cell,
        key: `help/action${i}`,
        text: action,
        font: FONTS.hint,
        colour: COLOURS.text,
        x: x + keyWidth,
        width: column.inner / columns - keyWidth,
      },
    );
  });
  const card = column.card('help', height - 16);
  return { ...card, colour: '#0e111a', x: (width - card.width) / 2, y: (height - card.height) / 2 };
}
