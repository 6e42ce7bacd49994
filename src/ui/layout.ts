import { Control } from '@babylonjs/gui/2D/controls/control';
import { t } from '../language/t';
import { isQuestion } from '../state/state';
import { comparisonCards, legendCard, meterTag } from './compare-cards';
import { helpCard } from './help';
import type { GuiModel } from './model';
import { at, nodesOf, stack, type Child, type Node, type Rect } from './nodes';
import { panelCards } from './panel';
import { placesMenu } from './places-menu';
import { stickNodes } from './stick';
import { adviceTag, crosshair, editedTag, passTag, progressTag } from './tags';
import { topBar } from './top-bar';
import { EDGE, STICK_RADIUS, zonesOf } from './zones';

function cards(model: GuiModel): Child {
  const { height, state, labels, progress, advice } = model;
  const zones = zonesOf(model);
  const { bar, panel, free, upright, compact } = zones;
  const fromTop = ({ x, y, width }: Rect, ...children: Child[]): Node =>
    stack({ ...at({ x, y, width }), spacing: 6 }, ...children);
  const fromBottom = (zone: Rect, ...children: Child[]): Node =>
    stack(
      {
        ...at({ x: zone.x, y: zone.y + zone.height - height, width: zone.width }),
        spacing: 6,
        verticalAlignment: Control.VERTICAL_ALIGNMENT_BOTTOM,
      },
      ...children,
    );
  // The panel would show a question's answer among its buttons.
  const options = (): Child =>
    panel && !isQuestion(state.tour) && (upright ? fromBottom : fromTop)(panel, panelCards(model, { ...zones, panel }));
  if (free.width < 150) return !model.withoutControls && options();

  // What is said in passing goes where the subject is not: under the panel, or beside the stick.
  const besideStick = upright &&
    zones.stick && { ...zones.stick, x: free.x + 2 * STICK_RADIUS + EDGE, width: free.width - 2 * STICK_RADIUS - EDGE };
  const margin = besideStick || (compact ? undefined : panel);
  const aside = margin ?? free;
  const showsLegend = state.view === 'difference';
  const legendZone = model.touring || (!compact && height >= 700) ? aside : free;
  const legend = showsLegend && legendCard(model, Math.min(legendZone.width, 400));
  const ofThePicture = [
    comparisonCards(model, free),
    fromTop(
      free,
      model.pass && passTag(model.pass, free.width),
      state.view === 'single' && [
        labels.edited && editedTag(labels.edited, free.width),
        state.cost && labels.left.cost && meterTag(model, free.width),
      ],
    ),
  ];
  if (model.withoutControls) return [ofThePicture, fromBottom(legendZone, legend)];

  const top = bar.height ? topBar(model, bar) : undefined;
  return [
    ofThePicture,
    fromBottom(
      showsLegend ? legendZone : aside,
      legend,
      progress && progressTag(progress, aside.width),
      model.isNewlyLowered &&
        adviceTag(t('Lower quality while the picture moves. Pause for full quality.'), aside.width),
      advice && margin && !model.isNewlyLowered && !model.unfolded && adviceTag(advice, margin.width),
    ),
    zones.stick && stickNodes(zones.stick, model.climbs),
    top?.cards,
    options(),
    top?.hanging,
    model.menu === 'places' && placesMenu(model),
    model.menu === 'help' && helpCard(model),
  ];
}

/** What is still said with the GUI hidden. Nobody must take an edit's picture for the technique's. */
function whileHidden({ width, labels, caption }: GuiModel): Node {
  const room = width - 2 * EDGE;
  return stack(
    { ...at({ x: EDGE, y: EDGE, width: room }), spacing: 6 },
    labels.edited && editedTag(labels.edited, room),
    caption && adviceTag(caption, room),
  );
}

/** Every card, from back to front. */
export const layOut = (model: GuiModel): Node[] =>
  nodesOf([
    model.hidden && model.menu !== 'help' ? whileHidden(model) : cards(model),
    model.pointerLocked && crosshair(model.width, model.height),
  ]);
