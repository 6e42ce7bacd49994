// What grows and lies on the sand.
import { product, rotationY, rotationZ, scaling } from '../../../src/optics/mat4';
import { clamp, TAU } from '../../../src/optics/scalar';
import { along, type Vec2, type Vec3 } from '../../../src/optics/vec3';
import { faceted } from '../../../src/shapes/facets';
import { sheet, transformed, type Shape } from '../../../src/shapes/patch';
import { lathe } from '../../../src/shapes/solids';
import { lump, profile } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { surfaces } from './surfaces';

/** It leaves the origin along x, bends upward in its first half, and ends in a round tip. */
const arm = (height: number): Shape =>
  sheet(6, 8, (u, v) => {
    const turn = (clamp(2 * v) * TAU) / 4;
    const upright = Math.sin((clamp(2 * v - 1) * TAU) / 4);
    const middle: Vec3 = [0.9 * Math.sin(turn), 0.7 * (1 - Math.cos(turn)) + upright * (height - 0.7), 0];
    const outward: Vec3 = [Math.sin(turn) * Math.sin(u * TAU), -Math.cos(turn) * Math.sin(u * TAU), Math.cos(u * TAU)];
    return along(middle, outward, 0.22 * Math.sqrt(1 - upright ** 12));
  });

export function cactus(scenery: Scenery, height: number): void {
  const trunk = lathe(profile(0.3, 0, 0.34, height - 0.32, 0.24, height - 0.09, 0, height), 8);
  scenery.solid(trunk, surfaces.cactus, [0, 0, 0], 'round');
  scenery.at([0, 0.52 * height, 0], 0, () => scenery.solid(arm(0.35 * height), surfaces.cactus));
  scenery.at([0, 0.35 * height, 0], 180, () => scenery.solid(arm(0.38 * height), surfaces.cactus));
}

export function boulder(scenery: Scenery, size: number, seed: number): void {
  // Painted by height, so that its layers run on from facet to facet. Then it is tipped over, and they slant.
  const rock = faceted(lump([1.05 * size, 0.8 * size, size], seed, 0.14, 8)).map((patch) => ({
    ...patch,
    flat: patch.points.map(([x, y, z]): Vec2 => [x + z, seed - y]),
  }));
  const tipped = transformed(rock, product(rotationY(2.4 * seed), rotationZ(0.55)));
  scenery.add(tipped, surfaces.boulder, [0, 0.25 * size, 0]);
  const upperHalf = tipped.filter(({ points }) => points.every(([, y]) => y > 0));
  scenery.block(transformed(upperHalf, scaling([0.9, 1, 0.9])), [0, 0.25 * size, 0], 'round');
}
