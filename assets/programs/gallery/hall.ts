import { HALL } from '../../../levels/gallery/layout';
import { rgb } from '../../../src/optics/colour';
import { times } from '../../../src/optics/scalar';
import { add, type Vec3 } from '../../../src/optics/vec3';
import { insideOut, polygon, sheet } from '../../../src/shapes/patch';
import { box, creasedLathe, panel, rod, slab, sphere } from '../../../src/shapes/solids';
import { profile } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { surfaces } from './surfaces';

const HALF = HALL.max[0];
const HEIGHT = HALL.max[1];
const START = HALL.min[2];
const END = HALL.max[2];
/** Half the width of the glass vault. */
const VAULT = 3.6;
const VAULT_RISE = 2.2;

export const roofHeightAt = (x: number): number => HEIGHT + VAULT_RISE * Math.sqrt(Math.max(1 - (x / VAULT) ** 2, 0));

/** A lamp on a rod, which reaches up to the height `top`. Its light is baked. */
export function spotlight(scenery: Scenery, at: Vec3, strength: number, top = HEIGHT): void {
  scenery.add(creasedLathe(profile(0, 0.04, 0.1, 0.04, 0.05, 0.26, 0, 0.26), 8), { ...surfaces.iron, ghost: true }, at);
  scenery.add(rod(at, [at[0], top, at[2]], 0.012, 3), { ...surfaces.iron, ghost: true });
  scenery.add(sphere(0.07, 8), surfaces.glow, at);
  scenery.lamp(at, rgb(0xffd4a0, strength), 0.08);
}

const onVault = (fraction: number, z: number, shrink = 0): Vec3 => [
  (VAULT - shrink) * Math.cos(fraction * Math.PI),
  HEIGHT + (VAULT_RISE - shrink) * Math.sin(fraction * Math.PI),
  z,
];

/** Plaster over a panelled dado. It runs along x, and faces +z. */
function wall(scenery: Scenery, length: number): void {
  const count = Math.round(length / 1.75);
  scenery.add(panel(length, HEIGHT - 0.9), surfaces.wall, [0, (HEIGHT + 0.9) / 2, 0]);
  scenery.add(panel(length, 0.9), surfaces.plaster, [0, 0.45, 0]);
  scenery.add(box([length, 0.2, 0.1]), surfaces.plaster);
  scenery.add(box([length, 0.12, 0.12]), surfaces.plaster, [0, 0.84, 0]);
  for (let i = 1; i < count; i++)
    scenery.add(box([0.16, 0.64, 0.08]), surfaces.plaster, [length * (i / count - 0.5), 0.2, 0]);
  scenery.add(box([length, 0.05, 0.06]), surfaces.gold, [0, 4.35, 0]);
}

/** The half round that ends the vault. */
function fanlight(scenery: Scenery): void {
  scenery.add(
    polygon(
      times(13, (i) => onVault(i / 12, 0)),
      'level',
    ),
    surfaces.plaster,
  );
  scenery.add(
    polygon(
      times(13, (i) => add(onVault(i / 12, 0.03, 0.6), [0, 0.15, 0])),
      'level',
    ),
    surfaces.fanlight,
  );
  for (let i = 1; i < 6; i++)
    scenery.add(rod([0, HEIGHT + 0.15, 0.05], add(onVault(i / 6, 0.05, 0.6), [0, 0.15, 0]), 0.04, 4), surfaces.iron);
}

/** A long room under a vault of glass, which has only its ribs: the moon shines through. */
export function hall(scenery: Scenery): void {
  const length = END - START;
  const middle = (START + END) / 2;
  scenery.group('floor', () => {
    // The moonlight's edge falls on the runner. Just beside it, it would look like a leak.
    scenery.add(slab([-1.85, 1.85], [START, END]), surfaces.runner);
    for (const side of [[-HALF, -1.85], [1.85, HALF]]) scenery.add(slab([side[0], side[1]], [START, END]), surfaces.floor); // prettier-ignore
    scenery.block(box([2 * HALF, 1, length]), [0, -1, middle]);
  });
  for (const side of [-1, 1]) {
    scenery.group(side > 0 ? 'left wall' : 'right wall', () =>
      scenery.at([side * HALF, 0, middle], -90 * side, () => {
        wall(scenery, length);
        scenery.add(box([length, 0.5, 0.5]), surfaces.plaster, [0, HEIGHT - 0.5, 0]);
        for (const z of [2.2, 9.5, 16.6, 24]) {
          scenery.solid(box([0.7, HEIGHT, 0.7]), surfaces.plaster, [side * (z - middle), 0, 0]);
          scenery.add(box([0.16, 0.4, 0.1]), surfaces.glow, [side * (z - middle), 2.7, 0.38]);
          for (const y of [2.65, 3.1])
            scenery.add(box([0.22, 0.05, 0.16]), { ...surfaces.iron, ghost: true }, [side * (z - middle), y, 0.39]);
          scenery.lamp([side * (z - middle), 2.9, 0.75], rgb(0xffc488, 1.1));
        }
      }),
    );
  }
  for (const z of [START, END])
    scenery.group('end walls', () =>
      scenery.at([0, 0, z], z === START ? 0 : 180, () => {
        wall(scenery, 2 * HALF);
        scenery.add(box([2 * HALF, 0.5, 0.3]), surfaces.plaster, [0, HEIGHT - 0.499, 0]);
        fanlight(scenery);
        for (const x of [-4.8, 4.8]) scenery.lamp([x, 3.6, 1.5], rgb(0xffd8a8, 2), 0.3);
      }),
    );
  scenery.group('roof', () => {
    for (const side of [-1, 1]) {
      scenery.add(insideOut(slab(side > 0 ? [VAULT, HALF] : [-HALF, -VAULT], [START, END], HEIGHT)), surfaces.plaster);
      scenery.add(box([0.56, 0.45, length]), surfaces.plaster, [side * VAULT, HEIGHT - 0.3, middle]);
    }
    for (let z = START + 2; z < END; z += 2) {
      scenery.add(
        sheet(12, 1, (u, v) => onVault(1 - u, z - 0.06, 0.22 * v)),
        surfaces.iron,
      );
      scenery.add(
        sheet(12, 1, (u, v) => onVault(u, z + 0.06, 0.22 * v)),
        surfaces.iron,
      );
      scenery.add(
        sheet(12, 1, (u, v) => onVault(1 - u, z + 0.12 * (v - 0.5), 0.22)),
        surfaces.iron,
      );
      scenery.add(rod([-VAULT, HEIGHT + 0.1, z], [VAULT, HEIGHT + 0.1, z], 0.025, 4), surfaces.iron);
    }
    for (let i = 1; i < 6; i++) scenery.add(rod(onVault(i / 6, START), onVault(i / 6, END), 0.05, 4), surfaces.iron);
  });
}
