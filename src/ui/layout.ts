import { dividerCards, legendCard, loupeCards, meterCard, pairCards, progressCard, tagCards } from './compare-cards';
import { adviceCard, helpCard, menuCard, toolbarCard } from './menus';
import { isCompact, type GuiModel } from './model';
import { optionsCard } from './panel';
import { COLOURS } from './theme';
import type { Card, Rect } from './widgets';

const EDGE = 8;
const PANEL_WIDTH = 322;
export const STICK_RADIUS = 52;

function stickCards([right, down]: GuiModel['stick'], { x, y, height }: Rect): Card[] {
  const disc = (key: string, radius: number, colour: string, shift: number): Card => ({
    ...{ key, colour, radius, widgets: [], contentHeight: 0, passive: true, width: 2 * radius, height: 2 * radius },
    x: x + 10 + STICK_RADIUS + right * shift - radius,
    y: y + height - 4 - STICK_RADIUS + down * shift - radius,
  });
  return [disc('stick', STICK_RADIUS, 'rgba(14, 17, 26, 0.55)', 0), disc('knob', 23, COLOURS.quiet, STICK_RADIUS - 23)];
}

function comparisonCards(model: GuiModel, free: Rect): Card[] {
  const { view, divider } = model.state;
  if (view === 'single')
    return model.meterOn && model.labels.left.cost ? [{ ...meterCard(model, free.width), x: free.x, y: free.y }] : [];
  if (view === 'pair') return [...loupeCards(model), ...pairCards(model)];
  if (view === 'difference') return [...loupeCards(model), ...tagCards(model, free, free.x + free.width / 2)];
  const tags = tagCards(model, free, divider * model.width, [divider > 0, divider < 1]);
  return [...dividerCards(model, free), ...loupeCards(model), ...tags];
}

/** Places every card, from back to front. */
export function layOut(model: GuiModel): Card[] {
  const { width, height, state } = model;
  const compact = isCompact(model);
  const upright = compact && height > 0.8 * width;
  // What is still uncovered. Each card takes its room from it.
  const free: Rect = {
    x: EDGE,
    y: EDGE,
    width: width - 2 * EDGE,
    height: height - 2 * EDGE,
  };
  const atTop = (card: Card): Card => {
    const placed = { ...card, x: free.x, y: free.y };
    free.y = free.y + card.height + EDGE;
    free.height = free.height - card.height - EDGE;
    return placed;
  };
  const atBottom = (card: Card, x = free.x): Card => {
    free.height -= card.height + EDGE;
    return { ...card, x, y: free.y + free.height + EDGE };
  };

  const cards: Card[] = [];
  if (upright) cards.push(atBottom(optionsCard(model, free.width, 0.42 * height)));
  else {
    const panel = optionsCard(model, Math.min(PANEL_WIDTH, free.width / 2 + 60), height - 2 * EDGE);
    cards.push({ ...panel, x: width - EDGE - panel.width, y: EDGE });
    free.width -= panel.width + EDGE;
  }
  if (free.width < 200) return cards;
  if (!model.embedded) cards.unshift(atTop(menuCard(model, free.width, free.height)));
  if (!compact && !model.embedded && !model.touring) cards.push(atBottom(toolbarCard(model, free.width)));
  if (model.device === 'touch' && free.height > 2.2 * STICK_RADIUS) {
    cards.push(...stickCards(model.stick, free));
    free.height -= 2 * STICK_RADIUS + EDGE;
  }
  if (!model.menuOpen || !compact) {
    if (state.view === 'difference') cards.push(atBottom(legendCard(model, free.width)));
    if (model.progress) cards.push(atBottom(progressCard(model.progress, free.width)));
    if (model.advice && free.height > 60)
      cards.push((upright ? atTop : atBottom)(adviceCard(model.advice, free.width)));
    cards.unshift(...comparisonCards(model, free));
  }
  return model.helpOpen ? [helpCard(model)] : cards;
}
