import { t } from '../language/t';
import type { Curve, Extra } from '../level/extras';
import { compareWithAnother, TRUTH } from '../state/comparison';
import { captionOf, offeredValues } from '../state/options';
import { isSolving } from '../state/state';
import { buttonRows, type ButtonSpec } from './buttons';
import type { GuiModel } from './model';
import { box, card, LEFT, line, nodesOf, paragraph, RIGHT, type Child, type Node } from './nodes';
import { controlOf } from './option-controls';
import { PADDING, scrolling } from './scrolling';
import { widthOf } from './text';
import { COLOURS, FONTS } from './theme';

const PLOT_HEIGHT = 68;

function compareButtons({ level, state, actions }: GuiModel, id: string): ButtonSpec[] {
  const option = level.options[id];
  if (option.kind === 'range') return [];
  const small = { id: `compare:${id}`, font: FONTS.small };
  const another = { ...small, value: 'another', press: () => actions.compare(compareWithAnother(state, id, option)) };
  const truth = { ...small, value: 'truth', press: () => actions.compare({ ...TRUTH, compared: id, playing: false }) };
  const end = { ...small, value: 'end', press: () => actions.change({ view: 'single' }) };
  const comparing = state.view !== 'single';
  return [
    ...(offeredValues(option).length > 1 ? [{ ...another, text: comparing ? t('Next value') : t('Compare') }] : []),
    ...(option.imitates ? [{ ...truth, text: comparing ? t('Ray tracing') : t('With ray tracing') }] : []),
    ...(comparing ? [{ ...end, text: t('End') }] : []),
  ];
}

function plot(curves: Curve[], [from, to]: string[], fullWidth: number): Node {
  const height = PLOT_HEIGHT;
  const width = fullWidth - 10 - Math.max(68, ...curves.map(({ label }) => widthOf(label, FONTS.small)));
  const paint = (context: CanvasRenderingContext2D): void => {
    for (const { points, colour, bold } of curves) {
      context.beginPath();
      for (const [x, y] of points) context.lineTo(x * width, 2 + (1 - y) * (height - 4));
      Object.assign(context, { strokeStyle: colour, lineWidth: bold ? 3.5 : 1.3 }).stroke();
    }
  };
  const axis = { top: height, width, height: 16 };
  return box(
    { height: height + axis.height },
    {},
    box({ width, height, background: '#05070c' }),
    box({ width, height }, { paint }),
    curves.map(({ label, colour }, i) =>
      line(label, FONTS.small, colour, { ...LEFT, left: width + 8, top: 17 * i, height: 17 }),
    ),
    line(from, FONTS.small, COLOURS.quiet, { ...LEFT, ...axis }),
    line(to, FONTS.small, COLOURS.quiet, { ...RIGHT, ...axis }),
  );
}

function extraNodes(model: GuiModel, extra: Extra, width: number): Child {
  if (extra.kind === 'plot') return plot(extra.curves, extra.axis, width);
  if (extra.kind !== 'save')
    return paragraph(extra.text, extra.kind === 'note' ? FONTS.hint : FONTS.label, COLOURS.versus);
  const press = (): void => model.actions.save(extra.target, extra.file);
  return buttonRows(model, [{ id: 'save', text: extra.label, font: FONTS.small, press }], width, 28);
}

/** The option in hand: its values if its row has no room for them, what to look for, and how to compare it. */
export function detailsCard(
  model: GuiModel,
  id: string,
  isRow: boolean,
  cardWidth: number,
  maxHeight: number,
): Node | undefined {
  const option = model.level.options[id];
  const width = cardWidth - 2 * PADDING;
  const [, hint] = captionOf(option, model.state.options[id]);
  const comparisons = compareButtons(model, id);
  // A slide has no option in hand, until the lecturer takes one.
  const isAbout = (other: string): boolean =>
    model.touring && !model.inHand ? model.highlighted.includes(other) : other === id;
  // A hint could give away the answer to a tour's question, or to an exercise.
  const contents = nodesOf([
    isRow &&
      option.kind !== 'toggle' && [paragraph(option.label, FONTS.button, COLOURS.accent), controlOf(model, id, width)],
    !model.touring && !isSolving(model.state) && paragraph(hint, FONTS.hint, COLOURS.text),
    model.extras.filter(({ under }) => isAbout(under)).map((extra) => extraNodes(model, extra, width)),
    !model.touring && comparisons.length > 0 && buttonRows(model, comparisons, width, 28),
  ]);
  return contents.length
    ? card({ width: cardWidth }, { id: 'details' }, scrolling(cardWidth, maxHeight, contents))
    : undefined;
}
