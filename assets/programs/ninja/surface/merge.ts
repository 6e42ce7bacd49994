import type { Triangles } from '../../kit/gltf';
import type { Unwrapped } from './shell';

/** The shells as one list of triangles, with their vertices in order. */
export function merge(shells: Unwrapped[]): Triangles {
  const indices: number[] = [];
  let first = 0;
  for (const { faces, positions } of shells) {
    for (const vertex of faces.flat()) indices.push(first + vertex);
    first += positions.length;
  }
  return {
    positions: shells.flatMap((shell) => shell.positions.flat()),
    normals: shells.flatMap((shell) => shell.normals.flat()),
    uvs: shells.flatMap((shell) => shell.uvs.flat()),
    indices,
  };
}
