import { IDENTITY, inverse, transformPoint, type Mat4 } from '../optics/mat4';
import { clamp } from '../optics/scalar';
import { along, type Vec3 } from '../optics/vec3';
import type { Camera } from '../state/state';
import type { Terrain } from './colliders';
import { fly, glide } from './fly';
import { cameraAt, gazeOf, headingOf, turned } from './gaze';
import { heightOverWalking, hover } from './hover';
import { isLooking, isMoving, type Intent } from './intent';
import { walk, type Walker } from './walk';

export type Mode = 'walk' | 'fly' | 'orbit';

export interface Surroundings {
  terrain: Terrain;
  /** Carries the terrain into the world. */
  ground?: Mat4;
  /** What to orbit. */
  centre: Vec3;
}

const WALK_SPEED = 3;
const RUN_FACTOR = 2.2;
const ORBIT_RADIANS_A_SECOND = 1.2;
const LANDING_METRES = 0.15;
const MAX_STRIDE = 0.12;

/** Turns intents into camera movement. A camera that was set from outside stays put until the player moves. */
export class Player {
  mode: Mode = 'walk';
  private body: Omit<Walker, 'eye'> = { upSpeed: 0, settled: true };
  /** Until the eye has come within this many metres of a walker's height, it hovers. */
  private landsWithin: number | undefined = LANDING_METRES;

  /** The camera has been set from outside, maybe in the air. */
  hold(): void {
    this.body = { upSpeed: 0, settled: true };
    this.landsWithin = LANDING_METRES;
  }

  setMode(mode: Mode): void {
    this.mode = mode;
    this.body = { upSpeed: 0, settled: mode !== 'walk' };
    // Whoever stops flying drops to the ground, if there is any under them.
    this.landsWithin = Number.MAX_VALUE;
  }

  /** The camera after `seconds`, or nothing if it has not changed. */
  step(camera: Camera, intent: Intent, seconds: number, around: Surroundings): Camera | undefined {
    const moving = isMoving(intent) || !this.body.settled;
    if (!moving && !isLooking(intent)) return undefined;
    if (this.mode === 'orbit') return orbit(camera, intent, seconds, around);
    const gaze = turned(gazeOf(camera), intent.look);
    gaze.metres = Math.max(gaze.metres, 2);
    if (!moving) return cameraAt(camera.position, gaze);

    const { terrain, ground = IDENTITY } = around;
    // Big levels are crossed faster.
    const pace = clamp((terrain.bounds.max[0] - terrain.bounds.min[0]) / 40, 1, this.mode === 'fly' ? 6 : 2);
    const speed = WALK_SPEED * pace * (intent.run ? RUN_FACTOR : 1);
    const steps = Math.max(1, Math.ceil(seconds * Math.max(60, speed / MAX_STRIDE)));
    let eye = transformPoint(inverse(ground), camera.position);
    for (let i = 0; i < steps; i++) {
      if (this.landsWithin && Math.abs(heightOverWalking(terrain, eye)) <= this.landsWithin)
        this.landsWithin = undefined;
      if (this.mode === 'fly') eye = fly(terrain, eye, gaze, intent, (speed * seconds) / steps);
      else if (this.landsWithin) {
        eye = hover(terrain, eye, gaze, intent, (speed * seconds) / steps);
        this.hold();
      } else ({ eye, ...this.body } = walk(terrain, { eye, ...this.body }, gaze, intent, speed, seconds / steps));
    }
    return cameraAt(transformPoint(ground, eye), gaze);
  }
}

/** Swings the camera about the centre. Dragging pulls the scene along; forward closes in. */
export function orbit({ position }: Camera, intent: Intent, seconds: number, around: Surroundings): Camera {
  const { terrain, centre, ground = IDENTITY } = around;
  const swing = ORBIT_RADIANS_A_SECOND * seconds;
  const gaze = turned(gazeOf({ position, target: centre }), [
    1.6 * intent.look[0] - swing * intent.move[0],
    1.6 * intent.look[1] - swing * intent.rise,
  ]);
  const metres = Math.max(1, gaze.metres * Math.exp(-0.12 * intent.zoom - seconds * intent.move[1]));
  const [from, to] = [position, along(centre, headingOf(gaze), -metres)].map((point) =>
    transformPoint(inverse(ground), point),
  );
  return { position: transformPoint(ground, glide(terrain, from, to)), target: centre };
}
