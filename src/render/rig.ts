import { IDENTITY, product, rigid, transformDirection, type Mat4 } from '../optics/mat4';
import { slerp, type Quaternion } from '../optics/quaternion';
import { along, cross, dot, mix, normalize, scale, vec3At, type Vec3 } from '../optics/vec3';
import type { Mesh } from '../shapes/mesh';

export interface Key<T> {
  time: number;
  value: T;
}

export interface Joint {
  name: string;
  /** The index of the parent, which comes earlier in the list, or −1. */
  parent: number;
  inverseBind: Mat4;
  translations: Key<Vec3>[];
  rotations: Key<Quaternion>[];
}

/** A skeleton with one looping animation. */
export interface Rig {
  joints: Joint[];
  seconds: number;
}

/** Each joint's transform relative to its parent. */
export type Pose = { translation: Vec3; rotation: Quaternion }[];

function sample<T>(keys: Key<T>[], time: number, blend: (a: T, b: T, t: number) => T): T {
  const next = keys.findIndex((key) => key.time > time);
  if (next <= 0) return keys[next < 0 ? keys.length - 1 : 0].value;
  const a = keys[next - 1];
  const b = keys[next];
  return blend(a.value, b.value, (time - a.time) / (b.time - a.time));
}

export const poseAt = ({ joints }: Rig, time: number): Pose =>
  joints.map((joint) => ({
    translation: sample(joint.translations, time, mix),
    rotation: sample(joint.rotations, time, slerp),
  }));

/** Each joint's transform in the model's space. */
export function jointMatrices({ joints }: Rig, pose: Pose): Mat4[] {
  const matrices: Mat4[] = [];
  joints.forEach(({ parent }, i) => {
    const local = rigid(pose[i].rotation, pose[i].translation);
    matrices.push(parent < 0 ? local : product(matrices[parent], local));
  });
  return matrices;
}

/** The matrices that carry vertices from the rest pose to this one. */
export const bonesOf = (rig: Rig, pose: Pose): Mat4[] =>
  jointMatrices(rig, pose).map((matrix, i) => product(matrix, rig.joints[i].inverseBind));

/** Linear blend skinning on the CPU: the twin of materials/lib/placement.glsl. */
export function skinned(mesh: Mesh, bones: Mat4[]): Mesh {
  const { joints, weights } = mesh as Required<Mesh>;
  const position = mesh.position.slice();
  const normal = mesh.normal.slice();
  const blend = [...IDENTITY];
  for (let vertex = 0; vertex < position.length / 3; vertex++) {
    blend.fill(0);
    for (let k = 4 * vertex; k < 4 * vertex + 4; k++)
      for (let i = 0; i < 16 && weights[k]; i++) blend[i] += weights[k] * bones[joints[k]][i];
    position.set(
      along(transformDirection(blend, vec3At(mesh.position, vertex)), [blend[12], blend[13], blend[14]], 1),
      3 * vertex,
    );
    normal.set(carryNormal(blend, vec3At(mesh.normal, vertex)), 3 * vertex);
  }
  return { ...mesh, position, normal };
}

/** The twin of carry-normal.glsl. */
function carryNormal(m: Mat4, [x, y, z]: Vec3): Vec3 {
  const [a, b, c] = [0, 4, 8].map((i): Vec3 => [m[i], m[i + 1], m[i + 2]]);
  const sign = dot(a, cross(b, c)) < 0 ? -1 : 1;
  return normalize(along(along(scale(cross(b, c), sign * x), cross(c, a), sign * y), cross(a, b), sign * z));
}
