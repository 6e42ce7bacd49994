import '@babylonjs/core/Animations/animatable';
import type { AssetContainer } from '@babylonjs/core/assetContainer';
import { LoadAssetContainerAsync } from '@babylonjs/core/Loading/sceneLoader';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Scene } from '@babylonjs/core/scene';
import '@babylonjs/loaders/glTF/2.0/Extensions/ExtrasAsMetadata';
import '@babylonjs/loaders/glTF/2.0/Extensions/KHR_mesh_quantization';
import '@babylonjs/loaders/glTF/2.0/glTFLoader';
import '@babylonjs/loaders/glTF/2.0/glTFLoaderAnimation';
import { GLTFLoaderAnimationStartMode } from '@babylonjs/loaders/glTF/glTFFileLoader';
import type { Quaternion } from '../optics/quaternion';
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

/** Scenery keeps a table of finishes in its node's extras, and a vertex's row of it in the alpha of its colour. */
function meshFrom(source: AbstractMesh): Mesh {
  const read = (kind: string): Float32Array | undefined => {
    const data = source.getVerticesData(kind);
    return data ? Float32Array.from(data) : undefined;
  };
  const count = source.getTotalVertices();
  const colours = read('color');
  const finishes: Vec3[] | undefined = source.metadata?.gltf?.extras?.finishes;
  const tint = new Float32Array(3 * count).fill(1);
  const finish = new Float32Array(3 * count);
  for (let i = 0; i < count; i++) {
    if (colours) tint.set(colours.subarray(4 * i, 4 * i + 3), 3 * i);
    finish.set(colours && finishes ? finishes[Math.round(255 * colours[4 * i + 3])] : [0, 1, 0], 3 * i);
  }
  return {
    position: read('position') as Float32Array,
    normal: read('normal') as Float32Array,
    uv: read('uv') as Float32Array,
    lightmapUv: read('uv2') ?? new Float32Array(2 * count),
    joints: read('matricesIndices'),
    weights: read('matricesWeights'),
    indices: Uint32Array.from(source.getIndices() ?? []),
    tint,
    finish,
  };
}

function rigFrom({ skeletons: [skeleton], animationGroups: [group] }: AssetContainer): Rig | undefined {
  if (!skeleton || !group) return undefined;
  const bones = skeleton.bones.filter((bone) => bone.getIndex() >= 0).sort((a, b) => a.getIndex() - b.getIndex());
  const keysOf = <T>(node: TransformNode, property: string, rest: number[] | undefined): Key<T>[] => {
    const track = group.targetedAnimations.find(
      (each) => each.target === node && each.animation.targetProperty === property,
    );
    if (!track) return [{ time: 0, value: rest as T }];
    const { animation } = track;
    return animation
      .getKeys()
      .map((key) => ({ time: key.frame / animation.framePerSecond, value: key.value.asArray() }));
  };
  return {
    seconds: group.getLength(),
    joints: bones.map((bone) => {
      const node = bone.getTransformNode() as TransformNode;
      return {
        name: bone.name,
        parent: bones.findIndex((each) => each === bone.getParent()),
        inverseBind: Array.from(bone.getAbsoluteInverseBindMatrix().asArray()),
        translations: keysOf<Vec3>(node, 'position', node.position.asArray()),
        rotations: keysOf<Quaternion>(node, 'rotationQuaternion', node.rotationQuaternion?.asArray()),
      };
    }),
  };
}

/** Reads a .glb with Babylon's loader, and keeps the data alone: our own passes draw it. */
export async function readModel(scene: Scene, bytes: Uint8Array): Promise<Model> {
  const container = await LoadAssetContainerAsync(bytes, scene, {
    pluginExtension: '.glb',
    pluginOptions: { gltf: { skipMaterials: true, animationStartMode: GLTFLoaderAnimationStartMode.NONE } },
  });
  const meshes = container.meshes.filter((mesh) => mesh.getTotalVertices() > 0);
  const model: Model = {
    meshes: Object.fromEntries(meshes.map((mesh) => [mesh.name, meshFrom(mesh)])),
    extras: Object.fromEntries(
      [...container.transformNodes, ...meshes].map((node) => [node.name, node.metadata?.gltf?.extras]),
    ),
    rig: rigFrom(container),
  };
  container.dispose();
  return model;
}
