import { DESERT_LEVEL, MESA } from '../../../levels/jet/layout';
import { hash } from '../../../src/optics/random';
import { lerp, TAU, times } from '../../../src/optics/scalar';
import type { Vec2, Vec3 } from '../../../src/optics/vec3';
import { polygon, sheet, type Patch, type Shape } from '../../../src/shapes/patch';
import { disc, slab } from '../../../src/shapes/solids';
import { fractal } from '../kit/noise';
import { faceted } from '../../../src/shapes/facets';
import { hills } from '../kit/props';
import type { Scenery } from '../kit/scenery';
import { surfaces } from './surfaces';

const RUNWAY = { x: [-61, 23], z: [-17, -3], squares: 6 };
const APRON = { x: [-40, 18], z: [8, 38] };
const TAXIWAYS: Vec2[] = [[-34, -26], [6, 14]]; // prettier-ignore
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

/** The ground is pieces that never overlap, so that it is one exact plane with nothing to z-fight. */
export function ground(scenery: Scenery): void {
  const strip = (x: number[], z: number[]): Shape => slab([x[0], x[1]], [z[0], z[1]]);
  const sandy = (x: number[], z: number[]): void => scenery.add(strip(x, z), surfaces.sand);
  sandy([X0, X1], [Z0, RUNWAY.z[0]]);
  sandy([X0, X1], [APRON.z[1], Z1]);
  for (const { x, z } of [RUNWAY, APRON]) for (const beside of [[X0, x[0]], [x[1], X1]]) sandy(beside, z); // prettier-ignore
  const between = [RUNWAY.z[1], APRON.z[0]];
  [X0, ...TAXIWAYS.flat(), X1].forEach(
    (x, i, all) => i && scenery.add(strip([all[i - 1], x], between), i % 2 ? surfaces.sand : surfaces.apron),
  );
  scenery.add(strip(APRON.x, APRON.z), surfaces.apron);
  for (let i = 0; i < RUNWAY.squares; i++) {
    const x = [i, i + 1].map((k) => lerp(RUNWAY.x[0], RUNWAY.x[1], k / RUNWAY.squares));
    if (i === RUNWAY.squares - 1) scenery.add(strip(x.toReversed(), RUNWAY.z.toReversed()), surfaces.runwayEnds[1]);
    else scenery.add(strip(x, RUNWAY.z), i ? surfaces.runway : surfaces.runwayEnds[0]);
  }
  for (let i = 0; i < RIM_POINTS; i++) {
    const a = i / RIM_POINTS;
    const b = (i + 1) / RIM_POINTS;
    scenery.add(
      polygon([around(a, 0), around(a, ragged(a)), around(b, ragged(b)), around(b, 0)], 'level'),
      surfaces.sand,
    );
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

function butte(radius: number, height: number, seed: number): Shape {
  const outline = [[2.1, 0], [1.15, 0.42], [1, 0.5], [0.92, 1], [0, 1.02]]; // prettier-ignore
  return faceted(
    sheet(11, 4, (u, v) => {
      const [r, y] = outline[Math.round(4 * v)];
      const reach = radius * r * (0.7 + 0.6 * hash(Math.round(11 * u) % 11, seed));
      return [reach * Math.sin(u * TAU), height * y, reach * Math.cos(u * TAU)];
    }),
  );
}

export function desert(scenery: Scenery): void {
  scenery.add(disc(3200, 24, DESERT_LEVEL), surfaces.desert);
  scenery.add(layered(hills(1300, 210, 5, { gap: 0.2 })), { ...surfaces.distantRock, metres: 400 }, [
    0,
    DESERT_LEVEL - 1,
    0,
  ]);
  times(15, (i) => {
    const turn = i / 15 + 0.03 * hash(i, 1);
    const metres = 330 + 520 * hash(i, 2);
    const shape = butte(18 + 45 * hash(i, 3), 45 + 55 * hash(i, 4), i);
    scenery.add(layered(shape), surfaces.distantRock, [
      metres * Math.sin(turn * TAU),
      DESERT_LEVEL - 1,
      metres * Math.cos(turn * TAU),
    ]);
  });
}
