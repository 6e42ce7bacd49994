import { BOX, LAB } from '../../../levels/cornell/layout';
import { rgb } from '../../../src/optics/colour';
import type { Vec2 } from '../../../src/optics/vec3';
import { insideOut } from '../../../src/shapes/patch';
import { box, panel, rod, slab } from '../../../src/shapes/solids';
import type { Scenery } from '../kit/scenery';
import { painted, surfaces } from './surfaces';

const [X0, , Z0] = LAB.min;
const [X1, HEIGHT, Z1] = LAB.max;
const HALF = BOX[0] / 2;
const DADO = 1.15;

/** An aisle as wide as the box leads to it from the doors. */
function floor(scenery: Scenery): void {
  const edge = HALF + 0.12;
  const around: [Vec2, Vec2][] = [[[X0, -edge], [Z0, 0]], [[edge, X1], [Z0, 0]], [[X0, -HALF], [0, Z1]], [[HALF, X1], [0, Z1]], [[-HALF, HALF], [BOX[2], Z1]]]; // prettier-ignore
  for (const [x, z] of around) scenery.add(slab(x, z), surfaces.floor);
  scenery.add(slab([-HALF, HALF], [Z0, -0.35]), surfaces.aisle);
  scenery.add([...slab([-edge, -HALF], [Z0, 0]), ...slab([HALF, edge], [Z0, 0])], surfaces.marking);
  scenery.add(slab([-HALF, HALF], [-0.35, 0]), surfaces.hazard);
  scenery.block(box([30, 1, 30]), [0, -1, 0]);
}

/** Painted brick over a dark dado. It runs along x, and faces +z. */
function wall(scenery: Scenery, length: number): void {
  scenery.add(panel(length, DADO), surfaces.dado, [0, DADO / 2, 0]);
  scenery.add(panel(length, HEIGHT - DADO), surfaces.wall, [0, (HEIGHT + DADO) / 2, 0]);
  scenery.add(box([length, 0.08, 0.06]), surfaces.orange, [0, DADO - 0.04, 0]);
  scenery.add(box([length, 0.14, 0.05]), surfaces.steel);
}

/** A warm lamp on a wall that faces +z. */
export function wallLamp(scenery: Scenery, y: number, strength: number): void {
  scenery.add(box([0.7, 0.07, 0.3]), { ...surfaces.steel, ghost: true }, [0, y, 0.15]);
  scenery.add(box([0.6, 0.05, 0.14]), surfaces.bulb, [0, y - 0.05, 0.18]);
  scenery.lamp([0, y - 0.2, 0.65], rgb(0xffd4a0, strength), 0.2);
}

function walls(scenery: Scenery): void {
  scenery.at([0, 0, Z0], 0, () => {
    wall(scenery, X1 - X0);
    scenery.add(panel(4.4, 1), surfaces.name, [0, 4.3, 0.03]);
  });
  scenery.at([0, 0, Z1], 180, () => {
    wall(scenery, X1 - X0);
    for (const x of [-6.6, -1.4, 1.4, 6.6]) scenery.at([x, 0, 0], 0, () => wallLamp(scenery, 3, 1.4));
    [0xd84830, 0x3888d0, 0xe0b030].forEach((hex, i) =>
      scenery.add(rod([X0, 5 + 0.35 * i, 0.2], [X1, 5 + 0.35 * i, 0.2], 0.11, 8), painted(hex, 0.5)),
    );
  });
  for (const side of [-1, 1]) {
    scenery.at([side * X1, 0, (Z0 + Z1) / 2], -90 * side, () => wall(scenery, Z1 - Z0));
    for (const z of [-8, -4, 0, 4])
      scenery.at([side * X1, 0, z], -90 * side, () => {
        // Every other window is mirrored, so that the skyline runs on from one to the next.
        const [pane] = panel(3, 2);
        const flat = pane.flat.map(([u, v]): Vec2 => [z % 8 ? -u : u, v]);
        scenery.add([{ ...pane, flat }], surfaces.window, [0, 5.1, 0.02]);
        scenery.add(box([3.2, 0.1, 0.3]), surfaces.steel, [0, 4, 0]);
        scenery.solid(box([0.4, HEIGHT, 0.5]), surfaces.steel, [2 * side, 0, 0]);
      });
  }
}

function ceiling(scenery: Scenery): void {
  scenery.add(insideOut(slab([X0, X1], [Z0, Z1], HEIGHT)), surfaces.ceiling);
  for (const z of [-6, -2, 2, 6]) scenery.add(box([X1 - X0, 0.45, 0.25]), surfaces.steel, [0, HEIGHT - 0.45, z]);
  const tubes = [...[-6.5, 6.5].flatMap((x) => [-7, -2, 3.5].map((z) => [x, z])), [0, -8.5]];
  for (const [x, z] of tubes) {
    scenery.add(box([0.16, 0.06, 2.4]), surfaces.tube, [x, 4.6, z]);
    scenery.add(box([0.3, 0.08, 2.5]), { ...surfaces.steel, ghost: true }, [x, 4.66, z]);
    for (const end of [-1, 1]) scenery.add(rod([x, 4.7, z + end], [x, HEIGHT, z + end], 0.01, 3), surfaces.wire);
    scenery.lamp([x, 4, z], rgb(0xd0e4ff, 4.2), 0.5);
  }
}

export function hall(scenery: Scenery): void {
  scenery.group('floor', () => floor(scenery));
  scenery.group('walls', () => {
    walls(scenery);
    ceiling(scenery);
  });
}
