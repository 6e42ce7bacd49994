import { hash } from '../../../src/optics/random';
import type { Vec3 } from '../../../src/optics/vec3';
import { insideOut } from '../../../src/shapes/patch';
import { box, cylinder, disc, lathe, rod } from '../../../src/shapes/solids';
import { profile, vase } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { painted, surfaces } from './surfaces';

const JARS = [0xd8402c, 0xf0b030, 0x2c80c8, 0x48a060, 0xf0e8d8];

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
  scenery.add(rod([0.55, 0.88, 0.2], [0.95, 0.9, 0.05], 0.018), surfaces.oak);
  scenery.add(rod([0.92, 0.9, -0.04], [0.98, 0.9, 0.14], 0.05, 8), surfaces.timber);
}

/** Shelves of tins and a rack of chisels, against a wall that faces +z. */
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
    [...lathe(profile(0.32, 0, 0.39, 0.25, 0.41, 0.5, 0.39, 0.75, 0.32, 1), 12), ...disc(0.33, 12, 0.96)],
    { ...surfaces.floor, metres: 1 },
    [0, 0, 0],
    'round',
  );
  for (const y of [0.22, 0.73]) scenery.add(cylinder(0.4, 0.05, 12).slice(0, 1), surfaces.iron, [0, y, 0]);
}

export function logs(scenery: Scenery): void {
  for (let row = 0; row < 3; row++) {
    for (let i = 0; i < 5 - row; i++) {
      const x = 0.4 * (i - 2 + row / 2);
      const y = 0.2 + 0.34 * row;
      const [bark, end] = rod([x, y, -0.8], [x, y, 0.8 + 0.2 * hash(i, row)], 0.2, 8);
      scenery.add([bark], surfaces.timber);
      scenery.add(
        [end, ...insideOut([{ ...end, points: end.points.map(([px, py]) => [px, py, -0.8]) }])],
        surfaces.oak,
      );
    }
  }
  scenery.block(box([2, 1.1, 1.8]));
}

/** Two trestles with a plank and a saw on them. */
export function trestles(scenery: Scenery): void {
  for (const x of [-0.7, 0.7]) {
    scenery.add(box([0.1, 0.1, 0.8]), surfaces.timber, [x, 0.6, 0]);
    for (const way of [-1, 1])
      for (const z of [-0.3, 0.3]) scenery.add(rod([x + 0.25 * way, 0, z], [x, 0.65, z], 0.035, 4), surfaces.timber);
  }
  scenery.add(box([2.5, 0.05, 0.36]), surfaces.oak, [0, 0.7, 0]);
  scenery.add(box([0.55, 0.005, 0.12]), surfaces.iron, [0.3, 0.75, 0]);
  scenery.add(box([0.14, 0.03, 0.13]), painted(0xc84c28), [0.63, 0.75, 0]);
  scenery.block(box([2.5, 1, 0.8]));
}

/** A stack that someone has been taking from. */
export function brickStack(scenery: Scenery): void {
  for (let course = 0; course < 5; course++)
    for (let i = 0; i < 4 - Math.max(0, course - 2); i++)
      scenery.at([0.3 * i - 0.45 + 0.06 * (course % 2), 0.125 * course, 0], 10 * hash(i, course) - 5, () =>
        scenery.add(box([0.27, 0.12, 0.5]).slice(0, 5), surfaces.brick),
      );
  scenery.block(box([1.3, 0.6, 0.55]));
}
