import type { Mesh } from './mesh';

const isMatte = ({ indices, finish }: Mesh, corner: number): boolean =>
  !(finish[3 * indices[corner] + 1] || finish[3 * indices[corner + 1] + 1] || finish[3 * indices[corner + 2] + 1]);

/** The same mesh with the triangles that have no gloss first, so that a cheaper shader can draw them together. */
export function matteFirst(mesh: Mesh): Mesh {
  const indices = new Uint32Array(mesh.indices.length);
  let filled = 0;
  for (const wanted of [true, false]) {
    for (let corner = 0; corner < indices.length; corner += 3)
      if (isMatte(mesh, corner) === wanted) indices.set(mesh.indices.subarray(corner, corner + 3), (filled += 3) - 3);
  }
  return { ...mesh, indices };
}

/** Triangles that follow one another in a mesh, and what they have in common. */
export interface Run {
  /** The first index, and how many. */
  range: [first: number, count: number];
  matte: boolean;
}

const known = new WeakMap<Mesh, Run[]>();

/** A mesh as up to two runs: the triangles before its first glossy one, and the rest. */
export function runsOf(mesh: Mesh): Run[] {
  if (known.has(mesh)) return known.get(mesh) as Run[];
  const { indices } = mesh;
  let matte = 0;
  while (matte < indices.length && isMatte(mesh, matte)) matte += 3;
  const runOf = (first: number, end: number): Run => ({ range: [first, end - first], matte: end === matte });
  const runs = [runOf(matte, indices.length), runOf(0, matte)].filter(({ range }) => range[1]);
  known.set(mesh, runs);
  return runs;
}
