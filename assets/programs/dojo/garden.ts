import { rgb } from '../../../src/optics/colour';
import { scaling } from '../../../src/optics/mat4';
import { seededRandom } from '../../../src/optics/random';
import { UP, type Vec3 } from '../../../src/optics/vec3';
import { faceted } from '../../../src/shapes/facets';
import { moved, transformed } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, lathe, rod, slab } from '../../../src/shapes/solids';
import { leavesOn, type Leaves } from '../kit/foliage';
import { hills, lump, profile } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { surfaces } from './surfaces';

const GROUND = -0.3;
/** x, z and size. They leave the middle clear, so that nothing stands behind the ninja. */
const ISLANDS = [[-4.6, 15, 1.3], [4.4, 14, 1.1], [3.6, 21.5, 1.4], [-7.2, 11.6, 1.3], [7.6, 11.2, 1.3]]; // prettier-ignore

/** Only a near one has sprigs, as every mirror and cube face draws the garden again. */
function pine(scenery: Scenery, seed: number, isNear: boolean): void {
  const random = seededRandom(seed);
  let from: Vec3 = [0, 0, 0];
  for (let tier = 0; tier < 4; tier++) {
    const to: Vec3 = [1.1 * (random() - 0.5), from[1] + (tier ? 0.9 : 1.9), random() - 0.5];
    const pad: Vec3 = [to[0] + (tier % 2 ? 1 : -1) * (1 - tier / 3), to[1] + 0.1, to[2]];
    scenery.add(rod(from, to, 0.2 - 0.04 * tier, 6, 0.16 - 0.04 * tier), { ...surfaces.post, detail: 0.22 });
    const crown = lump([1.4 - 0.2 * tier, 0.36, 1.2 - 0.2 * tier], seed + tier, 0.18, 7);
    scenery.add(crown, surfaces.needles, pad);
    const sprigs: Leaves = { count: 44 - 7 * tier, metres: 0.36, width: 0.35, growth: [0, 0.5, 0], seed };
    if (isNear) scenery.add(leavesOn(crown, sprigs), surfaces.sprig, pad);
    from = to;
  }
}

function torii(scenery: Scenery): void {
  const red = { ...surfaces.vermilion, detail: 0.3, emission: 0.25 };
  for (const side of [-1, 1]) scenery.add(rod([1.7 * side, 0, 0], [1.5 * side, 4.1, 0], 0.19, 8, 0.16), red);
  scenery.add(box([4.2, 0.26, 0.16]), red, [0, 3.1, 0]);
  scenery.add(box([4.8, 0.26, 0.3]), red, [0, 4, 0]);
  scenery.add(box([5.3, 0.16, 0.44]), { ...surfaces.lacquer, detail: 0.3 }, [0, 4.26, 0]);
}

function stoneLantern(scenery: Scenery): void {
  scenery.add(creasedLathe(profile(0.32, 0, 0.14, 0.2, 0.12, 0.8, 0.32, 0.95, 0, 0.95), 6), surfaces.stone);
  scenery.add(cylinder(0.17, 0.3, 6), { ...surfaces.lanternPaper, tint: rgb(0xffb050) }, [0, 0.95, 0]);
  scenery.add(creasedLathe(profile(0, 1.25, 0.46, 1.25, 0.1, 1.52, 0, 1.7), 6), surfaces.stone);
  scenery.lamp([0, 1.1, 0], rgb(0xffc070, 5));
}

/** A mound of moss in the gravel, with a rock and a clipped bush. */
function island(scenery: Scenery, size: number, seed: number): void {
  scenery.add(lump([1.5 * size, 0.22, size], seed, 0.2, 9), surfaces.moss);
  const rock = faceted(lump([0.45 * size, 0.5 * size, 0.36 * size], seed + 20, 0.25, 6));
  scenery.add(rock, surfaces.stone, [-0.5 * size, 0.2, 0]);
  const bush = lump([0.55 * size, 0.42 * size, 0.55 * size], seed + 40, 0.1, 8);
  const at: Vec3 = [0.55 * size, 0.35, 0];
  scenery.add(bush, surfaces.needles, at);
  scenery.add(leavesOn(bush, { count: 30, metres: 0.2, growth: UP, seed }), surfaces.sprig, at);
}

/** What is seen through the moon gate. */
export function garden(scenery: Scenery): void {
  scenery.add(slab([-30, 30], [7.6, 24], GROUND), { ...surfaces.gravel, detail: 0.18 });
  scenery.add(slab([-30, 30], [24, 45], GROUND), { ...surfaces.moss, detail: 0.1 });
  scenery.add(slab([-900, 900], [45, 900], GROUND), { ...surfaces.distance, tint: rgb(0x3c4a48) });
  for (const x of [-900, 30])
    scenery.add(slab([x, x + 870], [7.6, 45], GROUND), { ...surfaces.distance, tint: rgb(0x3c4a48) });
  scenery.at([0, GROUND, 0], 0, () => {
    for (let i = 0; i < 9; i++)
      scenery.at([0.35 * Math.sin(i) - 0.1 * i * i, 0, 9 + 1.7 * i], 50 * i, () =>
        scenery.add(transformed(cylinder(0.5, 0.12, 7, 0.44), scaling([1.15, 1, 0.9])), surfaces.steppingStone),
      );
    scenery.at([-7.5, 0, 24], 0, () => torii(scenery));
    for (const [from, to] of [[-60, -9.2], [-5.8, 60]]) scenery.add(box([to - from, 1.5, 0.1]), surfaces.bamboo, [(from + to) / 2, 0, 24]); // prettier-ignore
    for (const [x, z] of [[-3, 13], [2.8, 12], [-4.4, 20], [5.5, 19]]) scenery.at([x, 0, z], 0, () => stoneLantern(scenery)); // prettier-ignore
    ISLANDS.forEach(([x, z, size], i) => scenery.at([x, 0, z], 70 * i, () => island(scenery, size, i)));
    const trees = [[-9, 14], [9.5, 13], [-13, 27], [3.8, 33], [15, 17], [-16, 15]]; // prettier-ignore
    trees.forEach(([x, z], i) => scenery.at([x, 0, z], 50 * i + 50, () => pine(scenery, 10 * i + 11, i < 2)));
    const volcano = lathe(profile(260, 0, 150, 28, 70, 66, 22, 104, 0, 102), 18);
    scenery.add(moved(volcano, [-45, 0, 760]), surfaces.distance);
    scenery.add(transformed(hills(1, 0.07, 3, { sides: 64 }), scaling(420)), surfaces.distance);
  });
}
