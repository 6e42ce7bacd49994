import { DOME, WALL_RADIUS } from '../../../levels/diamond/layout';
import { rgb } from '../../../src/optics/colour';
import { lerp, smoothstep, TAU, times } from '../../../src/optics/scalar';
import { scale, type Vec3 } from '../../../src/optics/vec3';
import { polygon, sheet, type Shape } from '../../../src/shapes/patch';
import { box, creasedLathe, lathe, panel, rod, sphere, torus } from '../../../src/shapes/solids';
import { column, profile } from '../kit/props';
import type { Scenery, Surface } from '../kit/scenery';
import { surfaces } from './surfaces';

export const BAYS = 12;
export const COLUMN_RADIUS = 7.6;
const CORNICE = 5.4;
const DRUM = DOME.foot;
const BAY_WIDTH = 2 * WALL_RADIUS * Math.tan(Math.PI / BAYS);

const polar = (radius: number, turn: number, y = 0): Vec3 => [
  radius * Math.sin(turn * TAU),
  y,
  radius * Math.cos(turn * TAU),
];

/** Only the floor under the stone is pale, so that nothing behind it is as bright as it is. */
const darkerOutward = ([x, , z]: Vec3): Vec3 => scale([1, 1, 1], lerp(1, 0.68, smoothstep(1.5, 3.6, Math.hypot(x, z))));

/** Inlaid marble: a star, a ring, and a spiral of triangles. */
export function floor(scenery: Scenery): void {
  const inlay = (corners: Vec3[], surface: Surface): void =>
    scenery.add(polygon(corners, 'level'), { ...surface, shadeAt: darkerOutward, detail: 1.1 });
  const band = (inner: number, outer: number, count: number, surfaceOf: (i: number) => Surface): void => {
    for (let i = 0; i < count; i++)
      inlay(
        [
          polar(inner, i / count),
          polar(outer, i / count),
          polar(outer, (i + 1) / count),
          polar(inner, (i + 1) / count),
        ],
        surfaceOf(i),
      );
  };
  const count = 24;
  /** Triangles that point outward from one ring of corners to the next, which is turned by half a step. */
  const teeth = (inner: number, outer: number, turn: number, outward: Surface, inward: Surface): void => {
    for (let i = turn; i < count + turn; i++) {
      inlay([polar(inner, i / count), polar(outer, (i + 0.5) / count), polar(inner, (i + 1) / count)], outward);
      inlay([polar(outer, (i - 0.5) / count), polar(outer, (i + 0.5) / count), polar(inner, i / count)], inward);
    }
  };
  inlay(
    times(count, (i) => polar(1.1, i / count)),
    surfaces.black,
  );
  teeth(1.1, 2.1, 0, surfaces.ochre, surfaces.green);
  teeth(2.1, 2.7, 0.5, surfaces.green, surfaces.grey);
  band(2.7, 2.95, count, () => surfaces.red);
  [2.95, 3.6, 4.4, 5.4].forEach((inner, ring, all) =>
    teeth(inner, all[ring + 1] ?? 6.6, ring / 2, surfaces.black, surfaces.grey),
  );
  band(6.6, 6.9, count, () => surfaces.red);
  band(6.9, 8.3, count, (i) => (i % 2 ? surfaces.grey : surfaces.green));
  band(8.3, 10.6, count, (i) => (i % 2 ? surfaces.green : surfaces.grey));
  scenery.block(box([24, 1, 24]), [0, -1, 0]);
}

/** One of the twelve flat walls, which is the plane z = 0 and faces +z, with the column at its left end. */
export function bay(scenery: Scenery, wall: Surface): void {
  scenery.add(panel(BAY_WIDTH, DRUM), wall, [0, DRUM / 2, 0]);
  scenery.add(box([BAY_WIDTH, 0.9, 0.12]), { ...surfaces.black, detail: 0.6 });
  scenery.add(box([BAY_WIDTH, 0.07, 0.2]), surfaces.gold, [0, 0.9, 0]);
  // Polished, its sides would flash as hairlines when they are seen edge on.
  scenery.add(box([0.7, CORNICE, 0.5]), { ...surfaces.black, gloss: 0.15, detail: 0.6 }, [-BAY_WIDTH / 2, 0, 0]);
  scenery.add(box([0.76, 0.11, 0.56]), surfaces.gold, [-BAY_WIDTH / 2, 0.88, 0]);
  scenery.block(box([BAY_WIDTH + 1, 12, 1]), [0, 0, -0.3]);
  const inward = WALL_RADIUS - COLUMN_RADIUS * Math.cos(Math.PI / BAYS);
  scenery.at([-COLUMN_RADIUS * Math.sin(Math.PI / BAYS), 0, inward], 15, () =>
    column(scenery, CORNICE, 0.36, surfaces.green, surfaces.gold),
  );
}

/** A round-headed window against a bay's wall. */
export function archedWindow(scenery: Scenery): void {
  const outline = (half: number, sill: number, z: number): Shape =>
    polygon([[-half, sill, z], [half, sill, z], ...times(13, (i): Vec3 => [half * Math.cos((i * TAU) / 24), 3.9 + half * Math.sin((i * TAU) / 24), z])]); // prettier-ignore
  scenery.add(outline(1.2, 1.2, 0.03), { ...surfaces.white, detail: 0.4 });
  scenery.add(outline(1.02, 1.38, 0.06), surfaces.window);
}

export function dome(scenery: Scenery): void {
  const { radius, oculus } = DOME;
  scenery.add(lathe(profile(radius, CORNICE, 10.6, CORNICE), 36), surfaces.cream);
  scenery.add(lathe(profile(radius, CORNICE + 0.2, radius, CORNICE), 36), surfaces.cream);
  const frieze = lathe(profile(radius, CORNICE + 0.8, radius, CORNICE + 0.2), 36);
  scenery.add(frieze, surfaces.frieze);
  scenery.add(
    creasedLathe(profile(radius, DRUM, radius - 0.35, DRUM, radius - 0.35, DRUM - 0.12, radius, CORNICE + 0.8), 36),
    surfaces.cream,
  );
  const rings = 5;
  const count = 24;
  const top = Math.acos(oculus / radius);
  const onDome = (turn: number, fraction: number): Vec3 =>
    polar(radius * Math.cos(top * fraction), turn, DRUM + DOME.squash * radius * Math.sin(top * fraction));
  for (let ring = 0; ring < rings; ring++) {
    for (let i = 0; i < count; i++)
      scenery.add(
        sheet(1, 1, (u, v) => onDome(-(i + u) / count, (ring + v) / rings)),
        surfaces.coffer,
      );
  }
  scenery.add(torus(oculus, 0.16, 24, 6), { ...surfaces.gold, detail: 0.4 }, [0, onDome(0, 1)[1], 0]);
}

/** Two hanging rings of small, very bright lamps: what makes a diamond flash. */
export function chandelier(scenery: Scenery): void {
  const brass = { ...surfaces.gold, detail: 0, ghost: true };
  for (const [radius, y, count] of [
    [4.3, 4.3, 24],
    [2.3, 5.1, 20],
  ]) {
    // prettier-ignore
    scenery.add(torus(radius, 0.035, 36, 4), brass, [0, y + 0.08, 0]);
    for (let i = 0; i < count; i++) scenery.add(sphere(0.07, 6, 4), surfaces.bulb, polar(radius, (i + 0.3) / count, y));
    for (let i = 0; i < 6; i++)
      scenery.add(rod(polar(radius, i / 6, y + 0.1), polar(radius, i / 6, 12.2 - 0.08 * radius ** 2), 0.012, 3), brass);
  }
  // The stone's own lamp, which leaves a pool of light around its pedestal.
  scenery.lamp([0, 2.5, -0.5], rgb(0xfff0dc, 11), 0.15);
}
