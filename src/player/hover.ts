// A viewpoint may be in the air, or close over the water. From there the player comes to the ground little by little.
import { contains } from '../optics/bounds';
import { clamp } from '../optics/scalar';
import { along, distance, UP, type Vec3 } from '../optics/vec3';
import { floorAndCeiling, type Terrain } from './colliders';
import { fly } from './fly';
import type { Gaze } from './gaze';
import type { Intent } from './intent';
import { EYE_HEIGHT, STEP_HEIGHT, strideFrom } from './walk';

/** Metres up or down for each metre walked. */
const SLOPE = 0.4;

/** How far the eye is above the height that it would have on foot. Over the edge of the ground, it is infinite. */
export function heightOverWalking(terrain: Terrain, eye: Vec3): number {
  const [underFeet] = floorAndCeiling(terrain, eye, eye[1] - EYE_HEIGHT + STEP_HEIGHT);
  const [underEye] = floorAndCeiling(terrain, eye, eye[1]);
  return eye[1] - EYE_HEIGHT - (underFeet > -Infinity ? underFeet : underEye);
}

/** One short step. Over water or over nothing, the eye keeps its height. */
export function hover(terrain: Terrain, eye: Vec3, gaze: Gaze, intent: Intent, metres: number): Vec3 {
  const { water } = terrain;
  const next = fly(terrain, eye, { ...gaze, pitch: 0 }, intent, metres);
  const most = SLOPE * metres * Math.hypot(...intent.move);
  if (intent.rise || !most) return next;
  if (water && contains(water, [eye[0], water.max[1], eye[2]])) {
    // Going against the pool's wall climbs it.
    const isStopped = distance(next, strideFrom(eye, gaze, intent, metres)) > 0.5 * metres;
    return along(next, UP, isStopped ? metres : 0);
  }
  const above = heightOverWalking(terrain, next);
  return above === Infinity ? next : along(next, UP, -clamp(above, -most, most));
}
