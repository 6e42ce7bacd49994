import { scaling } from '../../../src/optics/mat4';
import { hash } from '../../../src/optics/random';
import { TAU, times } from '../../../src/optics/scalar';
import { add, scale, type Vec3 } from '../../../src/optics/vec3';
import { trianglesOf } from '../../../src/shapes/facets';
import { sheet, transformed, twoSided } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, disc, lathe, rod, sphere } from '../../../src/shapes/solids';
import { blossomsOn, leavesOn } from '../kit/foliage';
import { hills, lump, profile } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { surfaces } from './surfaces';

function pot(scenery: Scenery, size: number): void {
  const shape = lathe(profile(0.26, 0, 0.4, 0.35, 0.42, 0.56, 0.48, 0.6, 0.48, 0.66, 0.4, 0.66, 0.38, 0.58), 12);
  scenery.solid(transformed(shape, scaling(size)), surfaces.terracotta, [0, 0, 0], 'round');
  scenery.add(disc(0.39 * size, 12, 0.6 * size), surfaces.soil);
}

export function orangeTree(scenery: Scenery, seed: number): void {
  pot(scenery, 0.9);
  scenery.add(rod([0, 0.5, 0], [0.03, 1.4, 0], 0.04), surfaces.teak);
  const crown = lump([0.5, 0.45, 0.5], seed, 0.14, 8);
  scenery.add(crown, surfaces.shrub, [0, 1.75, 0]);
  scenery.add(leavesOn(crown, { count: 230, metres: 0.135, width: 0.42, seed }), surfaces.leaf, [0, 1.75, 0]);
  scenery.block(cylinder(0.55, 2.3), [0, 0, 0], 'round');
  // Each fruit is half sunk in the middle of a facet.
  const facets = trianglesOf(crown);
  for (let i = 1; i <= 8; i++) {
    const corners = facets[Math.floor(((i + hash(i, seed)) * facets.length) / 10)];
    scenery.add(sphere(0.05, 8, 4), surfaces.fruit, add(scale(corners.reduce(add), 1.04 / 3), [0, 1.75, 0]));
  }
}

export function flowers(scenery: Scenery, seed: number, size = 0.7): void {
  pot(scenery, size);
  const at: Vec3 = [0, 0.82 * size, 0];
  const crown = lump([0.48 * size, 0.32 * size, 0.48 * size], seed, 0.2, 7);
  scenery.add(crown, surfaces.shrub, at);
  scenery.add(leavesOn(crown, { count: 50, metres: 0.13, width: 0.6, growth: [0, 2, 0], seed }), surfaces.leaf, at);
  scenery.add(blossomsOn(crown, 0.048), surfaces.geranium, at);
}

/** Flowers that spill along a roof's edge, from `from` along x. No column may stand 0.7 m or 2.1 m along. */
export function creeper(scenery: Scenery, from: Vec3, seed: number): void {
  // How far along each clump is, how far down, and its radius. Two strands trail.
  const clumps = [
    ...times(9, (i) => [0.3 * i - 0.25, 0.1 * hash(i, seed), 0.19 + 0.09 * hash(i, seed, 1)]),
    ...[0.7, 2.1].flatMap((x, strand) =>
      times(3 + ((seed + strand) % 2), (i) => [x + 0.14 * (hash(i, seed, x) - 0.5), 0.3 + 0.2 * i, 0.19 - 0.035 * i]),
    ),
  ];
  clumps.forEach(([x, drop, radius], i) => {
    const at = add(from, [x, -drop, 0]);
    const crown = lump([radius, radius, radius], seed + i, 0.2, 6);
    const count = Math.round(45 * radius);
    scenery.add(crown, surfaces.bougainvillea, at);
    scenery.add(leavesOn(crown, { count, metres: 0.19, growth: [0, -0.7, 0], seed: seed + i }), surfaces.leaf, at);
    scenery.add(leavesOn(crown, { count, metres: 0.12, width: 0.7, seed: seed + i + 30 }), surfaces.petal, at);
  });
}

export function cypress(scenery: Scenery, height: number, seed: number): void {
  const flame = sheet(9, 8, (u, v) => {
    const radius =
      0.17 * height * v ** 0.45 * (1 - v) ** 0.6 * (1 + 0.12 * Math.sin(3 * TAU * u + 19 * v + seed)) + 1e-3;
    return [radius * Math.sin(u * TAU), height * v, radius * Math.cos(u * TAU)];
  });
  scenery.add(flame, surfaces.cypress, [0, 0.25, 0]);
  scenery.add(
    leavesOn(flame, { count: 260, metres: 0.42, width: 0.3, growth: [0, 3, 0], seed: seed + 2 }),
    surfaces.sprig,
    [0, 0.25, 0],
  );
  scenery.add(cylinder(0.11, 0.5, 6), surfaces.teak);
  scenery.add(creasedLathe(profile(0.55, 0, 0.55, 0.14, 0.47, 0.14, 0.47, 0.08), 12), surfaces.terracotta);
  scenery.add(disc(0.48, 12, 0.09), surfaces.soil);
  scenery.block(cylinder(0.1 * height, height), [0, 0, 0], 'round');
}

/** It faces +z. */
export function lounger(scenery: Scenery): void {
  const bed = sheet(1, 5, (u, v) => [0.66 * (u - 0.5), 0.34 + Math.max(v - 0.6, 0) * 1.1, 0.9 - 1.8 * v]);
  scenery.add(twoSided(bed), surfaces.canvas);
  scenery.add(box([0.72, 0.06, 1.8]), surfaces.teak, [0, 0.26, 0]);
  for (const x of [-0.32, 0.32]) {
    for (const z of [-0.75, 0.75]) scenery.add(box([0.06, 0.26, 0.06]), surfaces.teak, [x, 0, z]);
    scenery.add(rod([x, 0.3, -0.85], [x, 0.76, -0.88], 0.02, 4), surfaces.teak);
  }
  scenery.block(box([0.72, 0.5, 1.8]));
}

export function parasol(scenery: Scenery): void {
  scenery.solid(cylinder(0.2, 0.08), surfaces.marble, [0, 0, 0], 'round');
  scenery.solid(cylinder(0.025, 2.6, 6), surfaces.teak, [0, 0, 0], 'round');
  scenery.add(twoSided(lathe(profile(1.1, 2.15, 0.6, 2.42, 0.01, 2.58), 16)), {
    ...surfaces.canvas,
    metres: 4,
    emission: 0.15,
  });
}

/** The sea, far below the terrace, out to the horizon. */
export function sea(scenery: Scenery): void {
  scenery.add(disc(3000, 24, -14), surfaces.sea);
  scenery.add(hills(900, 130, 12, { gap: 0.47 }), surfaces.island, [0, -14.5, 0]);
  scenery.add(box([18.8, 14.1, 19.6]).slice(0, 4), { ...surfaces.paving, detail: 0, ghost: true }, [0, -14, -0.9]);
}
