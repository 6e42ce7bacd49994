import { TAU } from './scalar';
import { along, scale, type Vec3 } from './vec3';

/** Scrambles a 32-bit integer, with the finaliser of MurmurHash3. */
export function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) >>> 0;
}

/** A number in 0..1 that depends only on the three integers. */
export const hash = (a: number, b = 0, c = 0): number => scramble(a + scramble(b + scramble(c + 0x9e3779b9))) / 2 ** 32;

/** A direction about the unit `normal`, more often near it as Lambert's cosine says, from two numbers in 0..1. */
export function cosineWeighted(normal: Vec3, [u, v]: [Vec3, Vec3], a: number, b: number): Vec3 {
  const r = Math.sqrt(a);
  return along(along(scale(normal, Math.sqrt(1 - a)), u, r * Math.cos(TAU * b)), v, r * Math.sin(TAU * b));
}

/** A stream of numbers in 0..1 that is the same for the same seed. */
export function seededRandom(seed: number): () => number {
  let count = 0;
  return () => hash(count++, seed);
}
