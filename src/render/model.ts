// glTF Transform reads the files, as Babylon's loader would add 90 kB to every first download.
import { WebIO, type Accessor, type Node, type Primitive, type Root } from '@gltf-transform/core';
import { KHRMeshQuantization } from '@gltf-transform/extensions';
import { IDENTITY } from '../optics/mat4';
import type { Quaternion } from '../optics/quaternion';
import { times } from '../optics/scalar';
import type { Vec3 } from '../optics/vec3';
import type { Mesh } from '../shapes/mesh';
import type { Key, Rig } from './rig';

/** A glTF file as plain data. */
export interface Model {
  meshes: Record<string, Mesh>;
  /** The `extras` of each node. */
  extras: Record<string, unknown>;
  rig?: Rig;
}

/** All of an accessor's numbers, with normalised integers made fractions. */
export function numbersIn(accessor: Accessor): Float32Array {
  const numbers = new Float32Array(accessor.getArray() ?? []);
  if (!accessor.getNormalized()) return numbers;
  const isSigned = /^Int/.test(accessor.getArray()?.constructor.name ?? '');
  const largest = 2 ** (8 * accessor.getComponentSize() - Number(isSigned)) - 1;
  return numbers.map((value) => Math.max(value / largest, -1));
}

/** Scenery keeps a table of finishes in its node's extras, and a vertex's row of it in the alpha of its colour. */
function meshFrom(primitive: Primitive, finishes?: Vec3[]): Mesh {
  const read = (semantic: string): Float32Array | undefined => {
    const accessor = primitive.getAttribute(semantic);
    return accessor ? numbersIn(accessor) : undefined;
  };
  const position = read('POSITION') as Float32Array;
  const count = position.length / 3;
  const colours = read('COLOR_0');
  const channels = (colours?.length ?? 0) / count;
  const tint = new Float32Array(3 * count).fill(1);
  const finish = new Float32Array(3 * count);
  for (let i = 0; i < count; i++) {
    if (colours) tint.set(colours.subarray(channels * i, channels * i + 3), 3 * i);
    finish.set(colours && finishes ? finishes[Math.round(255 * colours[4 * i + 3])] : [0, 1, 0], 3 * i);
  }
  return {
    position,
    normal: read('NORMAL') as Float32Array,
    uv: read('TEXCOORD_0') as Float32Array,
    lightmapUv: read('TEXCOORD_1') ?? new Float32Array(2 * count),
    joints: read('JOINTS_0'),
    weights: read('WEIGHTS_0'),
    indices: new Uint32Array(primitive.getIndices()?.getArray() ?? times(count, (i) => i)),
    tint,
    finish,
  };
}

function rigFrom(root: Root): Rig | undefined {
  const [skin] = root.listSkins();
  const [clip] = root.listAnimations();
  if (!skin || !clip) return undefined;
  const nodes = skin.listJoints();
  const keysOf = <T>(node: Node, path: string, rest: T): Key<T>[] => {
    const channel = clip.listChannels().find((each) => each.getTargetNode() === node && each.getTargetPath() === path);
    const sampler = channel?.getSampler();
    if (!sampler) return [{ time: 0, value: rest }];
    // A cubic key is three elements, of which the middle one is its value.
    const elementOf = (key: number): number => (sampler.getInterpolation() === 'CUBICSPLINE' ? 3 * key + 1 : key);
    return [...numbersIn(sampler.getInput() as Accessor)].map((time, key) => ({
      time,
      value: sampler.getOutput()?.getElement(elementOf(key), [] as number[]) as T,
    }));
  };
  return {
    seconds: Math.max(...clip.listSamplers().map((sampler) => sampler.getInput()?.getMax([])[0] ?? 0)),
    joints: nodes.map((node, i) => ({
      name: node.getName(),
      parent: nodes.indexOf(node.getParentNode() as Node),
      inverseBind: skin.getInverseBindMatrices()?.getElement(i, [] as number[]) ?? IDENTITY,
      translations: keysOf<Vec3>(node, 'translation', node.getTranslation()),
      rotations: keysOf<Quaternion>(node, 'rotation', node.getRotation()),
    })),
  };
}

/** Reads a .glb's data: our own passes draw it. A mesh is named for its node, and for its place there if it has company. */
export async function readModel(bytes: Uint8Array): Promise<Model> {
  const root = (await new WebIO().registerExtensions([KHRMeshQuantization]).readBinary(bytes)).getRoot();
  const nodes = root.listNodes().map((node, i) => ({ node, name: node.getName() || `node${i}` }));
  const meshes = nodes.flatMap(({ node, name }) =>
    (node.getMesh()?.listPrimitives() ?? []).map((primitive, i, all) => [
      all.length > 1 ? `${name}_primitive${i}` : name,
      meshFrom(primitive, node.getExtras().finishes as Vec3[] | undefined),
    ]),
  );
  return {
    meshes: Object.fromEntries(meshes),
    extras: Object.fromEntries(nodes.map(({ node, name }) => [name, node.getExtras()])),
    rig: rigFrom(root),
  };
}
