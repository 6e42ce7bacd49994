import { Control } from '@babylonjs/gui/2D/controls/control';
import { t } from '../language/t';
import { times } from '../optics/scalar';
import { button } from './buttons';
import type { GuiModel } from './model';
import { box, card, LEFT, line, paragraph, stack, type Node } from './nodes';
import { PADDING, scrolling } from './scrolling';
import { heightOf, widthOf } from './text';
import { COLOURS, FONTS } from './theme';
import { EDGE } from './zones';

const ROW_GAP = 7;

/** The list of keys, in two columns where there is room. */
export function helpCard(model: GuiModel): Node {
  const { keys, actions } = model;
  const columns = model.width >= 900 ? 2 : 1;
  const width = Math.min(model.width - 2 * EDGE, 460 * columns);
  const inner = width - 2 * PADDING;
  const keyWidth = Math.max(...keys.map(([key]) => widthOf(key, FONTS.button))) + 12;
  const columnWidth = inner / columns - 1;
  const actionWidth = columnWidth - keyWidth - 6;
  const rows = keys.map(([key, action]) =>
    box(
      { width: columnWidth, height: heightOf(action, FONTS.hint, actionWidth) + ROW_GAP },
      {},
      paragraph(key, FONTS.button, COLOURS.accent),
      paragraph(action, FONTS.hint, COLOURS.text, { left: keyWidth, width: actionWidth, top: 1 }),
    ),
  );
  const perColumn = Math.ceil(keys.length / columns);
  const column = (i: number): Node =>
    stack({ left: i * columnWidth, width: columnWidth, spacing: 0 }, rows.slice(i * perColumn, (i + 1) * perColumn));
  const closeWidth = widthOf(t('Close'), FONTS.button) + 28;
  const close = button(
    model,
    { id: 'close', text: t('Close'), press: () => actions.open(undefined) },
    { left: inner - closeWidth, width: closeWidth },
  );
  const middle = {
    horizontalAlignment: Control.HORIZONTAL_ALIGNMENT_CENTER,
    verticalAlignment: Control.VERTICAL_ALIGNMENT_CENTER,
  };
  return card(
    { ...middle, width, background: COLOURS.menu },
    { id: 'help', card: 'menu' },
    scrolling(
      width,
      model.height - 2 * EDGE,
      box({ height: 34 }, {}, line(t('Keys'), FONTS.title, COLOURS.accent, LEFT), close),
      box({ adaptHeightToChildren: true }, {}, times(columns, column)),
    ),
  );
}
