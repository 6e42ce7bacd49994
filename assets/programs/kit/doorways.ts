// Frames for a level's doors. Each stands on the origin and faces +z. The view in it and the board over it are the level's.
import { DOOR_HEIGHT, DOOR_WIDTH } from '../../../src/level/doors';
import type { Level } from '../../../src/level/level';
import { signFoot } from '../../../src/level/sign';
import { rotationX } from '../../../src/optics/mat4';
import { insideOut, polygon, transformed, twoSided } from '../../../src/shapes/patch';
import { box, sphere } from '../../../src/shapes/solids';
import { column } from './props';
import type { Scenery, Surface } from './scenery';

const JAMB = 0.22;
const HALF = DOOR_WIDTH / 2 + JAMB;
/** The top of the wall that holds the board. */
const TOP = DOOR_HEIGHT + 0.92;
const FRONT = 0.3;

export interface DoorStyle {
  wall: Surface;
  jambs: Surface;
  trim: Surface;
  /** How far it reaches back, to meet the level's wall. */
  depth?: number;
  crown(scenery: Scenery, leads: 'previous' | 'next'): void;
}

export function doorways(
  scenery: Scenery,
  { doors }: Level,
  { wall, jambs, trim, depth = 0.3, crown }: DoorStyle,
): void {
  for (const leads of ['previous', 'next'] as const)
    scenery.group(`${leads} doorway`, () =>
      scenery.within(signFoot(doors[leads]), () => {
        scenery.solid(box([2 * HALF - 0.02, TOP, depth - 0.02]), wall, [0, 0, -depth / 2 - 0.01]);
        // The jambs end at the lintel. Any higher, they would hide the board's words from the side.
        scenery.add(box([2 * HALF, TOP - DOOR_HEIGHT, 0.11]), wall, [0, DOOR_HEIGHT, 0.04]);
        for (const side of [-1, 1]) {
          scenery.solid(box([JAMB, DOOR_HEIGHT, FRONT + 0.05]), jambs, [
            side * (HALF - JAMB / 2),
            0,
            FRONT / 2 - 0.025,
          ]);
          scenery.add(box([0.15, TOP - DOOR_HEIGHT, 0.16]), jambs, [side * (HALF - 0.07), DOOR_HEIGHT, 0.055]);
        }
        scenery.add(box([2 * HALF + 0.06, 0.08, FRONT + 0.05]), trim, [0, DOOR_HEIGHT - 0.05, FRONT / 2 + 0.005]);
        scenery.add(box([2 * HALF + 0.1, 0.03, FRONT + 0.2]), trim, [0, 0, FRONT / 2 + 0.08]);
        scenery.add(box([2 * HALF + 0.16, 0.12, depth + FRONT + 0.08]), trim, [0, TOP, (FRONT + 0.08 - depth) / 2]);
        crown(scenery, leads);
        scenery.lamp([0, DOOR_HEIGHT, 1.3], [0.7, 0.65, 0.55], 0.3);
      }),
    );
}

/** A small tiled roof on brackets. */
export const porchRoof =
  (tiles: Surface, timber: Surface): DoorStyle['crown'] =>
  (scenery) => {
    scenery.add(transformed(box([2 * HALF + 0.7, 0.07, 1.1]), rotationX(0.42)), tiles, [0, TOP + 0.28, 0.25]);
    scenery.add(box([2 * HALF + 0.8, 0.12, 0.14]), timber, [0, TOP + 0.5, -0.22]);
    for (const x of [JAMB / 2 - HALF, HALF - JAMB / 2]) {
      scenery.add(box([0.1, 0.1, 0.9]), timber, [x, TOP + 0.04, 0.2]);
      scenery.add(twoSided(polygon([[x, TOP + 0.12, 0.6], [x, TOP + 0.5, -0.22], [x, TOP + 0.12, -0.22]])), timber); // prettier-ignore
    }
    scenery.add(box([2 * HALF - 0.1, 0.38, 0.08]), timber, [0, TOP + 0.12, -0.22]);
  };

/** A gable on two columns. */
export const pediment =
  (stone: Surface, trim: Surface): DoorStyle['crown'] =>
  (scenery) => {
    const half = HALF + 0.45;
    const low = TOP + 0.26;
    const high = low + 0.5;
    const z = FRONT + 0.2;
    for (const side of [-1, 1])
      scenery.at([side * (HALF + 0.2), 0, 0.27], 0, () => column(scenery, TOP, 0.13, stone, trim));
    scenery.add(box([2 * half, 0.27, z + 0.3]), stone, [0, TOP - 0.01, z / 2 - 0.15]);
    scenery.add(polygon([[-half, low, z], [half, low, z], [0, high, z]]), stone); // prettier-ignore
    const slope = (x: number): ReturnType<typeof polygon> => polygon([[x, low, z], [x, low, -0.3], [0, high, -0.3], [0, high, z]]); // prettier-ignore
    scenery.add([...slope(half), ...insideOut(slope(-half))], trim);
  };

/** Steps that narrow upward. */
export const stepped =
  (...surfaces: Surface[]): DoorStyle['crown'] =>
  (scenery) =>
    surfaces.forEach((surface, i) =>
      scenery.add(box([2 * HALF - 0.45 * i - 0.1, 0.16, 0.5 - 0.06 * i]), surface, [0, TOP + 0.12 + 0.16 * i, 0]),
    );

/** A signal lamp over each jamb. */
export const beacons =
  (glow: Surface): DoorStyle['crown'] =>
  (scenery) => {
    for (const side of [-1, 1]) scenery.add(sphere(0.09, 8), glow, [side * (HALF - JAMB / 2), TOP + 0.18, 0.2]);
  };
