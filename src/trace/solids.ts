import { skinned } from '../render/rig';
import type { Thing, World } from '../render/world';
import { transformedMesh, type Mesh } from '../shapes/mesh';
import { buildBvh, refit, type Bvh } from './bvh';

/** A thing as rays meet it: posed and placed in the world, with a tree around its triangles. */
export interface Solid {
  thing: Thing;
  mesh: Mesh;
  bvh: Bvh;
}

/** Trees by the triangles they order, so that a mesh that only moves or bends keeps its tree. */
const trees = new WeakMap<Uint32Array, Bvh>();
const latest = new WeakMap<Mesh, Map<string, { pose: string; solid: Omit<Solid, 'thing'> }>>();

/** The same `mesh` and `bvh` come back for as long as the thing stays as it is. */
export function solidOf(thing: Thing): Solid {
  const pose = [thing.placement, thing.bones].join();
  const byName = latest.get(thing.mesh) ?? new Map();
  latest.set(thing.mesh, byName);
  if (byName.get(thing.name)?.pose !== pose) {
    const mesh = transformedMesh(thing.bones ? skinned(thing.mesh, thing.bones) : thing.mesh, thing.placement);
    const tree = trees.get(mesh.indices);
    const bvh = tree ? refit(tree, mesh.position, mesh.indices) : buildBvh(mesh.position, mesh.indices);
    if (!tree) trees.set(mesh.indices, bvh);
    byName.set(thing.name, { pose, solid: { mesh, bvh } });
  }
  return { thing, ...byName.get(thing.name).solid };
}

/** The world with the shapes that only vertex shaders knew made into real triangles. */
export async function withTrueShapes(world: World): Promise<World> {
  const things = world.things.map(async (thing) =>
    thing.trueShape ? { ...thing, mesh: await thing.trueShape() } : thing,
  );
  return { ...world, things: await Promise.all(things) };
}
