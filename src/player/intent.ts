import type { Vec2 } from '../optics/vec3';

/** What the player is asking for, whatever the device. */
export interface Intent {
  /** Right and forward, each from −1 to 1. */
  move: Vec2;
  /** Up, from −1 to 1. On foot, up is a jump. */
  rise: number;
  /** Radians to turn right and up, since the last reading. */
  look: Vec2;
  /** Notches of the wheel toward the target, since the last reading. */
  zoom: number;
  run: boolean;
}

export const NO_INTENT: Intent = { move: [0, 0], rise: 0, look: [0, 0], zoom: 0, run: false };

export function together(intents: Partial<Intent>[]): Intent {
  const sum = (part: (intent: Intent) => number): number =>
    intents.reduce((total, intent) => total + part({ ...NO_INTENT, ...intent }), 0);
  const move: Vec2 = [sum((each) => each.move[0]), sum((each) => each.move[1])];
  const excess = Math.max(1, Math.hypot(...move));
  return {
    move: [move[0] / excess, move[1] / excess],
    rise: Math.sign(sum((each) => each.rise)),
    look: [sum((each) => each.look[0]), sum((each) => each.look[1])],
    zoom: sum((each) => each.zoom),
    run: intents.some((intent) => intent.run),
  };
}

export const isMoving = ({ move, rise, zoom }: Intent): boolean => Boolean(move[0] || move[1] || rise || zoom);
export const isLooking = ({ look }: Intent): boolean => Boolean(look[0] || look[1]);
