import { CORRIDOR, SHED, STATIONS, YARD_END } from '../../../levels/workshop/layout';
import { rgb } from '../../../src/optics/colour';
import { hash } from '../../../src/optics/random';
import { TAU, times } from '../../../src/optics/scalar';
import type { Vec3 } from '../../../src/optics/vec3';
import { insideOut, polygon, type Shape } from '../../../src/shapes/patch';
import { box, disc, lathe, rod, slab, sphere } from '../../../src/shapes/solids';
import { leavesOn } from '../kit/foliage';
import { hills, lump, profile } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { ridgeRoof } from './garden';
import { painted, surfaces } from './surfaces';

const [LEFT, , BACK] = SHED.min;
const [RIGHT, HEIGHT, FRONT] = SHED.max;

/** A half-timbered wall along x from `from` to `to`, which faces +z. */
function framedWall(scenery: Scenery, from: number, to: number): void {
  const length = to - from;
  const middle = (from + to) / 2;
  scenery.solid(box([length, HEIGHT, 0.3]), surfaces.wall, [middle, 0, -0.15]);
  scenery.add(box([length, 0.8, 0.06]), surfaces.boarding, [middle, 0, 0]);
  for (const y of [0.8, 3.08]) scenery.add(box([length, 0.14, 0.12]), surfaces.beam, [middle, y, 0]);
  const posts = Math.max(1, Math.round(length / 3));
  for (let i = 0; i <= posts; i++) {
    const x = from + (length * i) / posts;
    scenery.add(box([0.22, HEIGHT - 0.01, 0.1]), surfaces.timber, [x, 0, -0.04]);
    if (i < posts) scenery.add(rod([x, 3.2, 0], [x + 0.9, HEIGHT, 0], 0.07, 4), surfaces.timber);
  }
}

export function shed(scenery: Scenery): void {
  const mouth = STATIONS.corridor.point([0, 0, 0])[2];
  scenery.group('floor', () => scenery.add(slab([LEFT, RIGHT], [BACK, FRONT]), surfaces.floor));
  scenery.block(box([120, 1, 60]), [0, -1, 0]);
  scenery.group('back wall', () => scenery.at([0, 0, BACK], 0, () => framedWall(scenery, LEFT, RIGHT)));
  scenery.group('east wall', () => scenery.at([RIGHT, 0, 0], -90, () => framedWall(scenery, BACK, FRONT)));
  scenery.group('west wall', () => {
    scenery.at([LEFT, 0, 0], 90, () => {
      framedWall(scenery, -FRONT, -mouth - CORRIDOR.width / 2 - 0.11);
      framedWall(scenery, -mouth + CORRIDOR.width / 2 + 0.11, -BACK);
      scenery.solid(box([CORRIDOR.width + 0.22, HEIGHT - CORRIDOR.height - 0.02, 0.3]), surfaces.boarding, [
        -mouth,
        CORRIDOR.height + 0.02,
        -0.15,
      ]);
    });
    scenery.within(STATIONS.corridor.placement, () => {
      for (const side of [-1, 1])
        scenery.add(box([0.26, CORRIDOR.height, 0.3]), surfaces.oak, [side * (CORRIDOR.width / 2 + 0.135), 0, 0]);
      scenery.add(box([CORRIDOR.width + 0.8, 0.28, 0.36]), surfaces.oak, [0, CORRIDOR.height + 0.005, 0]);
      const casing = { ...surfaces.stone, detail: 0 };
      for (const side of [-1, 1])
        scenery.solid(box([0.3, CORRIDOR.height, CORRIDOR.length]), casing, [
          side * (CORRIDOR.width / 2 + 0.16),
          0,
          -CORRIDOR.length / 2 - 0.1,
        ]);
      scenery.solid(box([CORRIDOR.width + 0.7, 0.3, CORRIDOR.length]), casing, [
        0,
        CORRIDOR.height + 0.01,
        -CORRIDOR.length / 2 - 0.1,
      ]);
      scenery.at([0, CORRIDOR.height + 1.25, -CORRIDOR.length / 2 - 0.3], 90, () =>
        ridgeRoof(scenery, CORRIDOR.length, 2, [0, 0, 0], 0.1),
      );
    });
  });
  scenery.group('roof', () => {
    const ridge = HEIGHT + 2;
    for (const [eaves, way] of [
      [BACK - 0.5, 1],
      [FRONT + 0.6, -1],
    ]) {
      // prettier-ignore
      const slope = polygon([[way * 9.5, HEIGHT, eaves], [-way * 9.5, HEIGHT, eaves], [-way * 9.5, ridge, -0.5], [way * 9.5, ridge, -0.5]]); // prettier-ignore
      scenery.add(slope, surfaces.roof, [0, 0.12, 0]);
      scenery.add(insideOut(slope), surfaces.ceiling);
      scenery.add(box([19.1, 0.3, 0.16]), { ...surfaces.roof, detail: 0.5 }, [0, HEIGHT - 0.04, eaves]);
    }
    for (const x of [LEFT, RIGHT]) {
      const gable = polygon([[x, HEIGHT, BACK - 0.5], [x, HEIGHT + 0.06, BACK - 0.5], [x, ridge + 0.06, -0.5], [x, HEIGHT + 0.06, FRONT + 0.6], [x, HEIGHT, FRONT + 0.6]], 'level'); // prettier-ignore
      scenery.add(x < 0 ? gable : insideOut(gable), surfaces.boarding);
    }
    for (const z of [BACK, FRONT])
      scenery.add(box([RIGHT - LEFT - 0.02, 0.36, 0.3]), surfaces.beam, [0, HEIGHT - 0.3, z]);
    for (const x of [-8.85, -4.4, 4.4, 8.85]) {
      scenery.solid(box([0.3, HEIGHT, 0.3]), surfaces.timber, [x, 0, FRONT]);
      for (const way of [-1, 1])
        if (Math.abs(x + way) < 9)
          scenery.add(rod([x, 2.8, FRONT], [x + way, HEIGHT - 0.2, FRONT], 0.08, 4), surfaces.timber);
      scenery.add(box([0.24, 0.3, FRONT - BACK]), surfaces.beam, [x, HEIGHT - 0.2, -0.5]);
    }
    scenery.block(box([RIGHT - LEFT + 1, 3, FRONT - BACK + 1]), [0, HEIGHT, -0.5]);
    for (const x of [-4.4, 4.4]) {
      for (const z of [-4, 1.5]) {
        scenery.add(rod([x, 3.3, z], [x, HEIGHT, z], 0.012, 3), { ...surfaces.iron, ghost: true });
        const shade = lathe(profile(0.3, 3.12, 0.22, 3.26, 0.03, 3.36), 12);
        scenery.add(shade, { ...painted(0x2c7c5c, 0.6), detail: 0, ghost: true }, [x, 0, z]);
        scenery.add(insideOut(shade), { ...surfaces.glow, emission: 0.8 }, [x, 0, z]);
        scenery.add(sphere(0.09, 8), surfaces.glow, [x, 3.12, z]);
        scenery.lamp([x, 3, z], rgb(0xffdcac, 6));
      }
    }
    scenery.lamp([0, 3.4, -1.5], rgb(0xffdcac, 4), 0.6);
  });
}

/** In rings. Triangles that reach from here to the horizon have too rough a depth, and showed through the floor. */
function meadow(): Shape {
  const at = (radius: number, side: number): Vec3 => [
    radius * Math.sin((side * TAU) / 24),
    -0.3,
    radius * Math.cos((side * TAU) / 24),
  ];
  const ring = (inner: number, outer: number): Shape =>
    times(24, (i) => polygon([at(inner, i), at(outer, i), at(outer, i + 1), at(inner, i + 1)], 'level')).flat();
  return [...disc(40, 24, -0.3), ...ring(40, 300), ...ring(300, 2500)];
}

export function yard(scenery: Scenery): void {
  scenery.group('yard', () => {
    scenery.add(slab([LEFT, RIGHT], [FRONT, YARD_END]), surfaces.cobbles);
    const walls = [[LEFT - 0.2, (FRONT + YARD_END) / 2, 0.4, YARD_END - FRONT], [RIGHT + 0.2, (FRONT + YARD_END) / 2, 0.4, YARD_END - FRONT], [0, YARD_END + 0.2, RIGHT - LEFT + 0.8, 0.4]]; // prettier-ignore
    for (const [x, z, width, depth] of walls) {
      scenery.add(box([width, 1.7, depth]), surfaces.stone, [x, 0, z]);
      scenery.add(box([width + 0.14, 0.12, depth + 0.14]), surfaces.roof, [x, 1.7, z]);
      scenery.block(box([width, 9, depth]), [x, 0, z]);
    }
  });
  scenery.group('country', () => {
    scenery.add(meadow(), surfaces.meadow);
    scenery.add(hills(420, 70, 8, { gap: 0.15, sides: 72 }), { ...surfaces.meadow, tint: rgb(0x5c8858) }, [0, -1, 0]);
    [
      [-12, 12],
      [-13, 22],
      [-5, 27],
      [4, 26],
      [12, 24],
      [13.5, 14],
      [19, 32],
      [-20, 34],
    ].forEach(([x, z], i) => {
      // prettier-ignore
      const size = 2 + hash(i);
      scenery.add(rod([x, -0.3, z], [x + 0.2, 3.5, z], 0.28, 6, 0.18), { ...surfaces.timber, detail: 0.3 });
      for (let k = 0; k < 3; k++) {
        const crown = lump([0.85 * size, 0.65 * size, 0.85 * size], 3 * i + k, 0.16, 8);
        const at: Vec3 = [x + 1.2 * Math.cos(2.1 * k + i), 4.2 + 0.7 * k, z + 1.2 * Math.sin(2.1 * k + i)];
        scenery.add(crown, surfaces.leaves, at);
        scenery.add(leavesOn(crown, { count: 130, metres: 0.55, width: 0.6, seed: 3 * i + k }), surfaces.leaf, at);
      }
    });
  });
}
