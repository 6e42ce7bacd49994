import {
  AFTERNOON,
  MAP_BOARD,
  RIG_CAMERA,
  RIG_SCREEN,
  RIG_SOLIDS,
  rigYaw,
  SHED,
  STATIONS,
  WALL_MIDDLE,
  YARD_END,
} from '../../../levels/workshop/layout';
import level from '../../../levels/workshop/level';
import { WALL } from '../../../materials/bump/relief';
import { degrees } from '../../../src/optics/scalar';
import type { Vec2, Vec3 } from '../../../src/optics/vec3';
import { box, cylinder, lathe, panel, rod } from '../../../src/shapes/solids';
import { doorways, porchRoof } from '../kit/doorways';
import { lecterns, profile } from '../kit/props';
import { Scenery } from '../kit/scenery';
import { writeScenery } from '../kit/write-scenery';
import { shed, yard } from './building';
import { barrel, bench, brickStack, logs, potBench, shelves, trestles } from './furniture';
import { flowerBed, ridgeRoof, well } from './garden';
import { surfaces } from './surfaces';

/** A board on two posts, behind a rectangle whose middle is `at`. */
function hoarding(scenery: Scenery, [x, y, z]: Vec3, [width, height]: Vec2): void {
  scenery.solid(box([width + 0.12, height + 0.12, 0.08]), surfaces.oak, [x, y - height / 2 - 0.06, z - 0.05]);
  for (const side of [-1, 1])
    scenery.solid(box([0.1, y + height / 2, 0.1]), surfaces.timber, [x + (side * (width - 0.1)) / 2, 0, z - 0.135]);
}

/** From behind, the brick wall is what it really is: a flat board on a frame. */
function stageFlat(scenery: Scenery): void {
  const [width, height] = WALL;
  scenery.solid(box([width, height, 0.06]), surfaces.oak, [0, 0, -0.035]);
  for (const y of [0, height - 0.1]) scenery.add(box([width, 0.1, 0.08]), surfaces.beam, [0, y, -0.105]);
  for (const side of [-1, 0, 1]) {
    const x = side * (width / 2 - 0.05);
    scenery.add(box([0.09, height - 0.2, 0.08]), surfaces.timber, [x, 0.1, -0.1]);
    if (side) scenery.add(rod([x, 0.1, -0.08], [0, height - 0.1, -0.08], 0.04, 4), surfaces.timber);
  }
}

/** A dark board in the open, between two posts and under a little roof. Its face is at `z`. */
function billboard(scenery: Scenery, width: number, top: number, z: number): void {
  const FOOT = 0.3;
  scenery.solid(box([width, top - FOOT, 0.04]), surfaces.slate, [0, FOOT, z - 0.02]);
  scenery.add(box([width, top - FOOT, 0.05]), surfaces.boarding, [0, FOOT, z - 0.07]);
  for (const y of [FOOT - 0.12, top]) scenery.add(box([width, 0.14, 0.16]), surfaces.beam, [0, y, z - 0.04]);
  scenery.add(box([width, 0.14, 0.08]), surfaces.beam, [0, top / 2, z - 0.13]);
  for (const side of [-1, 1])
    scenery.solid(box([0.2, top + 0.3, 0.22]), surfaces.timber, [side * (width / 2 + 0.1), 0, z - 0.04]);
  ridgeRoof(scenery, width + 0.9, 0.5, [0, top + 0.4, z - 0.04]);
}

function stations(scenery: Scenery): void {
  const at = (name: keyof typeof STATIONS, build: () => void): void =>
    scenery.group(`${name} stand`, () => scenery.within(STATIONS[name].placement, build));
  at('bricks', () => {
    bench(scenery, [2.8, WALL_MIDDLE[1] - WALL[1] / 2, 0.7]);
    scenery.at([0, WALL_MIDDLE[1] - WALL[1] / 2, 0], 0, () => stageFlat(scenery));
    hoarding(scenery, MAP_BOARD.at, MAP_BOARD.size);
  });
  at('statue', () => {
    scenery.add(cylinder(0.55, 0.7, 14, 0.5), surfaces.timber);
    scenery.block(cylinder(0.55, 2.2), [0, 0, 0], 'round');
  });
  at('door', () => {
    // The stand is as wide as the chessboard's swing, so it shows where a player is stopped.
    scenery.add(lathe(profile(1.04, 0, 1.04, 0.32), 24), surfaces.boarding);
    scenery.add(cylinder(1.1, 0.08, 24), surfaces.oak, [0, 0.32, 0]);
    scenery.add(cylinder(0.12, 0.29, 8, 0.035), surfaces.timber, [0, 0.4, 0]);
    scenery.block(cylinder(1.1, 2.3), [0, 0, 0], 'round');
  });
  at('wrap', () => {
    scenery.solid(box([5, 2.4, 0.1]), surfaces.slate, [0, 0.6, -0.06]);
    scenery.add(box([5.2, 2.6, 0.24]), surfaces.oak, [0, 0.5, -0.15]);
    scenery.add(rod([0.85, 1.8, 0], [0.85, 1.8, 0.72], 0.02), surfaces.iron);
    // The die, which the level draws, and a bench that shows how far out it reaches.
    scenery.block(box([1.5, 1.5, 0.9]), [1.1, 1.05, 0.45]);
    scenery.at([1.1, 0, 0.5], 0, () => bench(scenery, [1.5, 0.48, 0.8]));
  });
  at('pattern', () => bench(scenery, [3.5, 0.85, 1.6]));
  at('rig', () => {
    const [width, height] = RIG_SCREEN.size;
    billboard(scenery, 7.5, RIG_SCREEN.at[1] + height / 2 + 0.15, RIG_SCREEN.at[2] - 0.05);
    scenery.at(RIG_SCREEN.at, 0, () => scenery.add(panel(width + 0.14, height + 0.14), surfaces.oak, [0, 0, -0.02]));
    scenery.group('rods', () => {
      for (const [i, [x, y, z]] of RIG_SOLIDS.entries()) {
        // The level draws the cube. This smaller one, inside it, casts its shadow.
        const core = box([0.4, 0.4, 0.4]);
        scenery.at([x, y - 0.2, z], degrees(rigYaw(i)), () => scenery.add(core, { ...surfaces.timber, detail: 0 }));
        scenery.add(rod([x, 0, z], [x, y - 0.2, z], 0.022, 5), { ...surfaces.oak, detail: 0 });
        scenery.add(cylinder(0.16, 0.1, 8, 0.12), surfaces.timber, [x, 0, z]);
        scenery.block(cylinder(0.25, y + 0.25), [x, 0, z], 'round');
      }
    });
    scenery.block(cylinder(0.35, RIG_CAMERA[1] + 0.15), [RIG_CAMERA[0] - 0.1, 0, 0], 'round');
    for (let leg = 0; leg < 3; leg++)
      scenery.add(
        rod(
          [RIG_CAMERA[0] - 0.1 + 0.45 * Math.cos(2.1 * leg), 0, 0.45 * Math.sin(2.1 * leg)],
          [RIG_CAMERA[0] - 0.1, RIG_CAMERA[1] - 0.1, 0],
          0.025,
        ),
        surfaces.timber,
      );
  });
  at('scanline', () => billboard(scenery, 4.7, 3.3, 0));
  at('lattice', () => billboard(scenery, 3.1, 3.4, 0));
  at('cycle', () => {
    billboard(scenery, 4.1, 3.35, -0.71);
    // The three blades hold each other, so they share one stand.
    const tops = [[-0.75, 1.2, -0.09], [1.07, 0.8, 0.25], [1.2, 1.16, -0.1], [1.33, 1.52, -0.45]]; // prettier-ignore
    for (const [x, y, z] of tops) scenery.add(rod([x, 0.3, z], [x, y, z], 0.028, 6), surfaces.oak);
    scenery.add(box([3.6, 0.3, 0.9]), surfaces.stone, [0, 0, -0.1]);
    scenery.block(box([3.6, 2.8, 0.9]), [0, 0, -0.1]);
  });
}

export async function build(folder: string): Promise<void> {
  const scenery = new Scenery();
  const put = (x: number, z: number, yaw: number, prop: (scenery: Scenery) => void): void =>
    scenery.at([x, 0, z], yaw, () => prop(scenery));
  shed(scenery);
  yard(scenery);
  stations(scenery);
  scenery.group('furniture', () => {
    put(-4.5, SHED.min[2] + 0.5, 0, () => potBench(scenery, 1));
    put(-4.5, SHED.min[2], 0, () => shelves(scenery, 0));
    put(SHED.max[0], -2.1, -90, () => shelves(scenery, 2));
    put(SHED.max[0], 4.4, -90, () => shelves(scenery, 3));
    put(-4.6, 5, 5, brickStack);
    put(SHED.min[0], -0.9, 90, () => shelves(scenery, 1));
    for (const [x, z] of [[8.3, -6.3], [7.5, -6.4], [-8.2, 5.1], [8.2, -0.8]]) put(x, z, 0, barrel); // prettier-ignore
  });
  scenery.group('yard things', () => {
    put(3.4, 8.2, 10, () => potBench(scenery, 3));
    put(-7.3, 7.2, 170, logs);
    put(0.6, 10.2, 15, trestles);
    put(7.2, 9.4, 60, well);
    for (const [x, z] of [[-3.2, 7.6], [-4, 7.9]]) put(x, z, 0, barrel); // prettier-ignore
  });
  scenery.group('flower beds', () => {
    put(SHED.max[0], 17.2, -90, () => flowerBed(scenery, 4.6, 0));
    put(SHED.min[0], 16.5, 90, () => flowerBed(scenery, 5, 10));
    put(3, YARD_END, 180, () => flowerBed(scenery, 6, 20));
  });
  scenery.group('lecterns', () => lecterns(scenery, level.exhibits, surfaces.timber));
  doorways(scenery, level, {
    wall: surfaces.boarding,
    jambs: surfaces.timber,
    trim: surfaces.oak,
    // The other door is indoors.
    crown: (within, leads) => leads === 'next' && porchRoof(surfaces.roof, surfaces.timber)(within, leads),
  });
  await writeScenery(folder, 'workshop', scenery, { lighting: AFTERNOON });
}
