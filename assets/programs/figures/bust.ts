import type { Vec3 } from '../../../src/optics/vec3';
import { ellipsoid, intersection, roundCone, softAbs, union, type Field } from '../kit/surface/field';

/** A foot, a waist and a collar. */
const socle: Field = ([x, y, z]) => {
  const radius = Math.hypot(x, z);
  const foot = intersection(radius - 0.15, Math.abs(y - 0.012) - 0.028, 0.012);
  const collar = Math.hypot(radius - 0.08, y - 0.175) - 0.02;
  return union(union(foot, Math.max(radius - 0.07, Math.abs(y - 0.15) - 0.14), 0.07), collar, 0.015);
};
const chest = ellipsoid([0, 0.34, 0.005], [0.21, 0.17, 0.125]);
const shoulder = roundCone([0.03, 0.46, -0.025], 0.062, [0.205, 0.395, -0.015], 0.075);
const neck = roundCone([0, 0.45, -0.02], 0.078, [0, 0.64, 0], 0.066);
const skull = ellipsoid([0, 0.75, 0], [0.11, 0.12, 0.132]);
const cheeks = ellipsoid([0, 0.688, 0.038], [0.093, 0.104, 0.094]);
const chin = ellipsoid([0, 0.606, 0.096], [0.032, 0.024, 0.028]);
const socket = ellipsoid([0.046, 0.729, 0.138], [0.036, 0.02, 0.028]);
const eye = ellipsoid([0.044, 0.727, 0.1], [0.025, 0.013, 0.017]);
const nose = roundCone([0, 0.748, 0.122], 0.011, [0, 0.688, 0.146], 0.014);
const nostril = ellipsoid([0.014, 0.682, 0.131], [0.013, 0.011, 0.014]);
const upperLip = ellipsoid([0, 0.653, 0.12], [0.031, 0.009, 0.015]);
const lowerLip = ellipsoid([0, 0.639, 0.117], [0.025, 0.009, 0.015]);
const ear = ellipsoid([0.106, 0.712, 0], [0.013, 0.032, 0.02]);
const hair = ellipsoid([0, 0.768, -0.016], [0.126, 0.126, 0.15]);
const bun = ellipsoid([0, 0.78, -0.178], [0.062, 0.06, 0.058]);

/** A marble head and shoulders on a socle, 0.9 m high. It faces +z. */
export const bust: Field = (point) => {
  const p: Vec3 = [softAbs(point[0], 0.004), point[1], point[2]];
  const [x, y, z] = p;
  // A robe covers all below its neckline, and hangs in folds that follow that line.
  const belowNeckline = 0.41 + (5 * x * x) / (1 + 22 * x * x) - 0.25 * z - y;
  const robe = Math.min(Math.max(belowNeckline / 0.012, 0), 1) * (0.007 + 0.0035 * Math.cos(110 * belowNeckline));
  const body = intersection(union(chest(p), shoulder(p), 0.09) - robe, 0.2 + 2.1 * x * x - y, 0.02);
  const face = intersection(union(union(skull(p), cheeks(p), 0.03), chin(p), 0.04), -socket(p), 0.022);
  const features = Math.min(eye(p), union(nose(p), nostril(p), 0.012), upperLip(p), lowerLip(p), ear(p));
  // The hair is parted in the middle, and combed back in waves.
  const waves = 0.0035 * Math.cos(16 * Math.atan2(x, y - 0.7));
  const locks = intersection(union(hair(p), bun(p), 0.02) + waves, 0.745 + 0.62 * z - y + 0.2 * (0.1 - x), 0.016);
  const head = union(union(face, features, 0.014), locks, 0.008);
  return union(union(union(body, neck(p), 0.05), head, 0.025), socle(point), 0.02);
};
