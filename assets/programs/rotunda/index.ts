import { MUSEUM, WALL_RADIUS } from '../../../levels/diamond/layout';
import level from '../../../levels/diamond/level';
import { doorways, pediment } from '../kit/doorways';
import { lecterns } from '../kit/props';
import { Scenery } from '../kit/scenery';
import { writeScenery } from '../kit/write-scenery';
import { archedWindow, bay, BAYS, chandelier, dome, floor } from './building';
import { displayCase, gallery, opticalBench, pedestal, urn } from './furniture';
import { surfaces } from './surfaces';

/** Bays are counted from the one behind the viewpoint. The one behind the gem is dark, to set it off. */
const WINDOWS = [0, 2, 3, 9, 10];
const DOORS = [1, 11];
const PICTURES = [5, 7];
/** None stands before a door. */
const CASES: [bay: number, colour: number][] = [[2.3, 0xe01840], [4.6, 0x18c070], [7.3, 0x2858f0], [3.45, 0xffa818]]; // prettier-ignore

export async function build(folder: string): Promise<void> {
  const scenery = new Scenery();
  const inBay = (index: number, radius: number, furnish: () => void): void =>
    scenery.group(`bays ${Math.floor(index / 2) + 1}`, () =>
      scenery.at([0, 0, 0], (360 * index) / BAYS, () => scenery.at([0, 0, -radius], 0, furnish)),
    );

  scenery.group('floor', () => floor(scenery));
  scenery.group('dome', () => dome(scenery));
  scenery.group('chandelier', () => chandelier(scenery));
  for (let index = 0; index < BAYS; index++) {
    inBay(index, WALL_RADIUS, () => {
      const plain = !WINDOWS.includes(index) && !PICTURES.includes(index) && !DOORS.includes(index);
      bay(scenery, plain && index !== 6 ? surfaces.niche : surfaces.wall);
      if (WINDOWS.includes(index)) archedWindow(scenery);
      else if (PICTURES.includes(index)) gallery(scenery, surfaces.pictures[PICTURES.indexOf(index)]);
      else if (plain && index !== 6) urn(scenery);
    });
  }
  for (const [index, colour] of CASES) inBay(index, 5.6, () => displayCase(scenery, colour));
  scenery.group('pedestal', () => pedestal(scenery));
  scenery.group('optical bench', () => opticalBench(scenery));
  scenery.group('lecterns', () => lecterns(scenery, level.exhibits, surfaces.walnut));
  doorways(scenery, level, {
    wall: surfaces.black,
    jambs: surfaces.white,
    trim: surfaces.gold,
    depth: 0.5,
    crown: pediment(surfaces.white, surfaces.gold),
  });
  await writeScenery(folder, 'rotunda', scenery, { lighting: MUSEUM });
}
