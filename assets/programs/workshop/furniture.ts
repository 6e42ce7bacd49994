import { product, rotationZ, translation } from '../../../src/optics/mat4';
import { hash } from '../../../src/optics/random';
import { mix, type Vec3 } from '../../../src/optics/vec3';
import { polygon, twoSided } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, disc, lathe, rod } from '../../../src/shapes/solids';
import { dowel, profile, vase } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { painted, surfaces } from './surfaces';

const JARS = [0xd8402c, 0xf0b030, 0x2c80c8, 0x48a060, 0xf0e8d8];
const CLAYS = [0xc87c58, 0xd89c74, 0xb06450, 0xe0b088];

export function bench(scenery: Scenery, [width, height, depth]: Vec3): void {
  scenery.add(box([width, 0.09, depth]), surfaces.oak, [0, height - 0.09, 0]);
  for (const x of [-1, 1])
    for (const z of [-1, 1])
      scenery.add(box([0.11, height - 0.09, 0.11]), surfaces.timber, [
        x * (width / 2 - 0.14),
        0,
        z * (depth / 2 - 0.1),
      ]);
  scenery.add(box([width - 0.3, 0.04, depth - 0.2]), surfaces.timber, [0, 0.18, 0]);
  scenery.block(box([width, height + 1, depth]));
}

/** A bench with pots and a mallet on it. */
export function potBench(scenery: Scenery, seed: number): void {
  bench(scenery, [2.2, 0.85, 0.8]);
  for (let i = 0; i < 4; i++)
    scenery.add(vase(0.28 + 0.25 * hash(i, seed), 10), painted(JARS[(i + seed) % 5], 0.5), [
      0.4 * i - 0.85,
      0.85,
      0.3 * hash(seed, i) - 0.15,
    ]);
  scenery.add(dowel([0.55, 0.868, 0.2], [0.95, 0.9, 0.05], 0.018), surfaces.oak);
  scenery.add(dowel([0.92, 0.9, -0.04], [0.98, 0.9, 0.14], 0.05, 8), surfaces.timber);
}

/** Shelves of tins under a rack of chisels or a row of vases, against a wall that faces +z. */
export function shelves(scenery: Scenery, seed: number): void {
  for (const y of [1.25, 1.85]) {
    scenery.add(box([1.7, 0.05, 0.3]), surfaces.oak, [0, y, 0.15]);
    for (let i = 0; i < 6; i++)
      scenery.add(
        cylinder(0.08, 0.14 + 0.16 * hash(i, seed, y * 4), 8),
        painted(JARS[(2 * i + seed + Math.round(y)) % 5], 0.5),
        [0.27 * i - 0.68, y + 0.05, 0.16],
      );
  }
  scenery.block(box([1.7, 1.7, 0.3]), [0, 1.25, 0.15]);
  if (seed % 2) {
    scenery.add(box([1.7, 0.05, 0.3]), surfaces.oak, [0, 2.45, 0.15]);
    for (let i = 0; i < 4; i++)
      scenery.add(vase(0.28 + 0.14 * hash(i, seed), 10), painted(JARS[(i + seed) % 5], 0.6), [
        0.42 * i - 0.63,
        2.5,
        0.16,
      ]);
    return;
  }
  scenery.add(box([1.7, 0.07, 0.08]), surfaces.oak, [0, 2.75, 0.04]);
  for (let i = 0; i < 8; i++) {
    scenery.add(rod([0.2 * i - 0.7, 2.7, 0.1], [0.2 * i - 0.7, 2.92, 0.1], 0.022, 5), {
      ...painted(0xc84c28),
      detail: 0,
    });
    scenery.add(box([0.02 + 0.005 * i, 0.3, 0.01]), surfaces.iron, [0.2 * i - 0.7, 2.4, 0.1]);
  }
}

export function barrel(scenery: Scenery): void {
  scenery.solid(
    [
      ...lathe(profile(0.32, 0, 0.39, 0.25, 0.41, 0.5, 0.39, 0.75, 0.32, 1), 12),
      ...creasedLathe(profile(0.32, 1, 0.29, 1, 0.29, 0.95), 12),
      ...disc(0.29, 12, 0.95),
    ],
    { ...surfaces.floor, metres: 1 },
    [0, 0, 0],
    'round',
  );
  for (const hoop of [profile(0.375, 0.17, 0.395, 0.24), profile(0.395, 0.76, 0.375, 0.83)])
    scenery.add(lathe(hoop, 12), surfaces.iron);
}

export function logs(scenery: Scenery): void {
  for (let row = 0; row < 3; row++) {
    for (let i = 0; i < 5 - row; i++) {
      const x = 0.4 * (i - 2 + row / 2);
      const y = 0.2 + 0.34 * row;
      const [bark, ...ends] = dowel([x, y, -0.8], [x, y, 0.8 + 0.2 * hash(i, row)], 0.2, 10);
      scenery.add([bark], surfaces.timber);
      scenery.add(ends, surfaces.endGrain);
    }
  }
  scenery.block(box([2, 1.1, 1.8]));
}

/** It lies along x, with its teeth down and its handle at +x. */
function saw(scenery: Scenery): void {
  const steel = { ...painted(0xd0d8e0, 0.6), detail: 0 };
  const edge = (x: number): number => -0.05 - 0.08 * x;
  scenery.add(twoSided(polygon([[-0.3, edge(-0.3), 0], [0.5, edge(0.5), 0], [0.5, 0.1, 0], [-0.3, 0.04, 0]])), steel); // prettier-ignore
  for (let x = -0.3; x < 0.48; x += 0.05)
    scenery.add(twoSided(polygon([[x, edge(x), 0], [x + 0.01, edge(x) - 0.035, 0], [x + 0.05, edge(x + 0.05), 0]])), steel); // prettier-ignore
  const handle = { ...painted(0xa84828), detail: 0 };
  scenery.add(box([0.09, 0.2, 0.035]), handle, [0.5, -0.09, 0]);
  const loop: Vec3[] = [[0.52, 0.09, 0], [0.65, 0.07, 0], [0.68, -0.07, 0], [0.52, -0.07, 0]]; // prettier-ignore
  for (const [i, corner] of loop.slice(1).entries())
    scenery.add(rod(mix(loop[i], corner, -0.1), mix(loop[i], corner, 1.1), 0.018, 6), handle);
}

/** Two trestles with a plank, in which a saw stands. */
export function trestles(scenery: Scenery): void {
  for (const x of [-0.7, 0.7]) {
    scenery.add(box([0.1, 0.1, 0.8]), surfaces.timber, [x, 0.6, 0]);
    for (const way of [-1, 1])
      for (const z of [-0.3, 0.3]) scenery.add(rod([x + 0.25 * way, 0, z], [x, 0.65, z], 0.035, 4), surfaces.timber);
  }
  scenery.add(box([2.5, 0.05, 0.36]), surfaces.oak, [0, 0.7, 0]);
  scenery.add(box([1.4, 0.054, 0.012]), { ...painted(0x302014), detail: 0 }, [-0.552, 0.698, 0]); // the cut
  scenery.within(product(translation([0.15, 0.72, 0]), rotationZ(0.75)), () => saw(scenery));
  scenery.block(box([2.5, 1, 0.8]));
}

/** A stack that someone has been taking from. Each course lies across the one below. */
export function brickStack(scenery: Scenery): void {
  [8, 8, 8, 5, 2].forEach((count, course) => {
    for (let i = 0; i < count; i++) {
      const pile = Math.floor(i / 2) - 1.5;
      const side = (i % 2) - 0.5;
      const clay = { ...painted(CLAYS[Math.floor(CLAYS.length * hash(course, i))], 0), metres: 0.5, detail: 2 };
      scenery.at([0.37 * pile, 0.105 * course, 0], 90 * (course + pile + 1.5) + 10 * hash(i, course) - 5, () =>
        scenery.add(box([0.32, 0.105, 0.14]).slice(0, 5), clay, [0, 0, 0.18 * side]),
      );
    }
  });
  scenery.block(box([1.5, 0.6, 0.4]));
}
