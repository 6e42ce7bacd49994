// Round marks that can move in every frame. They are drawn under the GUI's texture, which is too large to upload so often.
import type { Vec2, Vec3 } from '../optics/vec3';
import { fillDraw, fillPass } from '../render/fill';
import type { Size } from '../render/frame';
import type { Glsl } from '../render/glsl';
import type { Pass, Uniforms } from '../render/pass';
import knob from './knob.frag.glsl';
import type { Rect } from './nodes';
import standIn from './stand-in.frag.glsl';
import { STAND_IN_RADIUS } from './stray-handles';

/** Of the stick's radius. */
const KNOB = 0.48;

/** `base` is a middle and a radius, in the canvas's pixels from the bottom left. */
function discPass(fragment: Glsl, base: Vec3, { width, height }: Size, uniforms?: Uniforms): Pass {
  const [x, y, radius] = base;
  const corner = (side: number): Vec2 => [
    (2 * (x + side * radius)) / width - 1,
    (2 * (y + side * radius)) / height - 1,
  ];
  const draw = fillDraw(fragment, { base, ...uniforms });
  return {
    ...fillPass({ id: 'draw-a-disc', name: 'Draw a disc' }, 'Draws a moving part of the GUI.', null, draw),
    blend: 'over',
    scissor: [...corner(-1), ...corner(1)],
  };
}

/** `base` is in the canvas's pixels. */
export function stickPass(base: Rect, [right, down]: Vec2, size: Size): Pass {
  const radius = base.width / 2;
  const x = base.x + radius;
  const y = size.height - base.y - radius;
  const reach = (1 - KNOB) * radius;
  return discPass(knob, [x, y, radius], size, { disc: [x + reach * right, y - reach * down, KNOB * radius] });
}

/** At a UV from the top left. */
export function standInPass([u, v]: Vec2, size: Size): Pass {
  const { width, height } = size;
  return discPass(standIn, [u * width, (1 - v) * height, STAND_IN_RADIUS * Math.min(width, height)], size);
}
