import { t } from '../language/t';
import { captionOf } from '../state/options';
import { button, pressable } from './buttons';
import { detailsCard } from './details';
import { icon, ICON_SIZE } from './icons';
import type { GuiModel } from './model';
import { box, card, LEFT, line, padded, RIGHT, type Node, type Rect } from './nodes';
import { controlOf, stepping, valueButtons } from './option-controls';
import { PADDING, scrolling } from './scrolling';
import { shownOptions } from './shown-options';
import { fitted } from './text';
import { COLOURS, FONTS } from './theme';
import type { Zones } from './zones';

const SWITCH_WIDTH = 42;

/** A label with the value, or with a toggle's two buttons. Pressing it takes the option in hand. */
function optionRow(model: GuiModel, id: string, width: number, inHand: boolean): Node {
  const option = model.level.options[id];
  const height = model.device === 'touch' ? 34 : 28;
  const caption = `${captionOf(option, model.state.options[id])[0]} ›`;
  const font =
    option.kind === 'toggle'
      ? fitted(option.label, FONTS.button, width - 2 * SWITCH_WIDTH - 10)
      : fitted(`${option.label} ${caption}`, FONTS.button, width - 14);
  const value =
    option.kind === 'toggle'
      ? valueButtons(model, id).map((spec, i) =>
          button(
            model,
            { ...spec, font: FONTS.small },
            { left: width - (2 - i) * SWITCH_WIDTH, top: 2, width: SWITCH_WIDTH - 2, height: height - 4 },
          ),
        )
      : line(caption, font, COLOURS.accent, { ...RIGHT, ...padded(6, 0) });
  const background = model.highlighted.includes(id) ? COLOURS.highlight : inHand ? COLOURS.rule : COLOURS.none;
  return pressable(
    model,
    {
      id: `row:${id}`,
      row: option.kind === 'toggle' ? id : undefined,
      press: () => model.actions.takeInHand(id),
      ...(option.kind !== 'toggle' && { step: stepping(model, id) }),
    },
    { height, background },
    line(option.label, font, COLOURS.text, {
      ...LEFT,
      ...padded(6, 0),
    }),
    value,
  );
}

function mainOption(model: GuiModel, id: string, width: number): Node[] {
  const option = model.level.options[id];
  const value = option.kind === 'range' ? captionOf(option, model.state.options[id])[0] : '';
  const font = fitted(`${option.label}  ${value}`, FONTS.title, width - 12);
  const heading = box(
    { height: 28, cornerRadius: 7, background: model.highlighted.includes(id) ? COLOURS.highlight : COLOURS.none },
    { id: `row:${id}` },
    line(option.label, font, COLOURS.accent, { ...LEFT, ...padded(6, 0) }),
    line(value, font, COLOURS.text, { ...RIGHT, ...padded(6, 0) }),
  );
  return [heading, ...controlOf(model, id, width)];
}

function moreRow(model: GuiModel, count: number, width: number): Node {
  const { unfolded, actions } = model;
  return pressable(
    model,
    { id: 'more', press: actions.toggleFolded },
    { height: 26 },
    line(unfolded ? t('Fewer options') : t('More options ({count})', { count }), FONTS.hint, COLOURS.quiet, {
      ...LEFT,
      ...padded(6, 0),
    }),
    icon(unfolded ? 'up' : 'down', COLOURS.quiet, width - ICON_SIZE, 1),
  );
}

/** The exhibit's options, and under them the details of the one in hand. No row moves when another is chosen. */
export function panelCards(model: GuiModel, { panel, compact, upright }: Zones & { panel: Rect }): Node[] {
  const { main, rows, folded, inHand } = shownOptions(model, compact);
  if (!main) return [];
  const width = panel.width - 2 * PADDING;
  const row = (id: string): Node => optionRow(model, id, width, id === inHand);
  // On a phone the panel grows over the picture only when it is asked to.
  const room = upright && model.unfolded ? 0.7 * model.height : panel.height;
  const hasExtras = model.extras.some(({ under }) => under === inHand);
  const detailsHeight = Math.min((upright ? 0.4 : 0.48) * room, hasExtras ? 330 : 230);
  const details = detailsCard(model, inHand, inHand !== main, panel.width, detailsHeight);
  const contents = scrolling(
    panel.width,
    details ? room - detailsHeight - 6 : room,
    mainOption(model, main, width),
    rows.map(row),
    folded.length > 0 && moreRow(model, folded.length, width),
    model.unfolded && folded.map(row),
  );
  // With a key of its own, each exhibit's card starts at its top.
  const role = { id: 'options', value: `${model.level.id}/${model.exhibit.id}` };
  return [card({ width: panel.width }, role, contents), ...(details ? [details] : [])];
}
