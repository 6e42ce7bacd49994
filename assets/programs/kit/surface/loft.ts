import { radians } from '../../../../src/optics/scalar';
import { add, along, dot, normalize, scale, subtract, type Vec3 } from '../../../../src/optics/vec3';
import { areaVector, reversed, type Face, type Surface } from './shell';

/** A closed skin over rings with equally many points, capped at both ends. The rings may run either way round. */
export function loft(rings: Vec3[][], creaseDegrees = 50): Surface {
  const sides = rings[0].length;
  const centres = [rings[0], rings[rings.length - 1]].map((ring) => scale(ring.reduce(add), 1 / sides));
  const points = [...rings.flat(), ...centres];
  const lastRing = (rings.length - 1) * sides;
  const firstCentre = rings.length * sides;
  const faces: Face[] = [];
  for (let i = 0; i < sides; i++) {
    const j = (i + 1) % sides;
    faces.push([firstCentre, j, i], [firstCentre + 1, lastRing + i, lastRing + j]);
    for (let ring = 0; ring < lastRing; ring += sides) {
      const a = ring + i;
      const b = ring + j;
      const c = ring + sides + j;
      const d = ring + sides + i;
      // The diagonals change over half way round, so symmetric rings give a symmetric mesh.
      if (i < sides / 2) faces.push([a, b, c], [a, c, d]);
      else faces.push([a, b, d], [b, c, d]);
    }
  }
  const volume = faces.reduce((sum, face) => sum + dot(points[face[0]], areaVector(points, face)), 0);
  return withNormals(points, volume > 0 ? faces : faces.map(reversed), creaseDegrees);
}

/** Averages face normals by corner angle, Thürmer and Wüthrich (1998), and splits vertices along creases. */
function withNormals(points: Vec3[], faces: Face[], creaseDegrees: number): Surface {
  const faceNormals = faces.map((face) => normalize(areaVector(points, face)));
  const corners = points.map((): { normal: Vec3; angle: number }[] => []);
  faces.forEach((face, f) =>
    face.forEach((point, k) => {
      const [u, v] = [1, 2].map((step) => normalize(subtract(points[face[(k + step) % 3]], points[point])));
      corners[point].push({ normal: faceNormals[f], angle: Math.acos(Math.min(1, dot(u, v))) });
    }),
  );

  const surface: Surface = { positions: [], normals: [], faces: [] };
  const vertices = new Map<string, number>();
  const vertexOf = (point: number, faceNormal: Vec3): number => {
    const smooth = corners[point].filter(({ normal }) => dot(normal, faceNormal) > Math.cos(radians(creaseDegrees)));
    const normal = normalize(
      smooth.reduce((sum, corner) => along(sum, corner.normal, corner.angle), [0, 0, 0] as Vec3),
    );
    const key = `${point} ${normal}`;
    if (!vertices.has(key)) {
      vertices.set(key, surface.positions.push(points[point]) - 1);
      surface.normals.push(normal);
    }
    return vertices.get(key)!;
  };
  surface.faces = faces.map((face, f) => face.map((point) => vertexOf(point, faceNormals[f])) as Face);
  return surface;
}

/** The point `t` of the way, in 0..1, along a Catmull–Rom spline through lists of numbers. */
export function spline<Knot extends number[]>(knots: Knot[], t: number): Knot {
  const last = knots.length - 1;
  const i = Math.min(last - 1, Math.floor(t * last));
  const s = t * last - i;
  return knots[i].map((b, k) => {
    const c = knots[i + 1][k];
    const a = i > 0 ? knots[i - 1][k] : 2 * b - c;
    const d = i + 1 < last ? knots[i + 2][k] : 2 * c - b;
    return b + 0.5 * s * (c - a + s * (2 * a - 5 * b + 4 * c - d + s * (3 * (b - c) + d - a)));
  }) as Knot;
}
