// What grows and stands in the yard.
import { rotationX } from '../../../src/optics/mat4';
import { hash } from '../../../src/optics/random';
import type { Vec3 } from '../../../src/optics/vec3';
import { transformed } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, disc, rod } from '../../../src/shapes/solids';
import { blossomsOn, leavesOn } from '../kit/foliage';
import { lump, profile } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { painted, surfaces } from './surfaces';

/** A tiled roof whose ridge runs along x through `at`. */
export function ridgeRoof(scenery: Scenery, length: number, slope: number, [x, y, z]: Vec3, detail = 0.6): void {
  const PITCH = 0.5;
  for (const way of [-1, 1])
    scenery.add(transformed(box([length, 0.06, slope]), rotationX(way * PITCH)), { ...surfaces.roof, detail }, [
      x,
      y - (slope / 2) * Math.sin(PITCH),
      z + way * (slope / 2) * Math.cos(PITCH),
    ]);
  scenery.add(box([length + 0.04, 0.1, 0.12]), { ...surfaces.beam, detail }, [x, y, z]);
}

/** A raised bed of flowering shrubs along x, against a wall at z = 0. */
export function flowerBed(scenery: Scenery, length: number, seed: number): void {
  scenery.add(box([length, 0.35, 0.9]), surfaces.stone, [0, 0, 0.45]);
  scenery.add(box([length - 0.2, 0.02, 0.7]), painted(0x483020, 0), [0, 0.35, 0.45]);
  scenery.block(box([length, 1.2, 0.9]), [0, 0, 0.45]);
  const count = Math.round(length / 0.95);
  for (let i = 0; i < count; i++) {
    const tall = 0.3 + 0.55 * hash(i, seed) ** 2;
    const crown = lump([0.5, tall, 0.34], seed + i, 0.2, 6);
    const at: Vec3 = [(length - 0.3) * ((i + 0.5) / count - 0.5), 0.3 + 0.7 * tall, 0.42];
    scenery.add(crown, { ...surfaces.leaves, metres: 1.2, detail: 0.6 }, at);
    scenery.add(leavesOn(crown, { count: 40, metres: 0.2, seed: seed + i }), surfaces.leaf, at);
    scenery.add(blossomsOn(crown, 0.07), surfaces.petals[(i + seed) % 3], at);
  }
}

export function well(scenery: Scenery): void {
  scenery.solid(
    creasedLathe(profile(0.8, 0, 0.8, 0.75, 0.86, 0.75, 0.86, 0.87, 0.6, 0.87, 0.6, 0.3), 14),
    { ...surfaces.stone, metres: 1.4, detail: 1 },
    [0, 0, 0],
    'round',
  );
  scenery.add(disc(0.62, 14, 0.32), painted(0x142838, 0.8));
  for (const x of [-0.73, 0.73]) scenery.add(box([0.12, 1.65, 0.12]), surfaces.timber, [x, 0.87, 0]);
  scenery.add(rod([-0.73, 1.75, 0], [0.73, 1.75, 0], 0.08, 8), surfaces.oak);
  const rope = { ...painted(0xe8d8a8, 0), detail: 0 };
  scenery.add(rod([-0.2, 1.75, 0], [0.06, 1.75, 0], 0.105, 8), rope);
  scenery.add(rod([0, 1.42, 0.08], [0, 1.75, 0.08], 0.022, 4), rope);
  for (const x of [-0.14, 0.14]) scenery.add(rod([x, 1.29, 0.08], [0, 1.44, 0.08], 0.014, 3), surfaces.iron);
  scenery.add(cylinder(0.11, 0.24, 8, 0.15), surfaces.iron, [0, 1.06, 0.08]);
  ridgeRoof(scenery, 2, 0.95, [0, 2.55, 0]);
  scenery.block(cylinder(0.86, 2.5), [0, 0, 0], 'round');
}
