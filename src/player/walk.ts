import { contains } from '../optics/bounds';
import { clamp } from '../optics/scalar';
import { along, distance, mix, UP, type Vec3 } from '../optics/vec3';
import { floorAndCeiling, pushOut, type Terrain } from './colliders';
import { headingOf, rightOf, type Gaze } from './gaze';
import type { Intent } from './intent';

export const EYE_HEIGHT = 1.65;
export const STEP_HEIGHT = 0.36;
const HEAD_ROOM = 0.15;
const GRAVITY = 14;
const JUMP_SPEED = 4.8;
const CLIMB_SPEED = 2.2;
/** How fast the eye follows the feet up or down a step. */
const STEP_SPEED = 4;

export interface Walker {
  eye: Vec3;
  upSpeed: number;
  /** Standing on something, with the eye at its full height. */
  settled: boolean;
}

/** Where a stride on the level leads, if nothing is in the way. */
export const strideFrom = (eye: Vec3, gaze: Gaze, { move }: Intent, metres: number): Vec3 =>
  along(along(eye, headingOf({ yaw: gaze.yaw, pitch: 0 }), move[1] * metres), rightOf(gaze), move[0] * metres);

/** One short step in time: short enough that a running body cannot cross a wall. */
export function walk(
  terrain: Terrain,
  { eye, upSpeed }: Walker,
  gaze: Gaze,
  intent: Intent,
  speed: number,
  seconds: number,
): Walker {
  const [standingOn] = floorAndCeiling(terrain, eye, eye[1] - EYE_HEIGHT + STEP_HEIGHT);
  // A flight can leave the eye lower over the floor than a body is tall.
  const [underEye] = floorAndCeiling(terrain, eye, eye[1]);
  const crouched = standingOn === -Infinity && underEye > -Infinity;
  const feet = Math.max(eye[1] - EYE_HEIGHT, crouched ? underEye : standingOn);

  const stride = speed * seconds;
  const ahead = strideFrom(eye, gaze, intent, stride);
  const clear = pushOut(terrain, ahead, feet + STEP_HEIGHT, feet + EYE_HEIGHT + HEAD_ROOM);
  // A body that starts inside something is eased out of it.
  const eased = mix(eye, clear, Math.min(1, (2 * stride) / distance(eye, clear) || 0));
  // Nobody steps off the edge of the ground.
  const next: Vec3 = floorAndCeiling(terrain, eased, eye[1])[0] > -Infinity ? eased : [...eye];
  const isStopped = distance(ahead, next) > 0.5 * distance(ahead, eye) + 1e-6;
  if (isStopped && terrain.water && contains(terrain.water, [next[0], feet, next[2]]))
    return { eye: along(next, UP, CLIMB_SPEED * seconds), upSpeed: -1e-9, settled: false };
  const [floor, ceiling] = floorAndCeiling(terrain, next, feet + STEP_HEIGHT);
  const above = eye[1] - (floor + EYE_HEIGHT);

  const grounded = upSpeed === 0 && above <= STEP_HEIGHT;
  if (grounded && !(intent.rise > 0 && Math.abs(above) < 0.05)) {
    const limit = (STEP_SPEED + speed) * seconds;
    next[1] -= clamp(above, -limit, limit);
    return { eye: next, upSpeed: 0, settled: Math.abs(above) <= limit };
  }
  let rising = (grounded ? JUMP_SPEED : upSpeed) - GRAVITY * seconds || -1e-9;
  next[1] += rising * seconds;
  if (next[1] > ceiling - HEAD_ROOM && rising > 0) {
    next[1] = eye[1];
    rising = -1e-9;
  }
  if (rising < 0 && next[1] <= floor + EYE_HEIGHT) {
    return { eye: [next[0], Math.min(eye[1], floor + EYE_HEIGHT), next[2]], upSpeed: 0, settled: false };
  }
  return { eye: next, upSpeed: rising, settled: false };
}
