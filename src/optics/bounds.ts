import { transformPoint, type Mat4 } from './mat4';
import { times } from './scalar';
import { mix, type Vec3 } from './vec3';

/** A box along the axes. */
export interface Bounds {
  min: Vec3;
  max: Vec3;
}

export function boundsOf(positions: ArrayLike<number>): Bounds {
  const min: Vec3 = [Infinity, Infinity, Infinity];
  const max: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (let i = 0; i < positions.length; i++) {
    min[i % 3] = Math.min(min[i % 3], positions[i]);
    max[i % 3] = Math.max(max[i % 3], positions[i]);
  }
  return { min, max };
}

export const centreOf = ({ min, max }: Bounds): Vec3 => mix(min, max, 0.5);

export const contains = ({ min, max }: Bounds, point: Vec3): boolean =>
  point.every((value, axis) => value >= min[axis] && value <= max[axis]);

export const cornersOf = ({ min, max }: Bounds): Vec3[] =>
  times(8, (i) => [(i & 1 ? max : min)[0], (i & 2 ? max : min)[1], (i & 4 ? max : min)[2]]);

export const transformBounds = (m: Mat4, bounds: Bounds): Bounds =>
  boundsOf(cornersOf(bounds).flatMap((corner) => transformPoint(m, corner)));
