import type { Document, Mesh, Node, Skin } from '@gltf-transform/core';
import { translation } from '../../../src/optics/mat4';
import type { Quaternion } from '../../../src/optics/quaternion';
import { scale, subtract } from '../../../src/optics/vec3';
import { accessor, primitive } from '../kit/gltf';
import type { Part } from './part';
import type { Pose } from './posing';
import { JOINTS, REST } from './skeleton';
import { merge } from '../kit/surface/merge';
import type { Unwrapped } from '../kit/surface/shell';
import { packWeights } from './weights';

/** The skeleton as glTF nodes, in the order of `JOINTS`. */
export function createSkin(document: Document): Skin {
  const skin = document.createSkin('ninja');
  const nodes = new Map<string, Node>();
  for (const { name, parent, rest } of JOINTS) {
    const node = document.createNode(name).setTranslation(parent ? subtract(rest, REST[parent]) : rest);
    if (parent) nodes.get(parent)!.addChild(node);
    nodes.set(name, node);
    skin.addJoint(node);
  }
  const inverseBinds = Float32Array.from(JOINTS.flatMap(({ rest }) => translation(scale(rest, -1))));
  return skin.setSkeleton(nodes.get('hips')!).setInverseBindMatrices(accessor(document, 'MAT4', inverseBinds));
}

export function createSkinnedMesh(document: Document, name: string, parts: Unwrapped<Part>[]): Mesh {
  const packed = parts.flatMap((part) => part.positions.map((point) => packWeights(part.weightsAt(point))));
  const joints = Uint8Array.from(packed.flatMap((vertex) => vertex.joints));
  const weights = Uint8Array.from(packed.flatMap((vertex) => vertex.bytes));
  const skinned = primitive(document, merge(parts))
    .setAttribute('JOINTS_0', accessor(document, 'VEC4', joints))
    .setAttribute('WEIGHTS_0', accessor(document, 'VEC4', weights, true));
  return document.createMesh(name).addPrimitive(skinned);
}

/** q and −q are the same rotation. This picks the one nearer the key before, so that no player goes the long way. */
function withoutFlips(rotations: Quaternion[]): Quaternion[] {
  let previous = rotations[0];
  return rotations.map((q) => {
    const cosine = q.reduce((sum, part, i) => sum + part * previous[i], 0);
    return (previous = cosine < 0 ? (q.map((part) => -part) as Quaternion) : q);
  });
}

export function createAnimation(
  document: Document,
  name: string,
  skin: Skin,
  keys: { seconds: number; pose: Pose }[],
): void {
  const animation = document.createAnimation(name);
  const input = accessor(
    document,
    'SCALAR',
    Float32Array.from(keys, (key) => key.seconds),
  );
  const addChannel = (node: Node, path: 'rotation' | 'translation', values: number[][]): void => {
    // Values on a binary grid compress well.
    const rounded = Float32Array.from(values.flat(), (x) => Math.round(x * 2048) / 2048 + 0);
    const output = accessor(document, path === 'rotation' ? 'VEC4' : 'VEC3', rounded);
    const sampler = document.createAnimationSampler().setInput(input).setOutput(output).setInterpolation('LINEAR');
    const channel = document.createAnimationChannel().setTargetNode(node).setTargetPath(path).setSampler(sampler);
    animation.addSampler(sampler).addChannel(channel);
  };
  const nodes = skin.listJoints();
  addChannel(
    nodes[0],
    'translation',
    keys.map(({ pose }) => pose.hips),
  );
  JOINTS.forEach((joint, i) =>
    addChannel(nodes[i], 'rotation', withoutFlips(keys.map(({ pose }) => pose.rotations[joint.name]))),
  );
}
