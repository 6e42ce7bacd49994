import { hash } from '../../../src/optics/random';
import { lerp, modulo, smoothstep } from '../../../src/optics/scalar';

/** Value noise in 0..1 with `cellsU` by `cellsV` cells in the unit square. It tiles. */
export function noise(u: number, v: number, cellsU: number, cellsV: number, seed: number): number {
  const x = u * cellsU;
  const y = v * cellsV;
  const i = Math.floor(x);
  const j = Math.floor(y);
  const corner = (di: number, dj: number): number => hash(modulo(i + di, cellsU), modulo(j + dj, cellsV), seed);
  const s = smoothstep(0, 1, x - i);
  const t = smoothstep(0, 1, y - j);
  return lerp(lerp(corner(0, 0), corner(1, 0), s), lerp(corner(0, 1), corner(1, 1), s), t);
}

/** Octaves of `noise`, each twice as fine and half as strong, in 0..1. */
export function fractal(u: number, v: number, cellsU: number, cellsV: number, seed: number, octaves = 4): number {
  let sum = 0;
  for (let k = 0; k < octaves; k++) sum += noise(u, v, cellsU << k, cellsV << k, seed + k) / 2 ** (k + 1);
  return sum / (1 - 2 ** -octaves);
}
