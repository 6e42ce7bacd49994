// The twins of materials/solid/noise.glsl.
import { scramble } from './random';
import { dot, subtract, type Vec3 } from './vec3';

/** 6t⁵ − 15t⁴ + 10t³. It is quintic, not cubic: both of its first derivatives are zero at each end. */
export const fade = (t: number): number => t * t * t * (t * (6 * t - 15) + 10);

export function gradientAt([x, y, z]: Vec3): Vec3 {
  const bits = scramble(x + scramble(y + scramble(z + 1)));
  return [0, 10, 20].map((shift) => ((bits >>> shift) & 1023) / 511.5 - 1) as Vec3;
}

/** Perlin (1985, 2002): a gradient at each lattice point, dotted with the offset from it. It is zero on the lattice. */
export function perlin(point: Vec3, blend = fade): number {
  let sum = 0;
  for (let corner = 0; corner < 8; corner++) {
    const lattice = point.map((x, axis) => Math.floor(x) + ((corner >> axis) & 1)) as Vec3;
    const offset = subtract(point, lattice);
    sum += offset.reduce((weight, x) => weight * blend(1 - Math.abs(x)), dot(gradientAt(lattice), offset));
  }
  return sum;
}

/** Each octave doubles the frequency and halves the amplitude. Turbulence sums the absolute values. */
export function octavesOf([x, y, z]: Vec3, octaves: number, turbulent = false): number {
  let sum = 0;
  for (let f = 1; f < 2 ** octaves; f *= 2) {
    const noise = perlin([f * x, f * y, f * z]);
    sum += (turbulent ? Math.abs(noise) : noise) / f;
  }
  return sum;
}
