import { DECK, NOON } from '../../../levels/pool/layout';
import level from '../../../levels/pool/level';
import { box } from '../../../src/shapes/solids';
import { doorways, porchRoof } from '../kit/doorways';
import { column, lecterns } from '../kit/props';
import { Scenery } from '../kit/scenery';
import { writeScenery } from '../kit/write-scenery';
import { balustrade, basin, colonnade, deck, PORTICO } from './building';
import { creeper, cypress, flowers, lounger, orangeTree, parasol, sea } from './garden';
import { surfaces } from './surfaces';

export async function build(folder: string): Promise<void> {
  const scenery = new Scenery();
  const put = (x: number, z: number, yaw: number, prop: () => void): void => scenery.at([x, DECK, z], yaw, prop);

  scenery.group('deck', () => deck(scenery));
  basin(scenery);
  for (const side of [1, -1]) {
    scenery.group(side > 0 ? 'east colonnade' : 'west colonnade', () => {
      put(5.8 * side, 0.8, -90 * side, () => {
        colonnade(scenery, {
          columns: 7,
          spacing: 2.5,
          wall: side > 0 ? surfaces.ochre : surfaces.rose,
          overrun: side > 0 ? [PORTICO, 0.6] : [0.6, PORTICO],
          // The west wall has its back to the sun.
          lanterns: side > 0 ? [] : [-6.25, -1.25, 3.75, 8.75],
        });
        creeper(scenery, [side > 0 ? 2.35 : -5.15, 3.7, 0.62], 3 + side);
      });
      put(4.6 * side, 4.4, 0, () => orangeTree(scenery, 2 + side));
      put(4.7 * side, -5.6, 0, () => orangeTree(scenery, 5 + side));
      put(4.4 * side, 7.6, 0, () => cypress(scenery, 5.6 + 0.4 * side, side));
      for (const z of [-2.6, 2.3]) put(8.2 * side, z, 0, () => flowers(scenery, 7 + side + Math.round(z)));
      if (side < 0) for (const z of [0, 1.3]) put(-4.6, z, 90, () => lounger(scenery));
      if (side < 0) put(-4.42, 2.4, 0, () => parasol(scenery));
      if (side > 0) put(4.1, 2.1, 0, () => flowers(scenery, 21));
    });
  }
  scenery.group('south colonnade', () =>
    put(0, -6.7, 0, () => {
      colonnade(scenery, { columns: 4, spacing: 2.32, wall: surfaces.ochre, overrun: [5.32, 5.32], beam: 11.08 });
      // Over the middle bay, clear of the doors' signs.
      creeper(scenery, [-1.4, 3.7, 0.62], 9);
    }),
  );
  scenery.group('terrace', () => {
    // These stand at the water's very edge, where a true reflection must join them.
    for (const x of [-2.7, -0.9, 0.9, 2.7]) put(x, 4.36, 0, () => column(scenery, 3.1, 0.23, surfaces.marble));
    scenery.add(box([6.2, 0.36, 0.5]), surfaces.marble, [0, DECK + 3.1, 4.36]);
    scenery.add(box([6.45, 0.1, 0.72]), surfaces.terracotta, [0, DECK + 3.46, 4.36]);
    put(0, 3.95, 0, () => creeper(scenery, [-0.45, 3.55, 0], 14));
    put(0, 8.7, 0, () => balustrade(scenery, 17.6));
  });
  scenery.group('lecterns', () => lecterns(scenery, level.exhibits, surfaces.teak));
  scenery.group('sea', () => sea(scenery));
  doorways(scenery, level, {
    wall: surfaces.whitewash,
    jambs: surfaces.marble,
    trim: surfaces.terracotta,
    crown: porchRoof(surfaces.roof, surfaces.teak),
  });
  await writeScenery(folder, 'courtyard', scenery, { lighting: NOON });
}
