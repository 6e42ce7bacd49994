import { BLOCK, BOX, LAB, ROOM, VOLUME } from '../../../levels/cornell/layout';
import { pointOn } from '../../../materials/global/room';
import { rgb } from '../../../src/optics/colour';
import { add, mix, type Vec3 } from '../../../src/optics/vec3';
import { insideOut, polygon, twoSided, type Shape } from '../../../src/shapes/patch';
import { box, creasedLathe, cylinder, disc, lathe, panel, rod, sphere, torus } from '../../../src/shapes/solids';
import { lying, profile } from '../kit/props';
import type { Scenery, Surface } from '../kit/scenery';
import { surfaces } from './surfaces';

const HALF = BOX[0] / 2;
const [, TALL, DEEP] = BOX;

/** The box's plywood shell. Its inside is drawn by the level; here it only stands in, to throw light on the floor. */
export function cornellBox(scenery: Scenery): void {
  scenery.group('box shell', () => {
    for (const side of [-1, 1]) {
      // It starts well inside the front post. Seen edge on, a face just behind the post would show through it.
      scenery.solid(box([0.12, TALL, DEEP - 0.2]), surfaces.plywood, [side * (HALF + 0.1), 0, DEEP / 2 + 0.1]);
      for (const z of [0.1, DEEP / 2, DEEP])
        scenery.solid(box([0.2, TALL + 0.2, 0.24]), surfaces.steel, [side * (HALF + 0.17), 0, z]);
      for (const y of [0.02, 2.6])
        scenery.add(box([0.1, 0.14, DEEP]), surfaces.timber, [side * (HALF + 0.19), y, DEEP / 2]);
      scenery.at([side * (HALF + 0.17), 0, 1.45], 90 * side, () =>
        scenery.add(panel(2.1, 0.5), surfaces.boxName, [0, 2.1, 0]),
      );
      scenery.add(box([0.28, TALL, 0.05]), surfaces.steel, [side * (HALF + 0.13), 0, -0.02]);
    }
    scenery.solid(box([2 * HALF + 0.24, TALL, 0.12]), surfaces.plywood, [0, 0, DEEP + 0.1]);
    scenery.solid(box([2 * HALF + 0.24, 0.12, DEEP]), surfaces.plywood, [0, TALL + 0.005, DEEP / 2]);
    scenery.add(box([2 * HALF + 0.4, 0.24, 0.24]), surfaces.steel, [0, TALL + 0.003, 0.1]);
  });
  scenery.group('inside', () => {
    for (const wall of ROOM.walls.slice(0, 5)) {
      scenery.add(polygon([pointOn(wall, 0, 0), pointOn(wall, 1, 0), pointOn(wall, 1, 1), pointOn(wall, 0, 1)]), {
        ...surfaces.white,
        tint: wall.reflectance,
        emission: 0.8,
        detail: 0.1,
      });
    }
  });
  scenery.at(BLOCK.at, BLOCK.yawDegrees, () => scenery.block(box(BLOCK.size)));
  for (const { centre, radius } of ROOM.balls)
    scenery.block(cylinder(radius, 2 * radius), [centre[0], 0, centre[2]], 'round');
}

export function scanner(scenery: Scenery): void {
  const [low, high] = [-1, 1].map((side) => VOLUME.at[1] + side * (VOLUME.metres / 2 + 0.06));
  scenery.add(disc(1.5, 32, 0.006), surfaces.hazard);
  scenery.add(
    creasedLathe(profile(1.15, 0, 1.15, 0.16, 0.85, 0.22, 0.85, 0.6, 1, 0.72, 1, low - 0.08, 0.95, low), 32),
    surfaces.white,
  );
  scenery.add(disc(0.95, 32, low), surfaces.steel);
  scenery.add(creasedLathe(profile(0.95, 0, 1, 0.08, 1, 0.3, 0.3, 0.55), 32), surfaces.white, [0, high, 0]);
  scenery.add(insideOut(disc(0.95, 32, high)), surfaces.steel);
  scenery.add(rod([0, high, 0], [0, LAB.max[1], 0], 0.3, 12), surfaces.steel);
  for (const y of [low, high]) scenery.add(torus(0.93, 0.025, 48, 4), surfaces.ring, [0, y, 0]);
  scenery.add(torus(0.86, 0.012, 32, 4), surfaces.ring, [0, 0.42, 0]);
  scenery.lamp([0, VOLUME.at[1], 0], rgb(0x40b8ff, 1.2), 0.4);
  scenery.block(cylinder(1.15, 3), [0, 0, 0], 'round');
  // The volume is see-through, so it needs a dark ground.
  scenery.solid(box([4.4, 3.6, 0.7]), surfaces.backdrop, [0, 0, -2.2]);
  scenery.add(box([4.9, 0.25, 1]), surfaces.white, [0, 3.6, -2.1]);
  for (const x of [-2.3, 2.3]) {
    scenery.solid(box([0.3, 3.6, 1]), surfaces.white, [x, 0, -2.1]);
    scenery.add(box([0.04, 3, 0.02]), surfaces.ring, [x, 0.3, -1.6]);
  }
}

/** A laser's beam goes through two irises, and by two mirrors to a card. */
export function opticalTable(scenery: Scenery): void {
  const TOP = 0.9;
  scenery.add(box([3, 0.2, 1.4]), surfaces.breadboard, [0, TOP - 0.2, 0]);
  for (const x of [-1.15, 1.15])
    for (const z of [-0.42, 0.42]) scenery.add(cylinder(0.15, TOP - 0.2, 10), surfaces.blue, [x, 0, z]);
  scenery.block(box([3, 1.3, 1.4]));
  const beam = [[-0.8, 0.35], [1.1, 0.35], [1.1, -0.35], [-1.1, -0.35]].map(([x, z]): Vec3 => [x, TOP + 0.2, z]); // prettier-ignore
  beam.slice(1).forEach((to, i) => scenery.add(rod(beam[i], to, 0.006, 4), surfaces.laser));
  scenery.add(box([0.55, 0.27, 0.2]), surfaces.white, [-1.13, TOP, 0.35]);
  for (const yaw of [0, 180])
    scenery.at([-1.13, TOP + 0.135, 0.35], yaw, () => scenery.add(panel(0.5, 0.24), surfaces.laserCase, [0, 0, 0.105]));
  scenery.add(rod(add(beam[0], [-0.06, 0, 0]), beam[0], 0.04, 10), surfaces.steel);
  const metal = { ...surfaces.steel, tint: rgb(0x20242c), detail: 0 };
  /** A black ring on a post, around `face`. */
  const mounted = (at: Vec3, yaw: number, face: Shape, surface: Surface): void =>
    scenery.at(at, yaw, () => {
      scenery.add(cylinder(0.06, 0.025, 10), metal, [0, -0.2, 0]);
      scenery.add(cylinder(0.014, 0.11, 6), surfaces.wire, [0, -0.2, 0]);
      scenery.add(lying(torus(0.085, 0.018, 14, 5)), metal);
      scenery.add(twoSided(lying(face)), surface);
    });
  const iris = lathe(profile(0.08, 0, 0.018, 0), 14);
  for (const t of [0.3, 0.65]) mounted(mix(beam[0], beam[1], t), 90, iris, { ...surfaces.marking, detail: 0 });
  [-135, -45, 90].forEach((yaw, i) => {
    mounted(beam[i + 1], yaw, disc(0.08, 14), i < 2 ? surfaces.silvered : surfaces.wire);
    scenery.add(sphere(0.016, 6), surfaces.laser, beam[i + 1]);
  });
}
