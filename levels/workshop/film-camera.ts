import { rgb } from '../../src/optics/colour';
import type { Vec3 } from '../../src/optics/vec3';
import { meshOf, type Mesh } from '../../src/shapes/mesh';
import { moved, type Shape } from '../../src/shapes/patch';
import { box, rod } from '../../src/shapes/solids';

/** A wheel about the x axis. */
const wheel = (at: Vec3, radius: number, width: number): Shape =>
  [-1, 1].flatMap((side) => moved(rod([0, 0, 0], [(side * width) / 2, 0, 0], radius, 16), at));

const REELS: Vec3[] = [0.08, 0.34].map((z) => [0, 0.24, z]);

/** It looks along −z from the origin. It is pale, as it stands before a black board. */
export const filmCamera = (): Mesh =>
  meshOf(
    [moved(box([0.22, 0.26, 0.4]), [0, -0.13, 0.2]), { tint: rgb(0xe8dcc0), gloss: 0.5 }],
    [
      [...rod([0, 0, 0], [0, 0, -0.2], 0.07, 16, 0.11), ...REELS.flatMap((at) => wheel(at, 0.125, 0.06))],
      { tint: rgb(0xc8a040), gloss: 0.7 },
    ],
    [
      [
        ...rod([0, 0, -0.15], [0, 0, -0.205], 0.09, 16),
        ...rod([0, 0, 0], [0, 0, -0.05], 0.095, 16),
        ...rod([0, 0.04, 0.4], [0, 0.04, 0.48], 0.03, 8, 0.045),
        ...moved(box([0.23, 0.17, 0.3]), [0, -0.085, 0.2]),
        ...REELS.flatMap((at) => wheel(at, 0.045, 0.08)),
      ],
      { tint: rgb(0x38302c), gloss: 0.7 },
    ],
  );
