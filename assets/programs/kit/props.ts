import { SIGN_FACE, SIGN_HEIGHT, SIGN_WIDTH, signFoot } from '../../../src/level/sign';
import type { Exhibit } from '../../../src/level/level';
import { product, rotationX, scaling, translation } from '../../../src/optics/mat4';
import { hash } from '../../../src/optics/random';
import { TAU, times } from '../../../src/optics/scalar';
import { scale, subtract, type Vec2, type Vec3 } from '../../../src/optics/vec3';
import { insideOut, moved, sheet, transformed, type Shape } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, lathe, rod } from '../../../src/shapes/solids';
import { faceted } from '../../../src/shapes/facets';
import { fractal } from './noise';
import type { Scenery, Surface } from './scenery';

/** The lectern under each exhibit's sign. */
export function lecterns(scenery: Scenery, exhibits: Exhibit[], surface: Surface): void {
  for (const { sign } of exhibits) {
    scenery.within(signFoot(sign), () => {
      scenery.add(box([0.55, 0.05, 0.4]), surface);
      scenery.add(box([0.14, 0.98, 0.07]), surface, [0, 0, -0.02]);
      const back = product(SIGN_FACE, translation([0, 0, -0.045]), rotationX(TAU / 4));
      scenery.add(transformed(box([SIGN_WIDTH + 0.07, 0.04, SIGN_HEIGHT + 0.07]), back), surface);
      scenery.add(transformed(moved(box([0.24, 0.09, 0.3]), [0, -0.08, 0]), back), surface);
      scenery.block(box([SIGN_WIDTH, 1.25, 0.3]));
    });
  }
}

/** A bumpy ellipsoid about the origin: a rock or a crown of leaves. */
export function lump(size: Vec3, seed: number, roughness = 0.16, sides = 10): Shape {
  const ball = sheet(sides, Math.round(0.6 * sides), (u, v) => {
    const ring = Math.sin(v * Math.PI);
    const unit: Vec3 = [ring * Math.sin(u * TAU), -Math.cos(v * Math.PI), ring * Math.cos(u * TAU)];
    const bumps = times(4, (k) =>
      Math.sin(unit.reduce((sum, x, axis) => sum + x * 9 * (hash(seed, k, axis) - 0.5), 7 * hash(seed, k))),
    );
    return scale(unit, 1 + (roughness * bumps.reduce((a, b) => a + b)) / 2);
  });
  return transformed(ball, scaling(size));
}

/** A ring of hills around the origin, seen from inside. `gap` in 0..1 sinks the lower ones out of sight. */
export const hills = (radius: number, height: number, seed: number, { gap = 0.25, sides = 120 } = {}): Shape =>
  faceted(
    sheet(sides, 4, (u, v) => {
      const peak = Math.max(fractal(u, 0, 11, 1, seed, 4) - gap, 0) / (0.8 - gap);
      const rough = fractal(u, v, 60, 4, seed + 5, 2);
      const r = radius * (1 + 0.3 * v + 0.06 * rough);
      return [-r * Math.sin(u * TAU), height * peak * v * (0.75 + 0.5 * rough), r * Math.cos(u * TAU)];
    }),
  );

/** A smooth profile through (radius, height) points given in one flat list. */
export const profile = (...numbers: number[]): Vec2[] =>
  times(numbers.length / 2, (i) => [numbers[2 * i], numbers[2 * i + 1]]);

/** An upright shape, tipped over so that its top points along +z. */
export const lying = (shape: Shape): Shape => transformed(shape, rotationX(TAU / 4));

/** A rod with both ends closed. */
export const dowel = (from: Vec3, to: Vec3, radius: number, sides = 6): Shape => {
  const [side, end] = rod(from, to, radius, sides);
  return [side, end, ...insideOut(moved([end], subtract(from, to)))];
};

export const vase = (height: number, sides = 16): Shape =>
  transformed(
    lathe(
      profile(0.16, 0, 0.2, 0.1, 0.29, 0.34, 0.33, 0.54, 0.3, 0.68, 0.17, 0.8, 0.11, 0.88, 0.16, 1, 0.1, 0.98, 0, 0.85),
      sides,
    ),
    scaling(height),
  );

/** A Tuscan column that stands on the origin. */
export function column(scenery: Scenery, height: number, radius: number, stone: Surface, trim = stone): void {
  const r = radius;
  const slab = box([2.7 * r, 0.45 * r, 2.7 * r]);
  const shaft = height - 2.1 * r;
  scenery.add(slab, stone);
  scenery.add(lathe(profile(1.2 * r, 0, 1.3 * r, 0.16 * r, 1.2 * r, 0.34 * r, r, 0.45 * r), 14), trim, [
    0,
    0.45 * r,
    0,
  ]);
  scenery.add(lathe(profile(r, 0, 0.98 * r, 0.35 * shaft, 0.82 * r, shaft), 14), stone, [0, 0.9 * r, 0]);
  scenery.add(creasedLathe(profile(0.82 * r, 0, 0.95 * r, 0.08 * r, 0.86 * r, 0.3 * r, 1.28 * r, 0.75 * r), 14), trim, [
    0,
    height - 1.2 * r,
    0,
  ]);
  scenery.add(moved(slab, [0, height - 0.45 * r, 0]), stone);
  scenery.block(cylinder(1.2 * r, height), [0, 0, 0], 'round');
}
