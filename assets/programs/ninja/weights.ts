import { smoothstep } from '../../../src/optics/scalar';
import type { Vec3 } from '../../../src/optics/vec3';
import { leftward, trunk } from './body';
import { cowl, hood } from './head';
import { arm, aroundForearm, aroundShin } from './limbs';
import { JOINTS, type JointName, type Side } from './skeleton';

/** How much each joint moves a point. The fractions sum to 1. */
export type Weights = Partial<Record<JointName, number>>;

/** `from`, handing the fraction `t` over to `to`. */
export function blend(from: Weights, to: Weights, t: number): Weights {
  if (t <= 0) return from;
  if (t >= 1) return to;
  const names = Object.keys({ ...from, ...to }) as JointName[];
  return Object.fromEntries(names.map((name) => [name, (from[name] ?? 0) * (1 - t) + (to[name] ?? 0) * t]));
}

/** Starts with `first`, and hands over to each joint in turn by its fraction. */
const chain = (first: JointName, ...links: [JointName, number][]): Weights =>
  links.reduce((weights: Weights, [name, t]) => blend(weights, { [name]: 1 }, t), { [first]: 1 });

function armWeights(side: Side, left: Vec3): Weights {
  const { height } = aroundForearm(left);
  return chain(
    `upperArm${side}`,
    [`forearm${side}`, smoothstep(-0.06, 0.05, height)],
    [`forearmTwist${side}`, smoothstep(0.03, 0.17, height)],
    [`hand${side}`, smoothstep(0.22, 0.29, height)],
  );
}

function legWeights(side: Side, left: Vec3): Weights {
  return chain(
    `thigh${side}`,
    [`shin${side}`, smoothstep(-0.09, 0.08, aroundShin(left).height)],
    [`foot${side}`, smoothstep(0.15, 0.06, left[1])],
  );
}

export const spineWeights = ([, y]: Vec3): Weights =>
  chain('hips', ['spine', smoothstep(1.06, 1.2, y)], ['chest', smoothstep(1.18, 1.36, y)]);

/** Weights as a smooth function of position, so that whatever lies on the body moves with it. */
export function bodyWeights(p: Vec3): Weights {
  const [x, y, z] = p;
  const left = leftward(p);
  const side = x > 0 ? 'L' : 'R';
  if (y < 1.06 && left[0] < 0.45) {
    const seam = 0.005 + 0.075 * smoothstep(0.68, 0.86, y);
    const legs = blend(legWeights('R', left), legWeights('L', left), smoothstep(-seam, seam, x));
    // The seat stays with the hips lower down than the lap does.
    return blend({ hips: 1 }, legs, smoothstep(1.05, 0.81 + 0.4 * Math.min(z, 0.1), y));
  }
  const collar = smoothstep(0.06, 0.2, left[0]) * smoothstep(1.28, 1.46, y);
  const shouldered = blend(spineWeights(p), { [`shoulder${side}`]: 1 }, collar);
  const armed = blend(
    shouldered,
    armWeights(side, left),
    smoothstep(-0.06, 0.075, trunk(p) - arm(left)) * smoothstep(0.1, 0.2, left[0]),
  );
  const onHead = smoothstep(-0.03, 0.025, cowl(p) - hood(p)) * smoothstep(1.54, 1.6, y);
  const onNeck = smoothstep(1.5, 1.62, y + 0.2 * z) * smoothstep(0.17, 0.11, left[0]);
  return blend(blend(armed, { neck: 1 }, onNeck), { head: 1 }, onHead);
}

/** The four strongest joints, by number, and their weights as bytes that sum to 255. */
export function packWeights(weights: Weights): { joints: number[]; bytes: number[] } {
  const strongest = JOINTS.map(({ name }, joint) => ({ joint, weight: weights[name] ?? 0 }))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, 4);
  const total = strongest.reduce((sum, { weight }) => sum + weight, 0);
  const bytes = strongest.map(({ weight }) => Math.round((255 * weight) / total));
  bytes[0] = 255 - bytes[1] - bytes[2] - bytes[3];
  return { joints: strongest.map(({ joint }, k) => (bytes[k] > 0 ? joint : 0)), bytes };
}
