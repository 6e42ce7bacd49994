import { BOX, LAB, LAB_LIGHT, SCANNER } from '../../../levels/cornell/layout';
import level from '../../../levels/cornell/level';
import { beacons, doorways } from '../kit/doorways';
import { lecterns } from '../kit/props';
import { Scenery } from '../kit/scenery';
import { writeScenery } from '../kit/write-scenery';
import { cornellBox, opticalTable, scanner } from './apparatus';
import { cabinets, chalkboard, desk, gasBottles, ladder, lightBox, lounge, plant, rack, stores } from './furniture';
import { hall, wallLamp } from './hall';
import { surfaces } from './surfaces';

const [WEST, , SOUTH] = LAB.min;
const [EAST, , NORTH] = LAB.max;

export async function build(folder: string): Promise<void> {
  const scenery = new Scenery();
  const put = (x: number, z: number, yaw: number, prop: (scenery: Scenery) => void): void =>
    scenery.at([x, 0, z], yaw, () => prop(scenery));
  hall(scenery);
  cornellBox(scenery);
  scenery.group('west furniture', () => {
    for (let i = 0; i < 3; i++) put(WEST + 0.5, -8.8 + i, 90, rack);
    put(WEST + 0.55, -4, 90, desk);
    put(WEST, -4, 90, () => wallLamp(scenery, 3, 1.4));
    put(WEST, 0, 90, () => chalkboard(scenery, surfaces.formFactor));
    put(WEST + 0.4, 4, 90, () => stores(scenery, 0));
    put(-8, NORTH - 0.3, 0, gasBottles);
    put(-BOX[0] / 2 - 0.2, 4, -90, ladder);
    put(-5.6, 1.8, 165, desk);
    put(-6, -4.6, 90, opticalTable);
    put(-6.6, SOUTH + 0.55, 0, lounge);
    put(-8.6, SOUTH + 0.6, 0, () => plant(scenery, 1));
    put(0, SOUTH + 0.5, 0, () => plant(scenery, 2));
  });
  scenery.group('east furniture', () => {
    for (let i = 0; i < 5; i++) put(4.9 + 0.92 * i, NORTH - 0.5, 180, rack);
    put(5.6, 1.4, -165, desk);
    put(EAST, 0.2, -90, () => chalkboard(scenery, surfaces.rayPath));
    put(EAST - 0.4, 4, -90, () => stores(scenery, 2));
    put(EAST, -8.5, -90, lightBox);
    put(EAST - 0.3, -8.5, -90, () => cabinets(scenery, 5, 0.9));
    put(6.4, SOUTH + 0.3, 0, () => cabinets(scenery, 6, 2));
    put(6.4, SOUTH, 0, () => wallLamp(scenery, 3.2, 1.8));
    put(9.1, SOUTH + 0.6, 0, () => plant(scenery, 3));
  });
  scenery.group('scanner', () => scenery.within(SCANNER.placement, () => scanner(scenery)));
  scenery.group('lecterns', () => lecterns(scenery, level.exhibits, surfaces.steel));
  doorways(scenery, level, {
    wall: surfaces.steel,
    jambs: surfaces.hazard,
    trim: surfaces.steel,
    crown: beacons(surfaces.ring),
  });
  await writeScenery(folder, 'laboratory', scenery, { lighting: LAB_LIGHT, keyShadows: false });
}
