import { DUSK } from '../../../levels/ninja/layout';
import level from '../../../levels/ninja/level';
import { box, cylinder, panel } from '../../../src/shapes/solids';
import { doorways, porchRoof } from '../kit/doorways';
import { lecterns } from '../kit/props';
import { Scenery } from '../kit/scenery';
import { writeScenery } from '../kit/write-scenery';
import {
  banner,
  cellar,
  drum,
  floorLamp,
  lantern,
  lanternCord,
  lanternTrack,
  mapBoard,
  standingMirrors,
  trainingPost,
  vaseOnStand,
  weaponRack,
} from './furniture';
import { carps } from './carp';
import { garden } from './garden';
import { against, hall } from './hall';
import { surfaces } from './surfaces';

export async function build(folder: string): Promise<void> {
  const scenery = new Scenery();
  const { paleBanner, blueBanner } = surfaces;
  const put = (x: number, z: number, yaw: number, prop: (scenery: Scenery) => void): void =>
    scenery.at([x, 0, z], yaw, () => prop(scenery));

  hall(scenery);
  lanternTrack(scenery);
  // The ninja, or the object in his place, which the level draws.
  scenery.block(cylinder(0.6, 2), [0, 0, 0], 'round');
  against(scenery, 'front', () => {
    banner(scenery, -2.85, blueBanner);
    banner(scenery, 2.85, paleBanner);
    put(4.7, 1.2, -20, drum);
    put(6.6, 0.9, 0, floorLamp);
    put(-6.6, 0.9, 0, floorLamp);
  });
  against(scenery, 'back', () => {
    scenery.add(panel(4.4, 2.2), surfaces.painting, [0, 1.85, 0.03]);
    scenery.add(panel(4.6, 2.4), surfaces.lacquer, [0, 1.85, 0.015]);
    scenery.solid(box([4.7, 0.17, 0.9]), surfaces.post, [0, 0, 0.45]);
    scenery.solid(box([4.5, 0.03, 0.8]), surfaces.mat, [0, 0.17, 0.42]);
    for (const side of [-1, 1]) {
      banner(scenery, 5 * side, side > 0 ? paleBanner : blueBanner);
      put(3 * side, 0.6, 0, floorLamp);
    }
  });
  for (const side of ['left', 'right'] as const) {
    against(scenery, side, () => {
      const toBack = side === 'left' ? -1 : 1;
      banner(scenery, -2.5 * toBack, paleBanner);
      put(6.1 * toBack, 0.45, 0, weaponRack);
      for (const x of [4.2, 5.15]) scenery.solid(box([0.94, 0.06, 1.9]), surfaces.mat, [-x * toBack, 0, 1.2]);
      if (side === 'right') put(-4.6, 1.2, 20, trainingPost);
    });
  }
  scenery.group('vases', () => {
    for (const x of [-2.05, 2.05]) put(x, 2.05, 0, vaseOnStand);
  });
  scenery.group('map board', () => mapBoard(scenery));
  scenery.group('lecterns', () => lecterns(scenery, level.exhibits, surfaces.lacquer));
  scenery.group('garden', () => garden(scenery));
  scenery.group('cellar', () => cellar(scenery));
  scenery.group('lantern', () => lantern(scenery));
  scenery.group('lantern cord', () => lanternCord(scenery, 5.9));
  doorways(scenery, level, {
    wall: surfaces.panelling,
    jambs: surfaces.paleWood,
    trim: surfaces.lacquer,
    crown: porchRoof(surfaces.roofTiles, surfaces.post),
  });
  standingMirrors(scenery);
  scenery.group('carp', () => carps(scenery));
  await writeScenery(folder, 'dojo', scenery, { lighting: DUSK });
}
