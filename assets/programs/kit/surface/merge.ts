import { MeshoptEncoder } from 'meshoptimizer';
import { times } from '../../../../src/optics/scalar';
import { vec3At } from '../../../../src/optics/vec3';
import type { Triangles } from '../gltf';
import type { Face, Unwrapped } from './shell';

/** Renumbers faces and vertices so that neighbours follow one another, which draws faster and compresses better. */
export async function inStripOrder<S extends Unwrapped>(shell: S): Promise<S> {
  await MeshoptEncoder.ready;
  const indices = Uint32Array.from(shell.faces.flat());
  const [newNumbers] = MeshoptEncoder.reorderMesh(indices, true, true);
  const moved = <T>(values: T[]): T[] => {
    const result: T[] = [];
    values.forEach((value, vertex) => (result[newNumbers[vertex]] = value));
    return result;
  };
  const faces = times(shell.faces.length, (f): Face => vec3At(indices, f));
  return { ...shell, faces, positions: moved(shell.positions), normals: moved(shell.normals), uvs: moved(shell.uvs) };
}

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
