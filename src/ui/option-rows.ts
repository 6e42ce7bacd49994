import type { Extra } from '../level/extras';
import { compareWithAnother, compareWithValue, TRUTH } from '../state/comparison';
import { captionOf, valuesOf, type Option, type Range } from '../state/options';
import type { ButtonSpec, Column } from './column';
import type { GuiModel } from './model';
import { widthOf } from './text';
import { COLOURS, FONTS, lineHeight } from './theme';

const PLOT_HEIGHT = 76;

function valueButtons({ state, actions }: GuiModel, id: string, option: Option): ButtonSpec[] {
  return valuesOf(option).map((value) => ({
    id,
    value,
    text: captionOf(option, value)[0],
    radio: true,
    selected: state.options[id] === value,
    versus: state.view !== 'single' && state.versus[id] === value,
    press: (shifted) =>
      shifted
        ? actions.compare(compareWithValue(state, id, option, value))
        : actions.change({ options: { [id]: value } }),
  }));
}

function compareButtons({ state, actions }: GuiModel, id: string, option: Option): ButtonSpec[] {
  const small = { id: `compare:${id}`, font: FONTS.small, quiet: true };
  const another = { ...small, value: 'another', press: () => actions.compare(compareWithAnother(state, id, option)) };
  if (option.kind !== 'choice' || !option.imitates) return [{ ...another, text: 'vs' }];
  return [
    { ...another, text: 'vs' },
    {
      ...small,
      value: 'truth',
      text: 'vs truth',
      press: () => actions.compare({ ...TRUTH, compared: id, playing: false }),
    },
  ];
}

function slider(column: Column, { state, actions }: GuiModel, id: string, { min, max, step }: Range): void {
  const set = (value: number): void => actions.change({ options: { [id]: value } });
  const rect = { x: column.margin, y: column.y, width: column.inner, height: 26 };
  column.widgets.push({
    kind: 'slider',
    key: id,
    id,
    min,
    max,
    step,
    current: state.options[id] as number,
    set,
    ...rect,
  });
  column.y += rect.height;
}

/** An option's label, its control, and a line on what to look for. */
export function optionRow(column: Column, model: GuiModel, id: string, leading: boolean): void {
  const option = model.level.options[id];
  const [caption, hint] = captionOf(option, model.state.options[id]);
  const colour = leading ? COLOURS.accent : COLOURS.text;
  if (option.kind === 'range') {
    column.line(`${id}/label`, option.label, FONTS.label, colour);
    column.line(`${id}/value`, caption, FONTS.label, COLOURS.accent, undefined, 'right');
    column.y += lineHeight(FONTS.label);
    slider(column, model, id, option);
  } else {
    const values = valueButtons(model, id, option);
    const comparisons = compareButtons(model, id, option);
    const inline =
      widthOf(option.label, FONTS.label) + column.widthOfRow([...values, ...comparisons], 8) + 6 <= column.inner &&
      !leading;
    const height = inline ? column.buttonHeight : 25;
    column.line(`${id}/label`, option.label, FONTS.label, colour, height);
    if (widthOf(option.label, FONTS.label) + column.widthOfRow(comparisons, 8) > column.inner) column.y += height;
    column.trailing(inline ? [...values, ...comparisons] : comparisons, 8, height);
    column.y += height + 4;
    if (!inline) column.buttons(values);
  }
  column.paragraph(
    `${id}/hint`,
    hint,
    FONTS.hint,
    COLOURS.quiet,
    valuesOf(option).map((value) => captionOf(option, value)[1]),
  );
  model.extras
    .filter((extra) => extra.under === id)
    .forEach((extra, i) => extraRow(column, model, `${id}/extra${i}`, extra));
  column.y += 9;
}

function extraRow(column: Column, { actions }: GuiModel, key: string, extra: Extra): void {
  column.y += 5;
  if ('text' in extra)
    return column.paragraph(key, extra.text, extra.kind === 'note' ? FONTS.hint : FONTS.label, COLOURS.versus);
  if (extra.kind === 'save') {
    return column.buttons([
      { id: 'save', text: extra.label, quiet: true, press: () => actions.save(extra.target, extra.file) },
    ]);
  }
  const area = { x: column.margin, y: column.y, width: column.inner - 84, height: PLOT_HEIGHT };
  const caption = (
    name: string,
    text: string,
    colour: string,
    x: number,
    y: number,
    width: number,
    align?: 'right',
  ): void =>
    void column.widgets.push({
      kind: 'text',
      key: `${key}/${name}`,
      text,
      font: FONTS.small,
      colour,
      align,
      x,
      y,
      width,
      height: 18,
    });
  column.widgets.push({ kind: 'box', key, colour: '#05070c', ...area });
  extra.curves.forEach(({ label, colour, points, bold }, i) => {
    column.widgets.push({
      kind: 'stroke',
      key: `${key}/curve${i}`,
      points,
      colour,
      thickness: bold ? 3.5 : 1.3,
      ...area,
    });
    caption(`legend${i}`, label, colour, area.x + area.width + 10, area.y + 19 * i, 74);
  });
  caption('from', extra.axis[0], COLOURS.quiet, area.x, area.y + PLOT_HEIGHT, area.width);
  caption('to', extra.axis[1], COLOURS.quiet, area.x, area.y + PLOT_HEIGHT, area.width, 'right');
  column.y += PLOT_HEIGHT + 14;
}
