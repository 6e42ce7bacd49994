import { planeThrough, type Plane } from './planes';
import { radians, TAU, times } from './scalar';
import { cross, dot, normalize, subtract, type Vec3 } from './vec3';

/** A flat convex polygon. Its corners run counter-clockwise seen from outside. */
export type Facet = Vec3[];

export const planeOf = ([a, b, c]: Facet): Plane => planeThrough(a, normalize(cross(subtract(b, a), subtract(c, a))));

/** Turns each facet of a convex solid that holds the origin to face outward. */
const facingOut = (facets: Facet[]): Facet[] =>
  facets.map((facet) => (dot(cross(facet[0], facet[1]), facet[2]) > 0 ? facet : facet.toReversed()));

/** Tolkowsky's round brilliant (1919), with a knife-edge girdle of radius 1 in the plane y = 0. */
export function brilliant(): Facet[] {
  const table = 0.53;
  const crownSlope = Math.tan(radians(34.5));
  const pavilionSlope = Math.tan(radians(40.75));
  const cosHalfSector = Math.cos(TAU / 16);
  // Tolkowsky leaves the minor facets free. These are a modern cutter's: stars 50%, lower girdles 77%.
  const starRadius = (table * cosHalfSector + 1) / 2;
  const lowerRadius = 1 - 0.77;

  /** Points around the axis, counted in sixteenths of a turn. */
  const ring =
    (radius: number, y: number) =>
    (i: number): Vec3 => [radius * Math.cos((i * TAU) / 16), y, radius * Math.sin((i * TAU) / 16)];
  const girdle = ring(1, 0);
  const tableCorner = ring(table, (1 - table) * crownSlope);
  const starTip = ring(starRadius, (1 - starRadius * cosHalfSector) * crownSlope);
  const lowerTip = ring(lowerRadius, -(1 - lowerRadius * cosHalfSector) * pavilionSlope);
  const culet: Vec3 = [0, -pavilionSlope, 0];

  const sector = (i: number): Facet[] => [
    [tableCorner(i), starTip(i - 1), girdle(i), starTip(i + 1)], // bezel
    [tableCorner(i), starTip(i + 1), tableCorner(i + 2)], // star
    [girdle(i), girdle(i + 1), starTip(i + 1)], // upper girdle
    [girdle(i + 1), girdle(i + 2), starTip(i + 1)],
    [girdle(i), lowerTip(i - 1), culet, lowerTip(i + 1)], // main
    [girdle(i), girdle(i + 1), lowerTip(i + 1)], // lower girdle
    [girdle(i + 1), girdle(i + 2), lowerTip(i + 1)],
  ];
  return facingOut([times(8, (k) => tableCorner(2 * k)), ...times(8, (k) => sector(2 * k)).flat()]);
}

/** An upright equilateral prism about the origin. */
export function prism(radius: number, height: number): Facet[] {
  const corner = (i: number, side: number): Vec3 => [
    radius * Math.cos((i * TAU) / 3),
    (side * height) / 2,
    radius * Math.sin((i * TAU) / 3),
  ];
  return facingOut([
    ...[-1, 1].map((side) => times(3, (i) => corner(i, side))),
    ...times(3, (i) => [corner(i, -1), corner(i + 1, -1), corner(i + 1, 1), corner(i, 1)]),
  ]);
}
