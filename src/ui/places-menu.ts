import { Image } from '@babylonjs/gui/2D/controls/image';
import { t } from '../language/t';
import { courseTourId } from '../level/course';
import type { Level } from '../level/level';
import { offered } from '../state/options';
import { buttonRows, pressable } from './buttons';
import type { GuiModel } from './model';
import { at, box, card, flex, LEFT, line, node, padded, paragraph, type Node } from './nodes';
import { PADDING, scrolling } from './scrolling';
import { fitted, heightOf } from './text';
import { COLOURS, FONTS } from './theme';
import { BAR_HEIGHT, EDGE } from './zones';

const TILE = { width: 236, pictureHeight: 104 };
const GAP = 5;

/** A level's picture, its digit and title, and what it teaches. */
function tile(model: GuiModel, level: Level, width: number, height: number): Node {
  const { pictureHeight } = TILE;
  const title = `${model.levels.indexOf(level) + 1}  ${level.title}`;
  const current = level === model.level;
  const press = (): void => {
    model.actions.open(undefined);
    model.actions.enter(level);
  };
  return pressable(
    model,
    { id: 'level', value: level.id, press },
    { width, height, background: COLOURS.button, color: current ? COLOURS.accent : COLOURS.none },
    level.picture &&
      box(
        { ...at({ x: 4, y: 4, width: width - 8, height: pictureHeight }), cornerRadius: 5, clipChildren: true },
        {},
        // It keeps its shape, and is cropped at the sides.
        node(Image, {
          source: level.picture,
          ...at({ x: (width - TILE.width - 8) / 2, width: TILE.width, height: pictureHeight }),
        }),
      ),
    line(title, fitted(title, FONTS.label, width - 16), COLOURS.accent, {
      ...LEFT,
      ...padded(8, 0),
      top: pictureHeight + 7,
      height: 22,
    }),
    paragraph(level.summary, FONTS.hint, COLOURS.text, { ...padded(8, 0), top: pictureHeight + 30 }),
  );
}

/** The exhibits of this level, and all the levels. */
export function placesMenu(model: GuiModel): Node {
  const { level, levels, actions } = model;
  const width = Math.min(model.width - 2 * EDGE, 4 * (TILE.width + GAP) - GAP + 2 * PADDING);
  const inner = width - 2 * PADDING;
  const columns = Math.ceil((inner + GAP) / (TILE.width + GAP));
  const tileWidth = Math.floor((inner + GAP) / columns - GAP);
  const summaries = levels.map(({ summary }) => heightOf(summary, FONTS.hint, tileWidth - 16));
  const tileHeight = TILE.pictureHeight + 38 + Math.max(...summaries);
  const exhibits = offered(level.exhibits).map((exhibit) => ({
    ...{ id: 'exhibit', value: exhibit.id, text: exhibit.title, selected: exhibit === model.exhibit },
    press: () => (actions.open(undefined), actions.goTo(exhibit)),
  }));
  const tours = model.tours.map((text, i) => ({
    ...{ id: 'tour', value: courseTourId(i), text: `${i + 1}. ${text}` },
    press: () => (actions.open(undefined), actions.change({ tour: courseTourId(i) })),
  }));
  const heading = (text: string): Node => line(text, FONTS.button, COLOURS.quiet, { ...LEFT, height: 24 });
  const tiles = Array.from({ length: Math.ceil(levels.length / columns) }, (_, row) =>
    flex(
      { height: tileHeight, flexWrap: 'nowrap' },
      levels.slice(row * columns, (row + 1) * columns).map((each) => tile(model, each, tileWidth, tileHeight)),
    ),
  );
  const y = EDGE + BAR_HEIGHT + 4;
  return card(
    { ...at({ x: EDGE, y, width }), background: COLOURS.menu },
    { id: 'levels', card: 'menu' },
    scrolling(
      width,
      model.height - y - EDGE,
      tours.length > 0 && [heading(t('Tours of this course')), buttonRows(model, tours, inner, 36)],
      heading(t('Exhibits in {level}', { level: level.title })),
      buttonRows(model, exhibits, inner, 36),
      heading(t('Levels')),
      tiles,
    ),
  );
}
