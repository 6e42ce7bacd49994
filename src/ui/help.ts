import { Control } from '@babylonjs/gui/2D/controls/control';
import { t } from '../language/t';
import { button } from './buttons';
import type { GuiModel } from './model';
import { box, card, flex, LEFT, line, type Node } from './nodes';
import { PADDING, scrolling } from './scrolling';
import { fitted, widthOf } from './text';
import { COLOURS, FONTS } from './theme';
import { EDGE } from './zones';

const ROW_HEIGHT = 26;

/** The list of keys, in two columns where there is room. */
export function helpCard(model: GuiModel): Node {
  const { keys, actions } = model;
  const columns = model.width >= 900 ? 2 : 1;
  const width = Math.min(model.width - 2 * EDGE, 460 * columns);
  const inner = width - 2 * PADDING;
  const keyWidth = Math.max(...keys.map(([key]) => widthOf(key, FONTS.button))) + 12;
  const rows = keys.map(([key, action]) =>
    box(
      { width: inner / columns - 1, height: ROW_HEIGHT },
      {},
      line(key, FONTS.button, COLOURS.accent, LEFT),
      line(action, fitted(action, FONTS.hint, inner / columns - keyWidth - 8), COLOURS.text, {
        ...LEFT,
        left: keyWidth,
      }),
    ),
  );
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
      flex({ flexDirection: 'column', gap: 0, height: (Math.ceil(keys.length / columns) + 0.5) * ROW_HEIGHT }, rows),
    ),
  );
}
