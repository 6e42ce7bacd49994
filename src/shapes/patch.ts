import { inverse, transformDirection, transformPoint, transpose, type Mat4 } from '../optics/mat4';
import { times } from '../optics/scalar';
import { add, cross, distance, dot, normalize, subtract, tangents, type Vec2, type Vec3 } from '../optics/vec3';

/** A piece of surface that unrolls flat. `flat` says where each point lands, in metres. */
export interface Patch {
  points: Vec3[];
  normals: Vec3[];
  flat: Vec2[];
  indices: number[];
}

export type Shape = Patch[];

/** A flat convex polygon, counter-clockwise from the front. It unrolls with its first edge along u, or level. */
export function polygon(points: Vec3[], unroll: 'edge' | 'level' = 'edge'): Shape {
  const edge = normalize(subtract(points[1], points[0]));
  const normal = normalize(cross(edge, subtract(points[2], points[0])));
  const [u, v] = unroll === 'edge' ? [edge, cross(normal, edge)] : tangents(normal);
  return [
    {
      points,
      normals: points.map(() => normal),
      flat: points.map((point) => [dot(point, u), -dot(point, v)]),
      indices: times(points.length - 2, (i) => [0, i + 1, i + 2]).flat(),
    },
  ];
}

/** A smooth surface through `pointAt(u, v)`, for u and v in 0..1. Seen from the front, u runs right and v up. */
export function sheet(columns: number, rows: number, pointAt: (u: number, v: number) => Vec3): Shape {
  const patch: Patch = { points: [], normals: [], flat: [], indices: [] };
  const grid = times(rows + 1, (j) => times(columns + 1, (i) => pointAt(i / columns, j / rows)));
  const lengthsAlong = (line: Vec3[]): number[] =>
    line.reduce<number[]>((sums, point, i) => [...sums, i ? sums[i - 1] + distance(point, line[i - 1]) : 0], []);
  const width = Math.max(...grid.map((row) => lengthsAlong(row)[columns]));
  const heights = lengthsAlong(grid.map((row) => row[columns >> 1]));
  const step = 1e-4;
  for (let j = 0; j <= rows; j++) {
    for (let i = 0; i <= columns; i++) {
      // Stepping in from the first and last rows keeps the normal defined at a pole.
      const u = i / columns;
      const v = Math.min(1 - 2 * step, Math.max(2 * step, j / rows));
      const alongU = subtract(pointAt(u + step, v), pointAt(u - step, v));
      const alongV = subtract(pointAt(u, v + step), pointAt(u, v - step));
      patch.points.push(grid[j][i]);
      patch.normals.push(normalize(cross(normalize(alongU), normalize(alongV))));
      patch.flat.push([u * width, -heights[j]]);
      const k = j * (columns + 1) + i;
      if (i < columns && j < rows) patch.indices.push(k, k + 1, k + columns + 2, k, k + columns + 2, k + columns + 1);
    }
  }
  return [patch];
}

const reversed = (indices: number[]): number[] => indices.toReversed();

export function transformed(shape: Shape, m: Mat4): Shape {
  const forNormals = transpose(inverse(m));
  const [x, y, z] = [0, 4, 8].map((i) => m.slice(i, i + 3) as Vec3);
  const volume = dot(cross(x, y), z);
  const stretch = Math.cbrt(Math.abs(volume));
  return shape.map(({ points, normals, flat, indices }) => ({
    points: points.map((point) => transformPoint(m, point)),
    normals: normals.map((normal) => normalize(transformDirection(forNormals, normal))),
    flat: flat.map(([u, v]) => [u * stretch, v * stretch]),
    indices: volume < 0 ? reversed(indices) : indices,
  }));
}

export const moved = (shape: Shape, offset: Vec3): Shape =>
  shape.map((patch) => ({ ...patch, points: patch.points.map((point) => add(point, offset)) }));

/** The same surface, facing the other way. */
export const insideOut = (shape: Shape): Shape =>
  shape.map(({ points, normals, flat, indices }) => ({
    points,
    normals: normals.map(([x, y, z]) => [-x, -y, -z]),
    flat: flat.map(([u, v]) => [-u, v]),
    indices: reversed(indices),
  }));

export const twoSided = (shape: Shape): Shape => [...shape, ...insideOut(shape)];

/** The rectangle that a patch unrolls into. */
export function extentOf({ flat }: Patch): { start: Vec2; size: Vec2 } {
  const range = (axis: number, pick: typeof Math.min): number => flat.reduce((a, p) => pick(a, p[axis]), flat[0][axis]);
  const start: Vec2 = [range(0, Math.min), range(1, Math.min)];
  return { start, size: [range(0, Math.max) - start[0], range(1, Math.max) - start[1]] };
}

/** Texture coordinates that stretch one whole picture over the patch. */
export function fitted(patch: Patch): Vec2[] {
  const { start, size } = extentOf(patch);
  return patch.flat.map(([u, v]) => [(u - start[0]) / size[0], (v - start[1]) / size[1]]);
}
