import type { GLTF } from '@gltf-transform/core';
import { t } from '../language/t';
import { checkBytes, checkCount } from './limits';

const ELEMENTS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };
const BYTES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2 };

/** A few bytes can declare millions of anything, so the counts are checked before anything is unpacked to their size. */
export function checkSizes({ accessors = [], meshes = [], nodes = [] }: GLTF.IGLTF): void {
  const countOf = (accessor: number): number => accessors[accessor]?.count ?? 0;
  const trianglesOf = meshes.map(({ primitives = [] }) =>
    primitives.reduce((sum, { indices, attributes, mode = 4 }) => {
      checkCount('vertices', countOf(attributes.POSITION));
      const corners = countOf(indices ?? attributes.POSITION);
      return sum + (mode > 4 ? corners - 2 : mode === 4 ? corners / 3 : 0);
    }, 0),
  );
  let triangles = 0;
  let parts = 0;
  for (const { mesh = -1, extensions } of nodes) {
    const [accessor] = Object.values<number>(Object(extensions?.EXT_mesh_gpu_instancing).attributes ?? {});
    const copies = countOf(accessor) || 1;
    checkCount('triangles', (triangles += copies * (trianglesOf[mesh] ?? 0)));
    checkCount('parts', (parts += copies * (meshes[mesh]?.primitives?.length || 1)));
  }
  checkBytes(
    accessors.reduce(
      (sum, { count, type, componentType }) => sum + count * ELEMENTS[type] * (BYTES[componentType] ?? 4),
      0,
    ),
  );

  const children = new Set(nodes.flatMap((node) => node.children ?? []));
  let generation = [...nodes.keys()].filter((node) => !children.has(node));
  for (let depth = 1, seen = 0; generation.length; depth++) {
    if ((seen += generation.length) > nodes.length) throw new Error(t('its nodes form a loop, or have two parents.'));
    checkCount('nodeDepth', depth);
    generation = generation.flatMap((node) => nodes[node]?.children ?? []);
  }
}
