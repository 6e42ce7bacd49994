import { cross, subtract, type Vec2, type Vec3 } from '../../../../src/optics/vec3';

/** How a point of a surface looks: its linear albedo, and how much it mirrors, in 0..1. */
export interface Finish {
  colour: Vec3;
  gloss: number;
}

/** Three vertex numbers, counter-clockwise seen from outside. */
export type Face = [number, number, number];

export interface Surface {
  positions: Vec3[];
  normals: Vec3[];
  faces: Face[];
}

/** A closed surface that is painted in three dimensions, so it does not matter where its texture is cut. */
export interface Shell extends Surface {
  finishAt: (point: Vec3, normal: Vec3) => Finish;
  /** A soft darkening of the colour, in 0..1. It is looked up only once a texel. */
  shadeAt?: (point: Vec3, normal: Vec3) => number;
  /** Texels to the metre around a point, relative to the rest of the model. Faces that differ are cut apart. */
  sharpnessAt?: (point: Vec3) => number;
}

export type Unwrapped<S extends Shell = Shell> = S & { uvs: Vec2[] };

/** The face's normal, with a length of twice its area. */
export const areaVector = (positions: Vec3[], [a, b, c]: Face): Vec3 =>
  cross(subtract(positions[b], positions[a]), subtract(positions[c], positions[a]));

export const reversed = ([a, b, c]: Face): Face => [a, c, b];

export const mirrorX = ([x, y, z]: Vec3): Vec3 => [-x, y, z];

/** The weights of a triangle's corners that give the point. All are positive inside the triangle. */
export function barycentric([a, b, c]: Vec2[], x: number, y: number): Vec3 {
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
  const s = ((x - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (y - a[1])) / area;
  const t = ((b[0] - a[0]) * (y - a[1]) - (x - a[0]) * (b[1] - a[1])) / area;
  return [1 - s - t, s, t];
}
