import earcut from 'earcut';
import { add, cross, dot, normalize, subtract, tangents, type Vec3 } from '../optics/vec3';
import { checkCount } from './limits';

/** The corners of a polygon's triangles, wound as the polygon is. It may be concave. */
export function triangulate(points: Vec3[]): number[] {
  checkCount('corners', points.length);
  const fromFirst = points.map((point) => subtract(point, points[0]));
  const normal = normalize(fromFirst.map((point, i) => cross(point, fromFirst[(i + 1) % points.length])).reduce(add));
  const [u, v] = tangents(normal);
  const corners = earcut(fromFirst.flatMap((point) => [dot(point, u), dot(point, v)]));
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = corners.slice(i, i + 3).map((corner) => points[corner]);
    if (dot(cross(subtract(b, a), subtract(c, a)), normal) < 0)
      [corners[i], corners[i + 1]] = [corners[i + 1], corners[i]];
  }
  return corners;
}
