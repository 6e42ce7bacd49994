// The touch stick, and the buttons beside it.
import { icon, ICON_SIZE } from './icons';
import { at, box, type Node, type Rect } from './nodes';
import { COLOURS } from './theme';

const CLIMB_BUTTON = 48;

/** The stick's place among the cards, and over it the buttons that climb and sink. */
export function stickNodes(zone: Rect, climbs: boolean): Node[] {
  const inset = (CLIMB_BUTTON - ICON_SIZE) / 2;
  const climb = (value: number, row: number): Node =>
    box(
      {
        ...at({ x: zone.x + (zone.width - CLIMB_BUTTON) / 2, y: zone.y - row * (CLIMB_BUTTON + 6) }),
        ...{ width: CLIMB_BUTTON, height: CLIMB_BUTTON, cornerRadius: CLIMB_BUTTON / 2, background: COLOURS.card },
      },
      { id: 'climb', value, card: 'solid' },
      icon(value > 0 ? 'up' : 'down', COLOURS.text, inset, inset, 3),
    );
  return [box(at(zone), { id: 'stick', card: 'passive' }), ...(climbs ? [climb(1, 2), climb(-1, 1)] : [])];
}
