import type { Vec3 } from '../../../src/optics/vec3';
import type { Angles } from './posing';

export interface Foot {
  /** The point under the ankle, level with the sole. */
  at: Vec3;
  angles: Angles;
}

export interface Arm {
  /** The wrist, measured from the shoulder. */
  wrist: Vec3;
  /** The way the elbow points. */
  elbow: Vec3;
  /** The way a sword in this fist would point. */
  blade: Vec3;
}

/** One pose of the kata. Every direction and angle is in model space. */
export interface Stance {
  /** Seconds spent moving into the stance, and holding it. */
  seconds: [move: number, hold: number];
  hips: Vec3;
  pelvis: Angles;
  chest: Angles;
  head: Angles;
  footL: Foot;
  footR: Foot;
  armL: Arm;
  armR: Arm;
}

const planted = (x: number, z: number, turn: number): Foot => ({ at: [x, 0, z], angles: [turn, 0, 0] });
const arm = (wrist: Vec3, elbow: Vec3, blade: Vec3): Arm => ({ wrist, elbow, blade });

// From one stance to the next only one foot moves, so each footprint is shared.
const LEFT_WIDE = planted(0.54, 0.06, 42);
const LEFT_BEHIND = planted(0.3, -0.42, 45);
const RIGHT_WIDE = planted(-0.46, -0.02, -42);
const RIGHT_AHEAD = planted(-0.18, 0.14, -10);
const RIGHT_LUNGING = planted(-0.42, 0.42, -30);
const RIGHT_CENTRED = planted(-0.05, 0, -25);

const challenge: Stance = {
  seconds: [0.6, 1],
  hips: [-0.2, 0.735, 0],
  pelvis: [-6, 10, 4],
  chest: [-14, 10, -7],
  head: [4, 6, -1],
  footL: LEFT_WIDE,
  footR: RIGHT_WIDE,
  armL: arm([0.46, -0.1, 0.2], [0.3, -1, -0.4], [-0.3, 1, 0.2]),
  armR: arm([-0.2, 0.31, 0.1], [-1, -0.2, 0], [0.9, 0.25, 0.1]),
};

const guard: Stance = {
  seconds: [0.6, 0.6],
  hips: [-0.03, 0.84, -0.22],
  pelvis: [14, 6, 0],
  chest: [14, 6, 0],
  head: [0, 6, 0],
  footL: LEFT_BEHIND,
  footR: RIGHT_WIDE,
  armL: arm([-0.03, -0.08, 0.3], [0.5, -1, -0.1], [-0.6, 0.4, -0.5]),
  armR: arm([-0.16, -0.27, 0.35], [-0.2, -0.8, -0.5], [-0.5, 0.75, 0.45]),
};

const overhead: Stance = {
  seconds: [0.6, 0.5],
  hips: [0.06, 0.9, -0.15],
  pelvis: [8, -2, 0],
  chest: [-12, -8, -3],
  head: [0, 4, 0],
  footL: LEFT_BEHIND,
  footR: RIGHT_AHEAD,
  armL: arm([0.12, -0.05, 0.48], [0.6, -1, 0], [-0.7, 0.7, 0]),
  armR: arm([-0.08, 0.44, 0.14], [-0.8, 0, 0.7], [0.6, 0.5, -0.6]),
};

const downwardCut: Stance = {
  seconds: [0.4, 0.9],
  hips: [-0.19, 0.69, 0.1],
  pelvis: [-8, 18, 6],
  chest: [0, 26, 8],
  head: [-22, 6, 0],
  footL: LEFT_BEHIND,
  footR: RIGHT_LUNGING,
  armL: arm([0.45, 0, -0.28], [0.3, 0.6, -0.5], [0.4, -0.8, 0.4]),
  armR: arm([-0.27, -0.33, 0.33], [0, -1, -0.5], [-0.65, -0.1, 0.75]),
};

const windUp: Stance = {
  seconds: [0.7, 0.3],
  hips: [-0.04, 0.81, -0.17],
  pelvis: [22, 8, 0],
  chest: [48, 8, 0],
  head: [0, 5, 0],
  footL: LEFT_BEHIND,
  footR: RIGHT_WIDE,
  armL: arm([0.2, -0.36, 0], [0.2, 0, -1], [0.3, 0.6, 0.4]),
  armR: arm([0.38, 0.02, 0.2], [-0.5, -0.4, 1], [0.7, 0.55, -0.55]),
};

const sideSlash: Stance = {
  seconds: [0.4, 0.8],
  hips: [-0.19, 0.74, 0],
  pelvis: [-10, 10, 4],
  chest: [-18, 8, 14],
  head: [-32, 2, 0],
  footL: LEFT_WIDE,
  footR: RIGHT_WIDE,
  armL: arm([0.1, -0.3, 0.12], [1, 0.1, -0.7], [-0.3, 0.9, 0.2]),
  armR: arm([-0.52, 0.02, -0.13], [0.2, -0.6, -1], [-0.85, 0.35, 0.35]),
};

const lowStance: Stance = {
  seconds: [0.7, 0.7],
  hips: [0.33, 0.54, -0.08],
  pelvis: [6, 24, 0],
  chest: [-6, 26, 10],
  head: [-22, 4, 0],
  footL: LEFT_WIDE,
  footR: RIGHT_WIDE,
  armL: arm([0.46, 0.2, 0.04], [0.6, -0.7, -0.3], [-0.6, 0.6, 0.3]),
  armR: arm([-0.43, -0.2, 0.25], [0, -0.3, -1], [-0.8, 0.3, 0.5]),
};

const gather: Stance = {
  seconds: [0.6, 0],
  hips: [0.2, 0.87, 0],
  pelvis: [0, 8, 0],
  chest: [0, 8, 0],
  head: [0, 4, 0],
  footL: LEFT_WIDE,
  footR: RIGHT_CENTRED,
  armL: arm([0.2, -0.25, 0.28], [0.6, -0.6, -0.6], [-0.5, 0.8, 0]),
  armR: arm([-0.25, -0.25, 0.28], [-0.5, -0.7, -0.6], [-0.3, 0.9, 0.3]),
};

const crane: Stance = {
  seconds: [0.5, 0.8],
  hips: [-0.02, 0.98, 0.02],
  pelvis: [10, -4, 5],
  chest: [4, 3, 0],
  head: [10, 5, 0],
  footL: { at: [0.15, 0.47, 0.2], angles: [40, 42, 0] },
  footR: RIGHT_CENTRED,
  armL: arm([0.47, 0.16, 0.1], [0.1, -0.6, -1], [0, 0.3, 1]),
  armR: arm([-0.45, 0.17, 0.12], [-0.2, -1, -0.5], [-0.2, 1, 0.1]),
};

const kick: Stance = {
  seconds: [0.3, 0.4],
  hips: [-0.06, 0.98, 0],
  pelvis: [22, -14, 24],
  chest: [10, -4, 24],
  head: [42, 2, 6],
  footL: { at: [0.73, 1.22, 0.45], angles: [58, -62, 0] },
  footR: RIGHT_CENTRED,
  armL: arm([0.05, -0.1, 0.3], [1, -0.7, 0], [-0.7, 0.6, -0.3]),
  armR: arm([-0.45, -0.22, -0.04], [0.2, -1, -0.5], [-0.8, 0.55, 0.2]),
};

const landing: Stance = { ...gather, seconds: [0.6, 0] };

export const STANCES: Stance[] = [
  challenge,
  guard,
  overhead,
  downwardCut,
  windUp,
  sideSlash,
  lowStance,
  gather,
  crane,
  kick,
  landing,
];
