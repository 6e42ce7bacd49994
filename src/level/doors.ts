import { inverse, transformPoint } from '../optics/mat4';
import { modulo } from '../optics/scalar';
import type { Vec3 } from '../optics/vec3';
import type { Camera } from '../state/state';
import type { Level } from './level';
import { signFoot, type Sign } from './sign';

export const DOOR_WIDTH = 1.2;
export const DOOR_HEIGHT = 2.2;
/** A door may stand against a wall, so one has gone through it on coming this near. */
const THRESHOLD = 0.55;

export interface Door {
  foot: Sign;
  level: Level;
  leads: 'previous' | 'next';
}

/** The course's levels make a ring, so that it can be walked in either direction. */
export function doorsOf(levels: Level[], level: Level): Door[] {
  const ring = levels.filter((each) => each === level || !each.isLeftOut);
  if (ring.length < 2) return [];
  return (['previous', 'next'] as const).map((leads) => ({
    foot: level.doors[leads],
    level: ring[modulo(ring.indexOf(level) + (leads === 'next' ? 1 : -1), ring.length)],
    leads,
  }));
}

/** Whether a step goes in at the front of a door. It must be in view: nobody backs into one. */
export function entersDoor({ foot }: Door, from: Vec3, to: Camera): boolean {
  const [a, b, target] = [from, to.position, to.target].map((point) => transformPoint(inverse(signFoot(foot)), point));
  return (
    b[2] - target[2] > 0.5 * Math.abs(target[0] - b[0]) &&
    a[2] > 0 &&
    b[2] < Math.min(a[2], THRESHOLD) &&
    Math.abs(b[0]) < DOOR_WIDTH / 2 &&
    b[1] > 0 &&
    b[1] < DOOR_HEIGHT + 0.5
  );
}
