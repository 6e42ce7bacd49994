import { DESERT_LEVEL, MESA } from '../../../levels/jet/layout';
import { scaling } from '../../../src/optics/mat4';
import { hash } from '../../../src/optics/random';
import { lerp, TAU, times } from '../../../src/optics/scalar';
import type { Vec2, Vec3 } from '../../../src/optics/vec3';
import { moved, polygon, sheet, transformed, type Patch, type Shape } from '../../../src/shapes/patch';
import { disc, slab } from '../../../src/shapes/solids';
import { fractal } from '../kit/noise';
import { faceted } from '../../../src/shapes/facets';
import { hills } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { surfaces } from './surfaces';

const RUNWAY = { x: [-61, 23], z: [-17, -3], squares: 6 };
/** It and the taxiways end on the joints of their slabs, which are 4.5 m wide. */
const APRON = { x: [-40.5, 18], z: [9, 36] };
const TAXIWAYS: Vec2[] = [[-36, -27], [4.5, 13.5]]; // prettier-ignore
const RIM_POINTS = 96;

const [X0, X1] = MESA.x;
const [Z0, Z1] = MESA.z;

/** A point on the rectangle of the mesa, `out` metres beyond it, for a turn in 0..1 that runs counter-clockwise from above. */
function around(turn: number, out: number, y = 0): Vec3 {
  const side = Math.floor(4 * turn + 1e-9);
  const t = 4 * turn - side;
  const corners: Vec2[] = [[X0, Z1], [X1, Z1], [X1, Z0], [X0, Z0]]; // prettier-ignore
  const a = corners[(side + 4) % 4];
  const b = corners[(side + 5) % 4];
  const x = lerp(a[0], b[0], t);
  const z = lerp(a[1], b[1], t);
  const dx = x - (X0 + X1) / 2;
  const dz = z - (Z0 + Z1) / 2;
  return [x + (out * dx) / Math.hypot(dx, dz), y, z + (out * dz) / Math.hypot(dx, dz)];
}

const ragged = (turn: number): number => 0.3 + 6 * fractal(turn, 0, 24, 1, 4, 3) ** 1.6;

/** In cells, so that its tint can vary. It unrolls as a `slab` does, and so its ripples run on into the next. */
function sandSheet([x0, x1]: number[], [z0, z1]: number[]): Shape {
  const [columns, rows] = [x1 - x0, z1 - z0].map((metres) => Math.ceil(metres / 6));
  const [patch] = sheet(columns, rows, (u, v) => [lerp(x0, x1, u), 0, lerp(z1, z0, v)]);
  return [{ ...patch, flat: patch.points.map(([x, , z]) => [x, z]) }];
}

/** The ground is pieces that never overlap, so that it is one exact plane with nothing to z-fight. */
export function ground(scenery: Scenery): void {
  const strip = (x: number[], z: number[]): Shape => slab([x[0], x[1]], [z[0], z[1]]);
  const sandy = (x: number[], z: number[]): void => scenery.add(sandSheet(x, z), surfaces.sand);
  sandy([X0, X1], [Z0, RUNWAY.z[0]]);
  sandy([X0, X1], [APRON.z[1], Z1]);
  for (const { x, z } of [RUNWAY, APRON]) for (const beside of [[X0, x[0]], [x[1], X1]]) sandy(beside, z); // prettier-ignore
  const between = [RUNWAY.z[1], APRON.z[0]];
  [X0, ...TAXIWAYS.flat(), X1].forEach(
    (x, i, all) =>
      i && (i % 2 ? sandy([all[i - 1], x], between) : scenery.add(strip([all[i - 1], x], between), surfaces.apron)),
  );
  scenery.add(strip(APRON.x, APRON.z), surfaces.apron);
  for (let i = 0; i < RUNWAY.squares; i++) {
    const x = [i, i + 1].map((k) => lerp(RUNWAY.x[0], RUNWAY.x[1], k / RUNWAY.squares));
    const isLast = i === RUNWAY.squares - 1;
    scenery.add(strip(x, RUNWAY.z), isLast ? surfaces.runwayEnd : i ? surfaces.runway : surfaces.runwayStart);
  }
  for (let i = 0; i < RIM_POINTS; i++) {
    const a = i / RIM_POINTS;
    const b = (i + 1) / RIM_POINTS;
    const corners = [around(a, 0), around(a, ragged(a)), around(b, ragged(b)), around(b, 0)];
    scenery.add([{ ...polygon(corners)[0], flat: corners.map(([x, , z]) => [x, z]) }], surfaces.sand);
    scenery.block([...polygon(corners), ...moved(polygon(corners), [0, DESERT_LEVEL, 0])]);
  }
  scenery.block([...strip([X0 - 1, X1 + 1], [Z0 - 1, Z1 + 1]), ...slab([0, 1], [0, 1], DESERT_LEVEL)]);
}

/** Lays the strata level on every facet. */
const layered = (shape: Shape): Shape =>
  shape.map((patch): Patch => ({ ...patch, flat: patch.points.map(([x, y, z]) => [x + z, -y]) }));

/** They reach well below the desert, so that tilting the mesa opens no gap. */
export function cliffs(scenery: Scenery): void {
  const face = sheet(RIM_POINTS, 6, (u, v) => {
    const down = 1 - v;
    const flare = 26 * down ** 2.2 + 5 * Math.min(1, 6 * down) * fractal(u, v, 32, 4, 8, 2);
    return around(u, ragged(u) + flare, (DESERT_LEVEL - 20) * down);
  });
  scenery.add(layered(faceted(face)), surfaces.rock);
}

/** Sheer, fluted walls over a skirt of scree. `long` stretches it along x, and `taper` narrows it toward a spire. */
function tower(radius: number, height: number, seed: number, { long = 1, taper = 0.1, scree = 0.36 } = {}): Shape {
  const skirt = 1.5 * scree * height;
  const outline = [[1, skirt, 0], [1, 0.4 * skirt, 0.55 * scree], [1, 0, scree], [1 - 0.7 * taper, 0, 0.9], [0.86 - taper, 0, 0.93], [0.8 - taper, 0, 1], [0, 0, 1.01]]; // prettier-ignore
  const sides = radius > 15 ? 16 : 6;
  return faceted(
    sheet(sides, outline.length - 1, (u, v) => {
      const side = Math.round(sides * u) % sides;
      const row = Math.round((outline.length - 1) * v);
      const [wall, beyond, y] = outline[row];
      const reach = radius * wall * (0.6 + 0.5 * fractal(side / sides, 0, 3, 1, seed, 1) + 0.3 * hash(side, seed));
      const top = row > 2 && wall ? 1 - 0.1 * hash(side >> 1, seed, 2) : 1;
      return [(long * reach + beyond) * Math.sin(u * TAU), height * y * top, (reach + beyond) * Math.cos(u * TAU)];
    }),
  );
}

/** The stages by which a tableland wears away: a mesa, a butte with a thumb, a row of spires, and a stump. */
const FORMATIONS: ((seed: number) => Shape)[] = [
  (seed) => [
    ...tower(48, 62, seed, { long: 2.8, scree: 0.5 }),
    ...moved(tower(22, 88, seed + 1, { scree: 0.1 }), [50, 0, 0]),
  ],
  (seed) => [...tower(27, 112, seed, { long: 1.3 }), ...moved(tower(6, 98, seed + 1, { taper: 0.4 }), [48, 0, 0])],
  (seed) =>
    times(2 + (seed % 3), (i) => {
      const height = 60 + 80 * hash(i, seed, 1);
      const spire = tower(7 + 7 * hash(i, seed), height, seed + i, { taper: 0.45, scree: 36 / height });
      return moved(spire, [23 * i, 0, 6 * (i % 2)]);
    }).flat(),
  (seed) => tower(20, 52, seed, { taper: 0.3, scree: 0.72 }),
];

export function desert(scenery: Scenery): void {
  scenery.add(disc(3200, 24, DESERT_LEVEL), surfaces.desert);
  scenery.add(layered(hills(1300, 210, 5, { gap: 0.2 })), { ...surfaces.distantRock, metres: 400 }, [
    0,
    DESERT_LEVEL - 1,
    0,
  ]);
  times(11, (i) => {
    const turn = i / 11 + 0.04 * hash(i, 1);
    const metres = 400 + 480 * hash(i, 2);
    const at: Vec3 = [metres * Math.sin(turn * TAU), DESERT_LEVEL - 1, metres * Math.cos(turn * TAU)];
    const shape = transformed(FORMATIONS[i % 4](7 * i), scaling(0.75 + 0.5 * hash(i, 3)));
    scenery.at(at, 360 * turn + 70 * (hash(i, 4) - 0.5) + 180 * (i % 2), () =>
      scenery.add(layered(shape), surfaces.distantRock),
    );
  });
}
