import { times } from '../optics/scalar';
import { add, cross, distance, length, normalize, subtract, type Vec3 } from '../optics/vec3';
import { polygon, type Shape } from './patch';

/** The corners of each triangle that has an area. */
export const trianglesOf = (shape: Shape): Vec3[][] =>
  shape.flatMap(({ points, indices }) =>
    times(indices.length / 3, (t) => times(3, (k) => points[indices[3 * t + k]])).filter(
      ([a, b, c]) => length(cross(subtract(b, a), subtract(c, a))) > 1e-6 * distance(a, b) + 1e-9,
    ),
  );

export const normalOfTriangle = ([a, b, c]: Vec3[]): Vec3 => normalize(cross(subtract(b, a), subtract(c, a)));

/** Every triangle on its own, flat. */
export const faceted = (shape: Shape): Shape => trianglesOf(shape).flatMap((corners) => polygon(corners, 'level'));

/** Gives each vertex the mean of the normals of the faces that meet there, as Gouraud (1971) did. */
export function withMeanNormals(shape: Shape): Shape {
  const keyOf = (point: Vec3): string => point.map((x) => Math.round(x * 1e5)).join();
  const sums = new Map<string, Vec3>();
  for (const corners of trianglesOf(shape)) {
    for (const corner of corners)
      sums.set(keyOf(corner), add(sums.get(keyOf(corner)) ?? [0, 0, 0], normalOfTriangle(corners)));
  }
  return shape.map((patch) => ({
    ...patch,
    normals: patch.points.map((point, i) => normalize(sums.get(keyOf(point)) ?? patch.normals[i])),
  }));
}
