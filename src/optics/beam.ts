// A beam through a flat piece of glass, in the plane z = 0.
import { fresnelExact } from './fresnel';
import { reflect, refractSnell } from './refraction';
import { along, dot, normalize, scale, subtract, type Vec3 } from './vec3';

/** A convex piece: the points behind all of its edges, and within `radius` of the origin. */
export interface Piece {
  /** Outward unit normals, and each edge's distance from the origin. */
  edges: { normal: Vec3; offset: number }[];
  radius: number;
}

/** A stretch of a beam, and the boundary at which it ends, if it does. */
export interface Stretch {
  from: Vec3;
  direction: Vec3;
  /** The fraction of the beam's power. */
  power: number;
  inside: boolean;
  /** How many reflections came before it. */
  reflections: number;
  end?: { point: Vec3; normal: Vec3; refracted: Vec3 | null };
}

/** Where a line enters and leaves the piece, as distances along it with the outward normals there. */
function crossings({ edges, radius }: Piece, from: Vec3, direction: Vec3): { t: number; normal: Vec3 }[] {
  const b = dot(from, direction);
  const root = Math.sqrt(b * b - dot(from, from) + radius * radius);
  let [enter, leave] = [-b - root, -b + root].map((t) => ({ t, normal: normalize(along(from, direction, t)) }));
  for (const { normal, offset } of edges) {
    const t = (offset - dot(normal, from)) / dot(normal, direction);
    if (dot(normal, direction) < 0 && t > enter.t) enter = { t, normal };
    if (dot(normal, direction) >= 0 && t < leave.t) leave = { t, normal };
  }
  return enter.t < leave.t ? [enter, leave] : [];
}

/** Splits the beam at every boundary by Fresnel's equations, until what is left is fainter than `faintest`. */
export function traceBeam(piece: Piece, ior: number, beam: Omit<Stretch, 'end'>, faintest = 0.01): Stretch[] {
  const { from, direction, power, inside, reflections } = beam;
  if (power < faintest || reflections > 4) return [];
  const crossing = crossings(piece, from, direction)[Number(inside)];
  if (!crossing || crossing.t < 1e-6) return [beam];
  const point = along(from, direction, crossing.t);
  const normal = scale(crossing.normal, inside ? -1 : 1);
  const eta = inside ? ior : 1 / ior;
  const reflectance = fresnelExact(-dot(direction, normal), eta);
  const refracted = refractSnell(direction, normal, eta);
  const onward = (next: Vec3, part: number, isInside: boolean, count: number): Stretch[] =>
    traceBeam(
      piece,
      ior,
      { from: point, direction: next, power: power * part, inside: isInside, reflections: count },
      faintest,
    );
  return [
    { ...beam, end: { point, normal, refracted } },
    ...(refracted ? onward(refracted, 1 - reflectance, !inside, reflections) : []),
    ...onward(reflect(direction, normal), reflectance, inside, reflections + 1),
  ];
}

/** The piece within a convex outline that runs counter-clockwise. */
export const polygonPiece = (corners: Vec3[]): Piece => ({
  radius: 1e3,
  edges: corners.map((corner, i) => {
    const [x, y] = normalize(subtract(corners[(i + 1) % corners.length], corner));
    return { normal: [y, -x, 0], offset: dot([y, -x, 0], corner) };
  }),
});
