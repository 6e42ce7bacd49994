// The touch stick, and the buttons beside it.
import type { Vec2 } from '../optics/vec3';
import { fillDraw, fillPass } from '../render/fill';
import type { Size } from '../render/frame';
import type { Pass } from '../render/pass';
import { icon, ICON_SIZE } from './icons';
import fragment from './knob.frag.glsl';
import { at, box, type Node, type Rect } from './nodes';
import { COLOURS } from './theme';

/** Of the stick's radius. */
const KNOB = 0.48;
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

/** The knob moves with every touch, so the stick is drawn under the GUI's texture. `base` is in the canvas's pixels. */
export function stickPass(base: Rect, [right, down]: Vec2, { width, height }: Size): Pass {
  const radius = base.width / 2;
  const x = base.x + radius;
  const y = height - base.y - radius;
  const reach = (1 - KNOB) * radius;
  const corner = (side: number): Vec2 => [
    (2 * (x + side * radius)) / width - 1,
    (2 * (y + side * radius)) / height - 1,
  ];
  const draw = fillDraw(fragment, { base: [x, y, radius], disc: [x + reach * right, y - reach * down, KNOB * radius] });
  return {
    ...fillPass({ id: 'draw-the-stick', name: 'Draw the stick' }, 'Draws the touch stick and its knob.', null, draw),
    blend: 'over',
    scissor: [...corner(-1), ...corner(1)],
  };
}
