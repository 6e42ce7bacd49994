import { TAU, times } from '../../../src/optics/scalar';
import { along, cross, normalize, subtract, type Vec2, type Vec3 } from '../../../src/optics/vec3';
import { loft } from '../kit/surface/loft';
import type { Shell, Surface } from '../kit/surface/shell';
import type { Weights } from './weights';

/** A shell that follows the skeleton. */
export interface Part extends Shell {
  weightsAt: (point: Vec3) => Weights;
}

/** Picks one of two values: the first for the fine mesh, the second for the coarse one. */
export type Detail = <T>(fine: T, coarse: T) => T;

/** A place along a sweep. The section's thickness lies along `facing`, and its width square to that. */
export interface Station {
  centre: Vec3;
  facing: Vec3;
  halfWidth: number;
  halfThickness: number;
}

export const circle = (sides: number): Vec2[] =>
  times(sides, (i) => [Math.cos((TAU * i) / sides), Math.sin((TAU * i) / sides)]);

/** A flat band with rounded edges. */
export const BAND: Vec2[] = [
  [1, 0],
  [0.88, 0.7],
  [0.55, 1],
  [-0.55, 1],
  [-0.88, 0.7],
  [-1, 0],
  [0, -1],
];

/** Draws a section along the stations for t from 0 to 1, in `steps` steps. */
export function sweep(section: Vec2[], steps: number, stationAt: (t: number) => Station): Surface {
  const stations = times(steps + 1, (i) => stationAt(i / steps));
  const rings = stations.map(({ centre, facing, halfWidth, halfThickness }, i) => {
    const heading = subtract(stations[Math.min(steps, i + 1)].centre, stations[Math.max(0, i - 1)].centre);
    const across = normalize(cross(heading, facing));
    const out = normalize(cross(across, heading));
    return section.map(([u, v]) => along(along(centre, across, u * halfWidth), out, v * halfThickness));
  });
  return loft(rings, 80);
}
