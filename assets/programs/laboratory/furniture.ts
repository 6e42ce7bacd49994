// Each piece stands on the origin and faces +z.
import { rgb } from '../../../src/optics/colour';
import { hash } from '../../../src/optics/random';
import { twoSided } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, disc, lathe, panel, rod, slab, sphere, torus } from '../../../src/shapes/solids';
import { leavesOn } from '../kit/foliage';
import { lump, lying, profile } from '../kit/props';
import type { Scenery, Surface } from '../kit/scenery';
import { wallLamp } from './hall';
import { painted, surfaces } from './surfaces';

/** The box's three paints. */
const PAINTS = [0xd03828, 0x50a858, 0xe8e4dc].map((hex) => painted(hex, 0.5));

function mug(scenery: Scenery, glaze: Surface): void {
  scenery.add(creasedLathe(profile(0.04, 0, 0.045, 0.1, 0.039, 0.1, 0.038, 0.08), 10), glaze);
  scenery.add(disc(0.038, 10, 0.08), painted(0x30180c, 0.8));
  scenery.add(lying(torus(0.026, 0.007, 8, 4)), glaze, [0.056, 0.048, 0]);
}

export function rack(scenery: Scenery): void {
  scenery.solid(box([0.9, 2.2, 0.9]), surfaces.steel);
  scenery.add(panel(0.8, 2.05), surfaces.rack, [0, 1.12, 0.46]);
}

export function desk(scenery: Scenery): void {
  scenery.add(box([2.6, 0.06, 0.9]), surfaces.white, [0, 0.74, 0]);
  for (const x of [-1.05, 1.05]) scenery.add(box([0.45, 0.74, 0.8]), surfaces.blue, [x, 0, 0]);
  for (const x of [-0.55, 0.55]) {
    scenery.add(box([0.96, 0.62, 0.05]), surfaces.steel, [x, 0.98, -0.2]);
    scenery.add(box([0.5, 0.34, 0.05]), { ...surfaces.steel, tint: rgb(0x2c323c) }, [x, 1.08, -0.25]);
    scenery.add(box([0.08, 0.46, 0.04]), surfaces.steel, [x, 0.8, -0.295]);
    scenery.add(box([0.3, 0.015, 0.2]), surfaces.steel, [x, 0.8, -0.25]);
    scenery.add(panel(0.88, 0.54), x < 0 ? surfaces.screen : surfaces.slices, [x, 1.29, -0.17]);
  }
  scenery.add(box([0.62, 0.025, 0.22]), surfaces.steel, [0, 0.8, 0.2]);
  scenery.add(slab([-0.28, 0.28], [0.12, 0.28], 0.83), surfaces.keys);
  scenery.add(lump([0.04, 0.028, 0.06], 0, 0, 8), surfaces.steel, [0.46, 0.8, 0.22]);
  scenery.at([-0.8, 0.8, 0.2], 0, () => mug(scenery, surfaces.orange));
  scenery.add(cylinder(0.08, 0.03, 10), surfaces.orange, [1.2, 0.8, -0.2]);
  scenery.add(rod([1.2, 0.8, -0.2], [1.15, 1.35, 0.1], 0.012, 4), surfaces.wire);
  scenery.add(cylinder(0.12, 0.14, 10, 0.03), { ...surfaces.orange, ghost: true }, [1.15, 1.3, 0.1]);
  scenery.add(sphere(0.04, 6), surfaces.bulb, [1.15, 1.29, 0.1]);
  scenery.lamp([1, 1.25, 0.2], rgb(0xffc888, 0.5));
  scenery.block(box([2.6, 1.6, 0.9]));
  scenery.solid(cylinder(0.22, 0.08, 10), surfaces.orange, [0.3, 0.5, 1], 'round');
  scenery.add(lathe(profile(0.25, 0, 0.03, 0.06, 0.03, 0.5), 8), surfaces.steel, [0.3, 0, 1]);
}

export function gasBottles(scenery: Scenery): void {
  const bottle = lathe(profile(0.2, 0, 0.2, 1.2, 0.16, 1.38, 0.05, 1.45, 0.05, 1.6, 0, 1.6), 10);
  [0x48a060, 0xd84830, 0xe0b030].forEach((hex, i) =>
    scenery.solid(bottle, painted(hex, 0.6), [0.5 * i, 0, 0], 'round'),
  );
}

/** On a wall, under its own lamp. */
export function chalkboard(scenery: Scenery, drawing: Surface): void {
  scenery.add(box([2.84, 1.94, 0.1]), surfaces.timber, [0, 1.03, 0]);
  scenery.add(panel(2.7, 1.8), drawing, [0, 2, 0.06]);
  scenery.add(box([2.84, 0.04, 0.26]), surfaces.timber, [0, 1, 0]);
  wallLamp(scenery, 3.4, 2.6);
}

export function lightBox(scenery: Scenery): void {
  scenery.add(box([3.16, 1.66, 0.2]), surfaces.white, [0, 1.42, 0]);
  scenery.add(panel(3, 1.5), surfaces.slices, [0, 2.25, 0.11]);
}

export function cabinets(scenery: Scenery, count: number, height: number): void {
  const width = 0.62 * count;
  scenery.solid(box([width, height, 0.55]), surfaces.steel);
  scenery.add(box([width + 0.06, 0.05, 0.62]), surfaces.timber, [0, height, 0]);
  for (let i = 0; i < count; i++) {
    const x = 0.62 * (i + 0.5) - width / 2;
    scenery.add(panel(0.57, height - 0.16), i % 3 === 1 ? surfaces.orange : surfaces.blue, [
      x,
      height / 2 + 0.04,
      0.285,
    ]);
    scenery.add(box([0.03, 0.16, 0.04]), surfaces.wire, [x + 0.2, 0.55 * height, 0.3]);
  }
}

function tin(scenery: Scenery, paint: Surface, x: number, y: number, z: number): void {
  scenery.add(cylinder(0.15, 0.3, 10), surfaces.white, [x, y, z]);
  scenery.add(cylinder(0.155, 0.16, 10).slice(0, 1), paint, [x, y + 0.06, z]);
}

/** Spare paint, balls and blocks for the box. */
export function stores(scenery: Scenery, seed: number): void {
  for (const x of [-1.3, 1.3])
    for (const z of [-0.3, 0.3]) scenery.add(box([0.06, 2.5, 0.06]), surfaces.orange, [x, 0, z]);
  [0.15, 0.9, 1.65, 2.4].forEach((y, shelf) => {
    scenery.add(box([2.6, 0.04, 0.62]), surfaces.timber, [0, y - 0.04, 0]);
    for (let i = 0; i < 5; i++) {
      const x = 0.5 * (i - 2);
      const size = 0.26 + 0.18 * hash(i, shelf, seed);
      const kind = (shelf + seed + Math.floor(i / 3)) % 3;
      if (kind === 0) tin(scenery, PAINTS[i % 3], x, y, 0.05);
      else if (kind === 1)
        scenery.add(box([size, 1.3 * size, size]), i % 2 ? surfaces.white : surfaces.plywood, [x, y, 0]);
      else scenery.add(sphere(size / 2, 12), PAINTS[(i + 2) % 3], [x, y + size / 2, 0]);
    }
  });
  scenery.block(box([2.7, 2.5, 0.7]));
}

/** A ladder that leans on a wall at z = 0, with a tin at its foot. */
export function ladder(scenery: Scenery): void {
  for (const x of [-0.26, 0.26]) scenery.add(rod([x, 0, 0.9], [x, 3.8, 0.04], 0.035, 4), surfaces.marking);
  for (let t = 0.08; t < 0.95; t += 0.085)
    scenery.add(rod([-0.26, 3.8 * t, 0.9 - 0.86 * t], [0.26, 3.8 * t, 0.9 - 0.86 * t], 0.02, 4), surfaces.wire);
  tin(scenery, PAINTS[1], 0.55, 0, 0.6);
  scenery.block(box([1, 2, 0.95]), [0.2, 0, 0.48]);
}

export function plant(scenery: Scenery, seed: number): void {
  scenery.add(cylinder(0.24, 0.55, 12, 0.32), surfaces.white);
  scenery.add(disc(0.28, 12, 0.555), painted(0x382418, 0));
  const stem = lump([0.14, 0.55, 0.14], seed, 0.1, 6);
  scenery.add(stem, surfaces.leaf, [0, 1.05, 0]);
  scenery.add(
    twoSided(leavesOn(stem, { count: 70, metres: 0.5, width: 0.32, growth: [0, 1.7, 0], seed })),
    surfaces.leaf,
    [0, 1.05, 0],
  );
  scenery.block(cylinder(0.4, 1.8), [0, 0, 0], 'round');
}

/** A sofa, a table and a standing lamp. */
export function lounge(scenery: Scenery): void {
  const cloth = painted(0xc05c30, 0);
  scenery.solid(box([2.3, 0.3, 0.9]), cloth);
  scenery.solid(box([2.3, 0.9, 0.2]), cloth, [0, 0, -0.36]);
  for (const x of [-1.2, 1.2]) scenery.solid(box([0.22, 0.62, 0.94]), cloth, [x, 0, 0]);
  for (const x of [-0.72, 0, 0.72]) scenery.add(box([0.69, 0.15, 0.72]), painted(0xe08048, 0), [x, 0.3, 0.11]);
  scenery.solid(cylinder(0.55, 0.05, 16), surfaces.timber, [0, 0.4, 1.5], 'round');
  scenery.add(cylinder(0.28, 0.4, 10, 0.06), surfaces.steel, [0, 0, 1.5]);
  scenery.at([0.2, 0.45, 1.4], 0, () => mug(scenery, surfaces.white));
  scenery.solid(lathe(profile(0.2, 0, 0.02, 0.05, 0.02, 1.5), 8), surfaces.wire, [1.7, 0, 0.1], 'round');
  scenery.add(cylinder(0.26, 0.34, 12, 0.16), { ...surfaces.bulb, emission: 2.5 }, [1.7, 1.5, 0.1]);
  scenery.lamp([1.6, 1.65, 0.3], rgb(0xffc080, 1.6), 0.2);
}
