// Bakes the dense statue's normals into a texture for the coarse one.
import { join } from 'node:path';
import { carving, COARSE_CELLS, DENSE_CELLS } from '../../../levels/workshop/carving';
import { along, normalize, scale, vec3At, type Vec3 } from '../../../src/optics/vec3';
import { buildBvh, intersect } from '../../../src/trace/bvh';
import { dataTile, writeTiles } from '../kit/image';

/** Rays start this far outside the coarse surface, clear of the dense one. */
const CAGE_METRES = 0.1;

const blend = (packed: Float32Array, corners: ArrayLike<number>, u: number, v: number): Vec3 =>
  along(
    along(scale(vec3At(packed, corners[0]), 1 - u - v), vec3At(packed, corners[1]), u),
    vec3At(packed, corners[2]),
    v,
  );

export async function build(folder: string): Promise<void> {
  const coarse = carving(COARSE_CELLS);
  const dense = carving(DENSE_CELLS);
  const denseBvh = buildBvh(dense.position, dense.indices);
  // The coarse mesh laid out flat in its UVs, so that a ray finds the triangle under a texel.
  const layout = buildBvh(
    [...coarse.uv].flatMap((value, i) => (i % 2 ? [value, 0] : [value])),
    coarse.indices,
  );

  const tile = dataTile(512, (u, v) => {
    const under = intersect(layout, [u, v, 1], [0, 0, -1]);
    if (!under) throw new Error(`The coarse statue's UVs do not cover (${u}, ${v}).`);
    const corners = coarse.indices.subarray(3 * under.triangle);
    const outward = normalize(blend(coarse.normal, corners, under.u, under.v));
    const start = along(blend(coarse.position, corners, under.u, under.v), outward, CAGE_METRES);
    const hit = intersect(denseBvh, start, scale(outward, -1), 3 * CAGE_METRES, true);
    const normal = hit
      ? normalize(blend(dense.normal, dense.indices.subarray(3 * hit.triangle), hit.u, hit.v))
      : outward;
    return along([0.5, 0.5, 0.5], normal, 0.5);
  });
  await writeTiles(join(folder, 'statue-normals.webp'), [tile], 96);
}
