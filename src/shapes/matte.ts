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

const counts = new WeakMap<Mesh, number>();

/** How many of a mesh's indices come before its first glossy triangle. */
export function matteCorners(mesh: Mesh): number {
  let count = counts.get(mesh);
  if (count === undefined) {
    for (count = 0; count < mesh.indices.length && isMatte(mesh, count);) count += 3;
    counts.set(mesh, count);
  }
  return count;
}
