import { radians } from '../../../src/optics/scalar';
import { add, along, cross, mix, normalize, scale, subtract, type Vec3 } from '../../../src/optics/vec3';
import { mirrorX } from '../kit/surface/shell';

/** L is the figure's own left, +x. */
export type Side = 'L' | 'R';
export const SIDES: Side[] = ['L', 'R'];

type LimbJoint = 'shoulder' | 'upperArm' | 'forearm' | 'forearmTwist' | 'hand' | 'thigh' | 'shin' | 'foot';
type MiddleJoint = 'hips' | 'spine' | 'chest' | 'neck' | 'head' | 'tails' | 'tailTips' | 'sashEnds';
export type JointName = MiddleJoint | `${LimbJoint}${Side}`;

export interface Joint {
  name: JointName;
  parent?: JointName;
  /** Where the joint is in the rest pose, in model space. */
  rest: Vec3;
}

// Landmarks of the left side. The arms rest half raised, midway between the extremes they are posed in.
const ARM_DROOP = radians(30);
export const ARM_DIRECTION: Vec3 = [Math.cos(ARM_DROOP), -Math.sin(ARM_DROOP), 0];
export const SHOULDER: Vec3 = [0.205, 1.465, -0.01];
export const ELBOW = add(along(SHOULDER, ARM_DIRECTION, 0.285), [0, 0, -0.035]);
export const WRIST = add(along(ELBOW, ARM_DIRECTION, 0.26), [0, 0, 0.06]);
export const HIP: Vec3 = [0.095, 0.95, 0];
export const KNEE: Vec3 = [0.18, 0.53, 0.03];
export const ANKLE: Vec3 = [0.265, 0.095, -0.02];

export const FOREARM_DIRECTION = normalize(subtract(WRIST, ELBOW));
const BACK_OF_HAND = normalize(cross([0, 0, 1], FOREARM_DIRECTION));
export const THUMB_DIRECTION = cross(FOREARM_DIRECTION, BACK_OF_HAND);

/** A point given from the left wrist: towards the knuckles, out of the back of the hand, and towards the thumb. */
export const onHand = (forward: number, up: number, thumbward: number): Vec3 =>
  [WRIST, scale(FOREARM_DIRECTION, forward), scale(BACK_OF_HAND, up), scale(THUMB_DIRECTION, thumbward)].reduce(add);

/** How far the sword leans from square in the fist, towards the knuckles. */
export const GRIP_LEAN_RADIANS = radians(18);

/** A point or direction of the left side, carried over to `side`. */
export const onSide = (side: Side, left: Vec3): Vec3 => (side === 'L' ? left : mirrorX(left));

function limbs(side: Side): Joint[] {
  const joint = (name: LimbJoint, parent: JointName, left: Vec3): Joint => ({
    name: `${name}${side}`,
    parent,
    rest: onSide(side, left),
  });
  return [
    joint('shoulder', 'chest', [0.04, 1.46, -0.01]),
    joint('upperArm', `shoulder${side}`, SHOULDER),
    joint('forearm', `upperArm${side}`, ELBOW),
    joint('forearmTwist', `forearm${side}`, mix(ELBOW, WRIST, 0.5)),
    joint('hand', `forearm${side}`, WRIST),
    joint('thigh', 'hips', HIP),
    joint('shin', `thigh${side}`, KNEE),
    joint('foot', `shin${side}`, ANKLE),
  ];
}

/** Parents come before their children. */
export const JOINTS: Joint[] = [
  { name: 'hips', rest: [0, 1, 0] },
  { name: 'spine', parent: 'hips', rest: [0, 1.13, 0] },
  { name: 'chest', parent: 'spine', rest: [0, 1.27, 0] },
  { name: 'neck', parent: 'chest', rest: [0, 1.53, -0.01] },
  { name: 'head', parent: 'neck', rest: [0, 1.63, 0] },
  { name: 'tails', parent: 'head', rest: [0, 1.755, -0.125] },
  { name: 'tailTips', parent: 'tails', rest: [0, 1.755, -0.36] },
  { name: 'sashEnds', parent: 'hips', rest: [0.03, 1.07, 0.14] },
  ...SIDES.flatMap(limbs),
];

export const REST = Object.fromEntries(JOINTS.map(({ name, rest }) => [name, rest])) as Record<JointName, Vec3>;
