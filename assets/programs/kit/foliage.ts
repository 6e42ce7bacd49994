import { seededRandom } from '../../../src/optics/random';
import { lerp, TAU, times } from '../../../src/optics/scalar';
import {
  add,
  along,
  cross,
  length,
  normalize,
  scale,
  subtract,
  tangents,
  type Vec2,
  type Vec3,
} from '../../../src/optics/vec3';
import { trianglesOf, normalOfTriangle } from '../../../src/shapes/facets';
import type { Shape } from '../../../src/shapes/patch';

export interface Leaves {
  count: number;
  /** A leaf's length. */
  metres: number;
  /** Its width, as a fraction of that. */
  width?: number;
  /** Which way the leaves tend to point. */
  growth?: Vec3;
  seed: number;
}

/** Single leaves that grow out of a crown, and break its outline. The crown hides their backs. */
export function leavesOn(crown: Shape, { count, metres, width = 0.5, growth = [0, -0.3, 0], seed }: Leaves): Shape {
  const random = seededRandom(seed);
  const triangles = trianglesOf(crown);
  let total = 0;
  const areas = triangles.map(([a, b, c]) => (total += length(cross(subtract(b, a), subtract(c, a)))));
  const anyWay = (): Vec3 => {
    const y = 2 * random() - 1;
    const turn = TAU * random();
    return [Math.sqrt(1 - y * y) * Math.cos(turn), y, Math.sqrt(1 - y * y) * Math.sin(turn)];
  };
  const leaves = times(count, (i) => {
    const corners = triangles[areas.findIndex((sum) => sum >= (total * (i + random())) / count)];
    const [a, b, c] = corners;
    const reach = Math.sqrt(random());
    const across = random();
    const outward = normalOfTriangle(corners);
    const size = metres * lerp(0.7, 1.25, random());
    const root = along(along(a, subtract(b, a), reach), subtract(c, b), reach * across);
    const stalk = scale(normalize(along(add(anyWay(), growth), outward, 0.6)), size);
    const sideways = scale(normalize(cross(stalk, along(outward, anyWay(), 0.7))), (width * size) / 2);
    const widest = along(root, stalk, 0.42);
    const normal = normalize(along(normalize(cross(sideways, stalk)), outward, 0.7));
    return { points: [root, add(widest, sideways), add(root, stalk), subtract(widest, sideways)], normal };
  });
  return [
    {
      points: leaves.flatMap(({ points }) => points),
      normals: leaves.flatMap(({ normal }) => [normal, normal, normal, normal]),
      flat: leaves.flatMap(() => times(4, (): [number, number] => [0, 0])),
      indices: leaves.flatMap((_, i) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * i + corner)),
    },
  ];
}

/** A flower of five petals on each facet of a crown that does not face the ground. */
export function blossomsOn(crown: Shape, radius: number): Shape {
  const petals = trianglesOf(crown).flatMap((corners, i) => {
    const normal = normalOfTriangle(corners);
    if (normal[1] < 0) return [];
    // It is a low dome, as a flat one would be a dash in the air from the side.
    const base = along(scale(corners.reduce(add), 1 / 3), normal, 0.15 * radius);
    const middle = along(base, normal, 0.6 * radius);
    const [u, v] = tangents(normal);
    const rim = (turn: number): Vec3 =>
      along(along(base, u, radius * Math.cos(i + turn * TAU)), v, radius * Math.sin(i + turn * TAU));
    return times(5, (k) => ({ points: [middle, rim((k - 0.4) / 5), rim((k + 0.4) / 5)], normal }));
  });
  const points = petals.flatMap((petal) => petal.points);
  return [
    {
      points,
      normals: petals.flatMap(({ normal }) => [normal, normal, normal]),
      flat: points.map((): Vec2 => [0, 0]),
      indices: points.map((_, i) => i),
    },
  ];
}
