// Where a corner of one patch lies on the edge of another, the rasteriser leaves a hairline between them: a T-junction.
// Where sightlines keep the sky from being drawn behind it, that would show as black.
import { boundsOf } from '../../../src/optics/bounds';
import { lerp, times } from '../../../src/optics/scalar';
import { along, distance, dot, mix, normalize, subtract, type Vec2, type Vec3 } from '../../../src/optics/vec3';
import type { Patch } from '../../../src/shapes/patch';

type Triangles = Pick<Patch, 'points' | 'indices'>;
type Edge = [from: Vec3, to: Vec3];

/** Twice the step to which positions are rounded in a file. */
const TOLERANCE = 0.0005;
/** A crack along less than this shows no sample. */
const SHORTEST = 0.25;

const keyOf = (point: Vec3): string => point.map((x) => Math.round(x * 4096)).join();
const next = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** The edges that no other triangle has, by their keys. A closed solid has none. */
function openEdges(patches: Triangles[]): Map<string, Edge> {
  const edges = new Map<string, Edge>();
  for (const { points, indices } of patches)
    indices.forEach((vertex, corner) => {
      const edge: Edge = [points[vertex], points[indices[next(corner)]]];
      if (distance(...edge) > 10 * TOLERANCE) edges.set(edge.map(keyOf).join(' '), edge);
    });
  return new Map([...edges].filter(([, [from, to]]) => !edges.has(`${keyOf(to)} ${keyOf(from)}`)));
}

/** For each open edge, the ends of other open edges that run along it and stop part of the way, in order. */
export function tJunctions(patches: Triangles[]): Map<string, Vec3[]> {
  const open = openEdges(patches);
  const edges = [...open.values()];
  const junctions = new Map<string, Vec3[]>();
  for (const [key, [from, to]] of open) {
    const metres = distance(from, to);
    if (metres < SHORTEST) continue;
    const direction = normalize(subtract(to, from));
    const reachOf = (point: Vec3): number => dot(subtract(point, from), direction);
    const isOnLine = (point: Vec3): boolean => distance(point, along(from, direction, reachOf(point))) < TOLERANCE;
    const { min, max } = boundsOf([...from, ...to]);
    const isBeside = (a: Vec3, b: Vec3, axis: number): boolean =>
      Math.max(a[axis], b[axis]) < min[axis] - TOLERANCE || Math.min(a[axis], b[axis]) > max[axis] + TOLERANCE;
    const ends = edges
      .filter((edge) => !isBeside(edge[0], edge[1], 0) && !isBeside(edge[0], edge[1], 2))
      .filter(([a, b]) => isOnLine(a) && isOnLine(b) && reachOf(a) > reachOf(b))
      .flat()
      .filter((end) => reachOf(end) > 10 * TOLERANCE && reachOf(end) < metres - 10 * TOLERANCE);
    const distinct = [...new Map(ends.map((end) => [keyOf(end), end])).values()];
    if (ends.length)
      junctions.set(
        key,
        distinct.sort((a, b) => reachOf(a) - reachOf(b)),
      );
  }
  return junctions;
}

function split(patch: Patch, junctions: Map<string, Vec3[]>): Patch {
  const { points, normals, flat, indices } = structuredClone(patch);
  for (let corner = 0; corner < indices.length; corner++) {
    const [a, b, c] = [corner, next(corner), next(next(corner))].map((each) => indices[each]);
    const added = (junctions.get(`${keyOf(points[a])} ${keyOf(points[b])}`) ?? []).map((point) => {
      const t = distance(points[a], point) / distance(points[a], points[b]);
      normals.push(normalize(mix(normals[a], normals[b], t)));
      flat.push(times(2, (axis) => lerp(flat[a][axis], flat[b][axis], t)) as Vec2);
      return points.push(point) - 1;
    });
    if (!added.length) continue;
    // The triangle becomes a fan from its third corner. Its other edges are looked at again in the new triangles.
    indices[next(corner)] = added[0];
    added.forEach((vertex, i) => indices.push(vertex, added[i + 1] ?? b, c));
  }
  return { points, normals, flat, indices };
}

/** Splits triangles so that patches which meet along a line have the same corners there. */
export function closeCracks(pieces: { patch: Patch }[]): void {
  const junctions = tJunctions(pieces.map(({ patch }) => patch));
  for (const piece of pieces) piece.patch = split(piece.patch, junctions);
}
