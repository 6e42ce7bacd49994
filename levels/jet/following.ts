// What the first view follows: the jet and its shadow.
import { transformPoint } from '../../src/optics/mat4';
import { TAU, times } from '../../src/optics/scalar';
import { along, type Vec3 } from '../../src/optics/vec3';
import { attitudeOf, placementOf } from './flight';
import { DEFAULT_LIGHT } from './layout';
import { options, type JetSettings } from './options';

/** A ring around the nose, the wings and the tail, and the tips of the fins. With corners, the view would jerk as they turn. */
const OUTLINE: Vec3[] = [
  ...times(24, (i): Vec3 => [5.7 * Math.sin((TAU * i) / 24), 0, 8.4 * Math.cos((TAU * i) / 24) - 0.6]),
  [-2, 3.3, -6.3],
  [2, 3.3, -6.3],
];

/** Whoever moves the light, the ground or the jet has to see it move, so the view then holds still and shows them all. */
const PLACING = ['flight', 'light', 'lightX', 'lightY', 'lightZ', 'groundTilt', 'showTriangles'] as const;

export function jetAndShadow(settings: JetSettings, time: number): Vec3[] | undefined {
  if (PLACING.some((id) => settings[id] !== options[id].default)) return undefined;
  const placement = placementOf(attitudeOf(settings, time));
  const jet = OUTLINE.map((point) => transformPoint(placement, point));
  return [...jet, ...jet.map((point) => along(point, DEFAULT_LIGHT, -point[1] / DEFAULT_LIGHT[1]))];
}
