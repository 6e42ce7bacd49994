import { transformDirection } from '../../optics/mat4';
import { along, cross, dot, normalize, subtract, UP, type Vec3 } from '../../optics/vec3';
import { NEAR, type View } from '../view';
import type { Label } from './notes';

/** The height of a line of text with its outline, in heights of its label. */
export const LINE_HEIGHT = 0.68;

/** Where a label lies in the plane that it is written in: its board, or the screen at one metre. */
function positionOf({ at, right }: Label, view: View): { x: number; y: number; depth: number; up: Vec3 } {
  if (right) return { x: dot(at, right), y: at[1], depth: 1, up: UP };
  const across = normalize(transformDirection(view.rays, [1, 0, 0]));
  const up = normalize(transformDirection(view.rays, [0, 1, 0]));
  const offset = subtract(at, view.eye);
  const depth = dot(offset, cross(up, across));
  return { x: dot(offset, across) / depth, y: dot(offset, up) / depth, depth, up };
}

/** Moves each label up or down, as little as clears those before it in the same plane. `widthOf` is in heights. */
export function spreadLabels(labels: Label[], view: View, widthOf: (text: string) => number): Label[] {
  const placed: { plane?: string; x: number; y: number; width: number; height: number; depth: number }[] = [];
  return labels.map((label) => {
    const { depth, up, ...position } = positionOf(label, view);
    if (depth < NEAR) return label;
    const size = label.height / depth;
    const plane = label.right?.join();
    const own = { ...position, plane, width: size * widthOf(label.text), height: size * LINE_HEIGHT, depth };
    // A label that is twice as far away belongs to another exhibit, and is most likely hidden.
    const taken = placed
      .filter((other) => other.plane === plane && Math.abs(Math.log2(other.depth / depth)) < 1)
      .filter((other) => Math.abs(other.x - own.x) < (other.width + own.width) / 2)
      .map(({ y, height }) => [y - (height + own.height) / 2, y + (height + own.height) / 2]);
    const [y] = [own.y, ...taken.flat()]
      .filter((candidate) => taken.every(([low, high]) => candidate <= low || candidate >= high))
      .sort((a, b) => Math.abs(a - own.y) - Math.abs(b - own.y));
    placed.push({ ...own, y });
    return y === own.y ? label : { ...label, at: along(label.at, up, (y - own.y) * depth) };
  });
}
