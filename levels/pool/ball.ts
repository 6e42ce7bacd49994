// The ball as a toy: it can be dragged, pushed under and dropped. Left alone, it goes back to its own slow drift.
import type { Ripples } from '../../materials/water/ripples';
import type { Drag } from '../../src/level/stage';
import { distanceToPlane, missOf, planeThrough } from '../../src/optics/planes';
import { clamp } from '../../src/optics/scalar';
import { add, along, distance, length, normalize, scale, subtract, type Vec3 } from '../../src/optics/vec3';
import { POOL, STAIRS, STEPS } from './layout';

export const BALL_RADIUS = 0.4;
/** Its centre floats this far over still water. */
export const FLOAT_METRES = 0.12;
const GRAVITY = 9.81;
const STEP_SECONDS = 1 / 120;
/** The water's drag on a ball that is all under, a second for each metre a second of its speed, and at no speed. */
const DRAG = { quadratic: 5, linear: 9 };
/** The fraction of the way home that it drifts in a second. */
const HOMING = 0.25;
/** Stirs the water each time that it has moved this far through the surface. */
const STIR_METRES = 0.07;

/** The fraction of the ball's volume that is under still water: a spherical cap. */
function wetFraction(height: number): number {
  const depth = clamp((BALL_RADIUS - height) / (2 * BALL_RADIUS));
  return depth * depth * (3 - 2 * depth);
}

function inPool([x, y, z]: Vec3): Vec3 {
  const inside = (value: number, half: number): number => clamp(value, BALL_RADIUS - half, half - BALL_RADIUS);
  const step = STEPS.findLast((each) => each.z < z + BALL_RADIUS && each.z < POOL[2] - STAIRS.run);
  return [inside(x, POOL[0]), clamp(y, (step?.y ?? -POOL[1]) + BALL_RADIUS, 3), inside(z, POOL[2] - STAIRS.run)];
}

export class Ball {
  /** Left out while it is on its own drift. */
  private free?: { position: Vec3; velocity: Vec3; time: number; isHeld: boolean; stirredAt: Vec3 };

  /** `driftAt` is where it is if nobody has touched it. */
  constructor(
    private readonly ripples: Pick<Ripples, 'drop'>,
    private readonly driftAt: (time: number) => Vec3,
  ) {}

  /** Where it would be on still water, unless it is on its own drift. */
  get position(): Vec3 | undefined {
    return this.free?.position;
  }

  advance(time: number): void {
    // After a long gap, only the last second is played.
    if (this.free) this.free.time = Math.max(this.free.time, time - 1);
    while (this.free && !this.free.isHeld && this.free.time + STEP_SECONDS <= time) this.step(this.free);
  }

  /** It moves in the upright plane that faces the eye. */
  grab(eye: Vec3, start: Vec3, now: number): Drag | undefined {
    const centre = this.position ?? this.driftAt(now);
    if (missOf(eye, start, centre) > BALL_RADIUS) return undefined;
    const plane = planeThrough(centre, normalize([start[0], 0.2 * start[1], start[2]]));
    const onPlane = (direction: Vec3): Vec3 =>
      along(eye, direction, clamp(distanceToPlane(plane, eye, direction), 0, 30));
    const offset = subtract(centre, onPlane(start));
    return {
      move: (_eye, direction, time) => {
        const position = inPool(add(onPlane(direction), offset));
        this.free = { position, velocity: [0, 0, 0], time, isHeld: true, stirredAt: this.free?.stirredAt ?? centre };
        this.stir(this.free);
      },
      end: (time) => void (this.free &&= { ...this.free, time, isHeld: false }),
    };
  }

  forget(): void {
    this.free = undefined;
  }

  private step(free: NonNullable<Ball['free']>): void {
    const { position, velocity } = free;
    // Archimedes: the lift goes with the volume under water, and matches the weight where the ball floats.
    const wet = wetFraction(position[1]);
    const lift = GRAVITY * (wet / wetFraction(FLOAT_METRES) - 1);
    const kept = Math.exp(-STEP_SECONDS * wet * (DRAG.linear + DRAG.quadratic * length(velocity)));
    free.velocity = scale(along(velocity, [0, lift, 0], STEP_SECONDS), kept);
    const home = this.driftAt((free.time += STEP_SECONDS));
    const drifted = add(position, subtract(home, this.driftAt(free.time - STEP_SECONDS)));
    const homeward: Vec3 = [home[0] - position[0], 0, home[2] - position[2]];
    free.position = inPool(along(along(drifted, homeward, HOMING * STEP_SECONDS), free.velocity, STEP_SECONDS));
    this.stir(free);
    if (distance(free.position, home) + length(free.velocity) < 0.003) this.free = undefined;
  }

  /** Sinking pushes water out into a ring, and rising draws it in. Moving along leaves a wake. */
  private stir(free: NonNullable<Ball['free']>): void {
    const { position: [x, y, z], stirredAt, time } = free; // prettier-ignore
    if (distance(free.position, stirredAt) < STIR_METRES) return;
    free.stirredAt = free.position;
    const wake = Math.abs(y) < BALL_RADIUS && free.isHeld ? 0.02 : 0;
    const depth = 0.4 * (wetFraction(y) - wetFraction(stirredAt[1])) + wake;
    if (Math.abs(depth) > 0.004) this.ripples.drop(x, z, 1.3 * BALL_RADIUS, depth, time);
  }
}
