import { clipPolygon } from '../optics/clipping';
import { times } from '../optics/scalar';
import type { Vec4 } from '../optics/vec3';
import { ATTRIBUTES, type Mesh } from './mesh';

const KEPT = ['position', 'normal', 'uv', 'lightmapUv', 'tint', 'finish'] as const;

/** The part of a small, boneless mesh that lies above a height. */
export function above(mesh: Mesh, height: number): Mesh {
  // A corner is all of its vertex's numbers in a row, so that clipping interpolates every one.
  const cornerOf = (vertex: number): Vec4 =>
    KEPT.flatMap((name) => [
      ...mesh[name].subarray(ATTRIBUTES[name] * vertex, ATTRIBUTES[name] * (vertex + 1)),
    ]) as Vec4;
  const corners = times(mesh.indices.length / 3, (triangle) => {
    const polygon = clipPolygon(
      times(3, (k) => cornerOf(mesh.indices[3 * triangle + k])),
      ([, y]) => y - height,
    );
    return polygon.slice(2).flatMap((corner, i) => [polygon[0], polygon[i + 1], corner]);
  }).flat();
  let end = 0;
  const lists = KEPT.map((name) => {
    const from = end;
    const to = (end += ATTRIBUTES[name]);
    return [name, Float32Array.from(corners.flatMap((corner) => corner.slice(from, to)))];
  });
  return { ...Object.fromEntries(lists), indices: Uint32Array.from(corners.keys()) };
}
