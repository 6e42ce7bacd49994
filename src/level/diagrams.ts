// Strokes that several exercises' diagrams have.
import { TAU, times } from '../optics/scalar';
import type { Vec2 } from '../optics/vec3';
import type { Stroke } from './exercise';
import { INKS } from './working';

export const line = (...points: Vec2[]): Stroke => ({ points });
export const text = (name: string, nameAt: Vec2): Stroke => ({ points: [], name, nameAt });

export const vector = (name: string, ink: number, from: Vec2, to: Vec2, nameAt: Vec2 = [to[0] + 5, to[1]]): Stroke => ({
  points: [from, to],
  ink,
  name,
  nameAt,
});

export const circle = ([x, y]: Vec2, radius: number): Stroke =>
  line(...times(33, (i): Vec2 => [x + radius * Math.cos((TAU * i) / 32), y + radius * Math.sin((TAU * i) / 32)]));

export const rectangle = ([left, bottom]: Vec2, [right, top]: Vec2): Stroke =>
  line([left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]);

/** A level surface at the height y, its normal, and a ray that arrives at its middle. */
export const rayOnSurface = (y: number): Stroke[] => [
  line([15, y], [105, y]),
  vector('N', INKS.normal, [60, y], [60, 46]),
  vector('I', INKS.incoming, [25, 44], [60, y], [20, 44]),
];
