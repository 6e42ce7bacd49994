import { clamp } from '../optics/scalar';
import { along, UP, type Vec3 } from '../optics/vec3';
import { floorAndCeiling, pushOut, type Terrain } from './colliders';
import { headingOf, rightOf, type Gaze } from './gaze';
import type { Intent } from './intent';

/** How near a flying eye comes to a floor or a ceiling. */
const CLEARANCE = 0.2;

/** Moves a bodiless eye toward `to`, but not into anything. */
export function glide(terrain: Terrain, from: Vec3, to: Vec3): Vec3 {
  const next = pushOut(terrain, to, from[1] - CLEARANCE / 2, from[1] + CLEARANCE / 2);
  const [floor, ceiling] = floorAndCeiling(terrain, next, from[1]);
  next[1] = clamp(to[1], Math.max(floor, terrain.bounds.min[1]) + CLEARANCE, ceiling - CLEARANCE);
  return next;
}

export function fly(terrain: Terrain, eye: Vec3, gaze: Gaze, { move, rise }: Intent, metres: number): Vec3 {
  const ahead = along(along(eye, headingOf(gaze), move[1] * metres), rightOf(gaze), move[0] * metres);
  return glide(terrain, eye, along(ahead, UP, rise * metres));
}
