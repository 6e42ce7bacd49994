import type { Vec2 } from '../optics/vec3';
import { fillDraw, fillPass } from '../render/fill';
import type { Size } from '../render/frame';
import type { Pass } from '../render/pass';
import fragment from './knob.frag.glsl';
import type { Rect } from './nodes';

/** Of the stick's radius. */
const KNOB = 0.48;

/** The knob moves with every touch, so it is no part of the GUI's texture. `base` is in the canvas's pixels. */
export function knobPass(base: Rect, [right, down]: Vec2, { width, height }: Size): Pass {
  const radius = (KNOB * base.width) / 2;
  const reach = base.width / 2 - radius;
  const x = base.x + base.width / 2 + reach * right;
  const y = height - (base.y + base.height / 2 + reach * down);
  const corner = (side: number): Vec2 => [
    (2 * (x + side * radius)) / width - 1,
    (2 * (y + side * radius)) / height - 1,
  ];
  const draw = fillDraw(fragment, { disc: [x, y, radius] });
  return {
    ...fillPass({ id: 'draw-the-knob', name: 'Draw the knob' }, 'Draws the touch stick’s knob.', null, draw),
    blend: 'over',
    scissor: [...corner(-1), ...corner(1)],
  };
}
