import { GATE, HALL, MIRROR_FLOOR } from '../../../levels/ninja/layout';
import { rotationZ } from '../../../src/optics/mat4';
import { TAU, times } from '../../../src/optics/scalar';
import type { Vec3 } from '../../../src/optics/vec3';
import { moved, polygon, sheet, transformed, type Shape } from '../../../src/shapes/patch';
import { box, panel, slab } from '../../../src/shapes/solids';
import type { Scenery, Surface } from '../kit/scenery';
import { surfaces } from './surfaces';

const HALF = HALL.max[0];
const BAY = 2.5;
const SILL = 0.6;
const LINTEL = 3.1;
const EAVES = 4.5;
export const RIDGE = 7;

const wallPanel = (width: number, from: number, to: number, x = 0): Shape =>
  moved(panel(width, to - from), [x, (from + to) / 2, 0]);

/** Plaster around a round opening, two bays wide, in a timber ring. */
function moonGate(scenery: Scenery): void {
  const rim = (turn: number, radius: number, z: number): Vec3 => [
    radius * Math.cos(turn * TAU),
    GATE.height + radius * Math.sin(turn * TAU),
    z,
  ];
  const count = 48;
  // The plaster runs out along spokes to a rectangle that reaches below the floor.
  const edge = (i: number): Vec3 => {
    const x = Math.cos((i / count) * TAU);
    const y = Math.sin((i / count) * TAU);
    const reach = 1 / Math.max(Math.abs(x), Math.abs(y));
    return [BAY * x * reach, GATE.height + (y > 0 ? EAVES - GATE.height : 2) * y * reach, 0];
  };
  const points = times(count, (i) => [rim(i / count, GATE.radius, 0), edge(i)]).flat();
  const indices = times(count, (i) => [0, 1, 3, 0, 3, 2].map((k) => (2 * i + k) % (2 * count))).flat();
  scenery.add(
    [{ points, indices, normals: points.map(() => [0, 0, 1]), flat: points.map(([x, y]) => [x, -y]) }],
    surfaces.indigo,
  );
  const onFloor = (u: number): number => -0.16 + 0.82 * u;
  scenery.add(
    sheet(40, 1, (u, v) => rim(onFloor(u), GATE.radius + 0.16 - 0.2 * v, 0.08)),
    surfaces.lacquer,
  );
  scenery.add(
    sheet(40, 1, (u, v) => rim(onFloor(u), GATE.radius - 0.04, 0.08 - 0.4 * v)),
    surfaces.post,
  );
  // A wicket of two leaves, which is barred. It hangs between two posts, just outside the wall.
  for (const x of [-1.68, 1.68]) scenery.add(box([0.14, 1.2, 0.14]), surfaces.paleWood, [x, 0, -0.42]);
  for (const y of [0.14, 0.92]) scenery.add(box([3.3, 0.07, 0.06]), surfaces.paleWood, [0, y, -0.38]);
  for (let i = -7; i <= 7; i++)
    scenery.add(box([i ? 0.045 : 0.14, i ? 1.02 : 1.12, 0.04]), surfaces.paleWood, [0.21 * i, 0, -0.43]);
  scenery.add(box([0.9, 0.09, 0.06]), surfaces.gold, [0, 0.6, -0.37]);
  scenery.lamp([0, 1.5, 0.9], [0.5, 0.42, 0.3], 0.3);
}

/** One wall of six bays, facing +z. `middle` says what fills the two in the middle. */
function wall(scenery: Scenery, paper: Surface, middle: 'paper' | 'gate' | 'plaster'): void {
  for (let bay = 0; bay < 6; bay++) {
    const x = (bay - 2.5) * BAY;
    const kind = bay === 2 || bay === 3 ? middle : 'paper';
    if (kind === 'gate') continue;
    scenery.add(wallPanel(BAY, 0, SILL, x), surfaces.panelling);
    scenery.add(wallPanel(BAY, SILL, LINTEL, x), kind === 'paper' ? paper : surfaces.plaster);
    scenery.add(wallPanel(BAY, LINTEL, EAVES, x), surfaces.plaster);
    scenery.add(box([BAY, 0.09, 0.16]), surfaces.beam, [x, SILL - 0.05, 0]);
    scenery.add(box([BAY, 0.22, 0.2]), surfaces.beam, [x, LINTEL - 0.05, 0]);
  }
  for (let post = 0; post < 6; post++) {
    if (post !== 3 || middle === 'paper')
      scenery.add(box([0.28, EAVES, 0.28]), surfaces.post, [(post - 3) * BAY, 0, 0]);
  }
  scenery.add(box([2 * HALF, 0.3, 0.34]), surfaces.beam, [0, EAVES - 0.25, 0]);
  if (middle === 'gate') moonGate(scenery);
}

function roof(scenery: Scenery): void {
  const pitch = Math.atan2(RIDGE - EAVES, HALF);
  const slope = Math.hypot(RIDGE - EAVES, HALF);
  for (const yaw of [0, 180]) {
    scenery.at([0, 0, 0], yaw, () => {
      const low = EAVES;
      const high = RIDGE;
      scenery.add(polygon([[HALF, low, -HALF], [HALF, low, HALF], [0, high, HALF], [0, high, -HALF]]), surfaces.ceiling); // prettier-ignore
      scenery.add(polygon([[-HALF, low, -HALF], [HALF, low, -HALF], [0, high, -HALF]]), { ...surfaces.plaster, detail: 0.5 }); // prettier-ignore
      // Paper skylights over the audience's half. They are what makes the chrome read as silver.
      const onSlope = (fraction: number, z: number): Vec3 => [
        HALF * fraction,
        high - (high - low) * fraction - 0.03,
        z,
      ];
      for (const z of yaw ? [-1.24, 1.24, 3.72] : [-6.2, -3.72, -1.24]) {
        scenery.add(
          polygon([onSlope(0.85, z), onSlope(0.85, z + 2.48), onSlope(0.08, z + 2.48), onSlope(0.08, z)]),
          surfaces.skylight,
        );
      }
      const rafter = transformed(box([slope, 0.2, 0.14]), rotationZ(-pitch));
      for (let i = 0; i <= 12; i++)
        scenery.add(rafter, { ...surfaces.beam, detail: 0.4 }, [HALF / 2, (low + high) / 2 - 0.2, (i - 6) * 1.24]);
    });
  }
  for (const z of [-5, -2.5, 2.5, 5]) {
    scenery.add(box([2 * HALF, 0.34, 0.26]), surfaces.beam, [0, EAVES - 0.1, z]);
    for (const x of [-3.75, 0, 3.75]) scenery.add(box([0.2, x ? 0.95 : 2.2, 0.2]), surfaces.post, [x, EAVES + 0.2, z]);
  }
  scenery.add(box([0.3, 0.34, 2 * HALF]), surfaces.beam, [0, RIDGE - 0.42, 0]);
}

function floor(scenery: Scenery): void {
  const m = MIRROR_FLOOR;
  const trim = MIRROR_FLOOR + 0.09;
  scenery.group('floor', () => scenery.add(slab([-m, m], [-m, m]), surfaces.mirrorFloor));
  scenery.group('boards', () => {
    for (const side of [-1, 1]) {
      const beyond = (from: number, to: number): [number, number] => (side > 0 ? [from, to] : [-to, -from]);
      scenery.add(slab([-HALF, HALF], beyond(trim, HALF + 0.55)), surfaces.boards);
      scenery.add(slab(beyond(trim, HALF), [-trim, trim]), surfaces.boards);
      scenery.add(slab([-trim, trim], beyond(m, trim)), surfaces.gold);
      scenery.add(slab(beyond(m, trim), [-m, m]), surfaces.gold);
    }
  });
  scenery.block(box([2 * HALF, 1, 2 * HALF]), [0, -1, 0]);
}

/** The walls by the way they are seen from the viewpoint: each one's turn about the hall's middle. */
export const WALLS = { back: 0, left: -90, front: 180, right: 90 };

/** Builds against a wall, which is then the plane z = 0 and faces +z. */
export const against = (scenery: Scenery, side: keyof typeof WALLS, build: () => void): void =>
  scenery.group(`${side} wall`, () => scenery.at([0, 0, 0], WALLS[side], () => scenery.at([0, 0, -HALF], 0, build)));

export function hall(scenery: Scenery): void {
  floor(scenery);
  scenery.group('roof', () => roof(scenery));
  against(scenery, 'front', () => wall(scenery, surfaces.sunsetPaper, 'gate'));
  against(scenery, 'left', () => wall(scenery, surfaces.sunsetPaper, 'paper'));
  against(scenery, 'right', () => wall(scenery, surfaces.duskPaper, 'paper'));
  against(scenery, 'back', () => wall(scenery, surfaces.lampPaper, 'plaster'));
}
