import { airfieldLighting, DEFAULT_LIGHT, HANGAR } from '../../../levels/jet/layout';
import level from '../../../levels/jet/level';
import { rgb } from '../../../src/optics/colour';
import { hash } from '../../../src/optics/random';
import { box, rod, sphere } from '../../../src/shapes/solids';
import { beacons, doorways } from '../kit/doorways';
import { lecterns } from '../kit/props';
import { Scenery } from '../kit/scenery';
import { writeScenery } from '../kit/write-scenery';
import { controlTower, drum, fuelTank, hangar, lookout, radar, windsock } from './buildings';
import { surfaces } from './surfaces';
import { cliffs, desert, ground } from './terrain';
import { fuelTruck } from './truck';
import { boulder, cactus } from './wilds';

const WILDS = [[-52, -36], [-24, -33], [21, -40], [-56, 10], [-58, 38], [22, 41], [-46, -1], [-40, -40], [24, 14], [-50, 27]]; // prettier-ignore

export async function build(folder: string): Promise<void> {
  const scenery = new Scenery();
  const put = (x: number, z: number, yaw: number, prop: (scenery: Scenery) => void): void =>
    scenery.at([x, 0, z], yaw, () => prop(scenery));

  scenery.group('ground', () => ground(scenery));
  scenery.group('cliffs', () => cliffs(scenery));
  scenery.group('desert', () => desert(scenery));
  scenery.group('hangar', () => put(HANGAR[0], HANGAR[2], 180, hangar));
  scenery.group('control tower', () => put(-34, 32, 180, controlTower));
  scenery.group('lookout', () => lookout(scenery));
  scenery.group('equipment', () => {
    for (const z of [22, 29]) put(21.5, z, 0, fuelTank);
    put(-49, 16, 0, radar);
    put(-38, -27, 0, windsock);
    put(-19, 15, 115, fuelTruck);
    for (let i = 0; i < 5; i++)
      put(-25 + 1.3 * (i % 3), 21 + 1.3 * (i >> 1), 80 * i, () => drum(scenery, i % 2 ? surfaces.red : surfaces.teal));
    for (const [x, z] of [[-13, 20], [-13.4, 22.2]]) scenery.solid(box([1.8, 1.5, 1.8]), surfaces.crate, [x, 0, z]); // prettier-ignore
    lecterns(scenery, level.exhibits, surfaces.dark);
  });
  scenery.group('rocks and cacti', () =>
    WILDS.forEach(([x, z], i) => {
      put(x, z, 70 * i, () => cactus(scenery, 3.2 + 2 * hash(i)));
      put(x - 3, z + 2, 0, () => boulder(scenery, 0.9 + 1.1 * hash(i, 1), i));
    }),
  );
  scenery.group('light ball', () => scenery.add(sphere(0.5, 20), surfaces.glow(0xffe0a0, 7)));
  scenery.group('flames', () => {
    for (const x of [-0.6, 0.6])
      scenery.add(rod([x, -0.06, -6.75], [x, -0.06, -6.95], 0.32, 8, 0.2), surfaces.glow(0xff9a40, 12));
  });
  doorways(scenery, level, {
    wall: surfaces.white,
    jambs: surfaces.red,
    trim: surfaces.dark,
    crown: beacons(surfaces.glow(0xffa020, 3)),
  });
  // A projected shadow cannot read the lightmap and assumes the plain ambient light, so the bake's sky is just that.
  const day = airfieldLighting('directional', DEFAULT_LIGHT, 0);
  const sky = { ...day.sky, zenith: day.ambient.above, horizon: day.ambient.above, glow: rgb(0) };
  await writeScenery(folder, 'airfield', scenery, { lighting: { ...day, sky }, keyShadows: false });
}
