import { dot, normalize, scale, type Vec3 } from '../../src/optics/vec3';
import type { Line } from '../../src/render/notes/notes';
import { normalOfTriangle } from '../../src/shapes/facets';
import { meshOf, type Coat, type Mesh } from '../../src/shapes/mesh';
import { polygon, twoSided, type Shape } from '../../src/shapes/patch';
import type { Triangle } from './pipeline';

const KEY = normalize([-0.5, 0.8, 0.4]);

/** Both sides of each triangle, in order, glowing in a flat colour. The back is darker, to show where it is open. */
export function triangleMesh(triangles: Triangle[]): Mesh {
  const sides = triangles.flatMap(({ corners, colour }) => {
    const shade = 0.72 + 0.28 * dot(normalOfTriangle(corners), KEY);
    return twoSided(polygon(corners)).map((patch, side): [Shape, Coat] => [
      [patch],
      { tint: scale(colour, 0.1 * shade * (side ? 0.3 : 1)), emission: 9, uvs: ({ flat }) => flat },
    ]);
  });
  return meshOf(...sides);
}

export const wireframe = (triangles: Triangle[], colour: Vec3, width: number): Line[] =>
  triangles.flatMap(({ corners }) => corners.map((from, i) => ({ from, to: corners[(i + 1) % 3], colour, width })));
