import { HALL, NIGHT, ROW, SCREEN_SIZE, SCREENS, STATIONS } from '../../../levels/gallery/layout';
import level from '../../../levels/gallery/level';
import { rgb } from '../../../src/optics/colour';
import { box, cylinder, panel, rod } from '../../../src/shapes/solids';
import { doorways, stepped } from '../kit/doorways';
import { lecterns } from '../kit/props';
import { Scenery } from '../kit/scenery';
import { writeScenery } from '../kit/write-scenery';
import { hall, roofHeightAt, spotlight } from './hall';
import { backdrop, curvedScreen } from './screens';
import { cairn, knot, plinth, twist } from './sculptures';
import { surfaces } from './surfaces';

function stations(scenery: Scenery): void {
  const at = (name: keyof typeof STATIONS, build: () => void): void =>
    scenery.group(`${name} stand`, () => scenery.within(STATIONS[name].placement, build));
  at('shading', () => {
    scenery.solid(cylinder(1.05, 0.14, 32), surfaces.darkStone, [0, 0, 0], 'round');
    scenery.add(cylinder(0.36, 0.72, 24), surfaces.marble, [0, 0.14, 0]);
    scenery.add(rod([0, 0.86, 0], [0, 1.2, 0], 0.09, 10, 0.04), surfaces.gold);
    scenery.block(cylinder(1, 2.4), [0, 0, 0], 'round');
    scenery.lamp([0, 3.8, 1.4], rgb(0xffd8a8, 7));
    // A curved screen sets it off, and keeps the other exhibits out of the first view.
    scenery.at([0, 0, 0.8], 0, () => curvedScreen(scenery));
  });
  at('sources', () => {
    scenery.solid(box([4.2, 0.5, 2.4]), surfaces.darkStone, [0, 0, -0.1]);
    backdrop(scenery, [4.2, 3.6], [0, 0, -1.41]);
  });
  at('terms', () => {
    backdrop(scenery, [5.4, 3.4], [0, 0, -0.7], surfaces.charcoal);
    scenery.add(box([4.6, 0.06, 0.9]), surfaces.gold, [0, 1.87, -0.2]);
    // The names lie on this, straight above their balls.
    scenery.add(box([4.6, 0.4, 0.57]), surfaces.charcoal, [0, 2.83, -0.315]);
    scenery.solid(box([1.8, 0.71, 1.8]), surfaces.marble, [0, 0, 0.7]);
    scenery.add(box([1.64, 0.26, 0.04]), surfaces.charcoal, [0, 0.41, 1.62]);
    scenery.lamp([0, 3.9, 2], rgb(0xffd8a8, 4));
  });
  at('pane', () => {
    plinth(scenery, 0.9, 0.8);
    scenery.at([0, 0.8, 0], 0, () => knot(scenery, 0.3, surfaces.gold));
    scenery.solid(box([1.5, 0.55, 0.25]), surfaces.darkStone, [-0.45, 0, 0.9]);
    scenery.solid(box([1.5, 0.55, 0.2]), surfaces.darkStone, [0.15, 0, 0.6]);
    spotlight(scenery, [0.8, 3.6, 1.4], 11);
  });
  at('wax', () => {
    plinth(scenery, 1.15, 1.02);
    // Wax casts no shadow here. On pale marble, the hare would seem to hover.
    scenery.add(cylinder(0.54, 0.07, 32, 0.52), { ...surfaces.darkStone, gloss: 0.2 }, [0, 1.02, 0]);
    backdrop(scenery, [3, 3.2], [0, 0, -1.2], surfaces.midnight);
    // Without this base, the backdrop would pass for a door.
    scenery.solid(box([3.5, 0.9, 0.44]), surfaces.marble, [0, 0, -1.2]);
    scenery.lamp([0, 0.7, 1.3], rgb(0xffd8a8, 0.5));
  });
  at('row', () => ROW.forEach(([x, y, z]) => scenery.at([x, 0, z], 0, () => plinth(scenery, 0.85, y + 0.04))));
  at('colour', () => {
    for (const [x, y, z] of SCREENS)
      scenery.add(box([SCREEN_SIZE[0] + 0.1, SCREEN_SIZE[1] + 0.1, 0.36]), surfaces.darkStone, [
        x,
        y - SCREEN_SIZE[1] / 2 - 0.05,
        z - 0.19,
      ]);
    scenery.solid(cylinder(0.6, 0.55, 24), surfaces.darkStone, [0, 0, 2.5], 'round');
    scenery.add(rod([0, 0.55, 2.5], [0, 1.35, 2.5], 0.015), surfaces.gold);
    scenery.lamp([0, 4.2, 3.5], rgb(0xffd8a8, 5));
  });
}

/** On a wall that faces +z. */
function pictureOverBench(scenery: Scenery, painting: number): void {
  scenery.add(box([2.7, 2, 0.1]), surfaces.gold, [0, 1.6, 0.05]);
  scenery.add(panel(2.5, 1.8), surfaces.pictures[painting], [0, 2.6, 0.11]);
  scenery.lamp([0, 4, 1.2], rgb(0xffd8a8, 3));
  scenery.solid(box([2, 0.14, 0.55]), surfaces.velvet, [0, 0.32, 0.5]);
  for (const x of [-0.8, 0.8]) scenery.add(box([0.1, 0.32, 0.48]), surfaces.gold, [x, 0, 0.5]);
}

export async function build(folder: string): Promise<void> {
  const scenery = new Scenery();
  hall(scenery);
  stations(scenery);
  const displays: [x: number, z: number, sculpt: () => void][] = [
    [0, 6.5, () => twist(scenery, 2.1, surfaces.jade)],
    [-2.3, 9.5, () => knot(scenery, 0.36, surfaces.bronze)],
    [2.3, 9.5, () => cairn(scenery)],
    [-5, 18.5, () => twist(scenery, 2.4, surfaces.marble)],
    [5.2, -2.6, () => knot(scenery, 0.33, surfaces.jade)],
    [-5.2, -3, () => twist(scenery, 2.1, surfaces.marble)],
  ];
  displays.forEach(([x, z, sculpt], i) =>
    scenery.group(`sculpture ${i + 1}`, () =>
      scenery.at([x, 0, z], 0, () => {
        plinth(scenery, 0.85, 0.7);
        scenery.at([0, 0.7, 0], 40 * i, sculpt);
        spotlight(scenery, [-0.2 * x, 4.1, -1.3], 8, roofHeightAt(0.8 * x));
      }),
    ),
  );
  const [west] = HALL.min;
  const [east] = HALL.max;
  const hung = [[east, -0.6, -90, 0], [west, -0.6, 90, 3], [west, 21, 90, 2], [east, 21, -90, 1], [-1.6, HALL.min[2], 0, 1]]; // prettier-ignore
  hung.forEach(([x, z, yaw, painting], i) =>
    scenery.group(`picture ${i + 1}`, () => scenery.at([x, 0, z], yaw, () => pictureOverBench(scenery, painting))),
  );
  scenery.group('lecterns', () => lecterns(scenery, level.exhibits, surfaces.darkStone));
  doorways(scenery, level, {
    wall: surfaces.darkStone,
    jambs: surfaces.marble,
    trim: surfaces.gold,
    crown: stepped(surfaces.marble, surfaces.gold, surfaces.marble),
  });
  await writeScenery(folder, 'gallery', scenery, { lighting: NIGHT });
}
