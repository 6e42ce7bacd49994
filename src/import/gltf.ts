import type { Accessor, Animation, Document, Node, Primitive, Root, Skin } from '@gltf-transform/core';
import type { InstancedMesh } from '@gltf-transform/extensions';
import { t } from '../language/t';
import {
  IDENTITY,
  inverse,
  product,
  rigid,
  scaling,
  transformDirection,
  transformPoint,
  translation,
  transpose,
  type Mat4,
} from '../optics/mat4';
import type { Quaternion } from '../optics/quaternion';
import { times } from '../optics/scalar';
import { cross, dot, multiply, scale, type Vec3 } from '../optics/vec3';
import { remembered } from '../render/memo';
import type { Bundle, Entry } from './bundle';
import { Playback } from './gltf-animation';
import { coatOf } from './gltf-coat';
import { readDocument } from './gltf-document';
import { Morphs } from './gltf-morphs';
import type { Pace, Warn } from './limits';
import { floats, NO_NORMAL, originNear, RawMeshBuilder, type RawMesh } from './raw-mesh';

const MODES = { triangles: 4, strip: 5, fan: 6 };

/** Where each copy of a node's mesh stands, in the node's space. */
function instancesOf(node: Node): Mat4[] {
  const batch = node.getExtension<InstancedMesh>('EXT_mesh_gpu_instancing');
  const at = <T>(name: string, i: number, rest: T): T =>
    (batch?.getAttribute(name)?.getElement(i, [] as number[]) as T) ?? rest;
  return times(batch?.listAttributes()[0]?.getCount() ?? 1, (i) =>
    product(
      rigid(at<Quaternion>('ROTATION', i, [0, 0, 0, 1]), at<Vec3>('TRANSLATION', i, [0, 0, 0])),
      scaling(at<Vec3>('SCALE', i, [1, 1, 1])),
    ),
  );
}

/** Weights that do not add up to 1 would pull a vertex toward the origin. */
function normalised(weights: number[]): number[] {
  const sum = weights.reduce((a, b) => a + b);
  return sum > 0 ? weights.map((weight) => weight / sum) : [1, 0, 0, 0];
}

const changes = (clip: Animation): boolean =>
  clip.listSamplers().some((sampler) => {
    const output = sampler.getOutput()?.getArray() as Float32Array | undefined;
    const keys = sampler.getInput()?.getCount() ?? 0;
    return output && keys > 1 && output.some((value, i) => value !== output[i % (output.length / keys)]);
  });

/** The vertices that a primitive uses, and its corners as places among those. Many primitives may share one long list. */
function cornersOf(primitive: Primitive, vertices: number): { used: number[]; corners: ArrayLike<number> } {
  const indices = primitive.getIndices()?.getArray() as Uint32Array | undefined;
  if (!indices) return { used: times(vertices, (i) => i), corners: times(vertices, (i) => i) };
  const used = [...indices.toSorted().filter((index, i, all) => index !== all[i - 1])];
  const last = used[used.length - 1];
  if (last >= vertices)
    throw new Error(t('a triangle refers to vertex {index}, of {count}.', { index: last, count: vertices }));
  if (used.length === vertices) return { used, corners: indices };
  const places = new Map(used.map((index, i) => [index, i]));
  return { used, corners: Uint32Array.from(indices, (index) => places.get(index) ?? 0) };
}

function addTriangles(
  raw: RawMeshBuilder,
  corners: ArrayLike<number>,
  mode: number,
  first: number,
  mirrored: boolean,
): void {
  const at = (i: number): number => first + corners[i];
  for (let i = 0; i + 2 < corners.length; i += mode === MODES.triangles ? 3 : 1) {
    const turned = Number(mirrored !== (mode === MODES.strip && i % 2 === 1));
    raw.triangle(at(mode === MODES.fan ? 0 : i), at(i + 1 + turned), at(i + 2 - turned));
  }
}

function mirrors(matrix: Mat4): boolean {
  const [x, y, z] = [0, 4, 8].map((i) => matrix.slice(i, i + 3) as Vec3);
  return dot(cross(x, y), z) < 0;
}

const inverseBindOf = (skin: Skin | null, joint: number): Mat4 =>
  skin?.getInverseBindMatrices()?.getElement(joint, [] as number[]) ?? IDENTITY;

function firstVertexOf(node: Node): Vec3 {
  const points = node.getMesh()?.listPrimitives()[0]?.getAttribute('POSITION');
  return points?.getCount() ? points.getElement(0, [0, 0, 0]) : [0, 0, 0];
}

/** Brings the first mesh near the origin, and all the others with it. */
function sceneToOrigin(nodes: Node[]): Mat4 {
  const node = nodes.find((each) => each.getMesh());
  if (!node) return IDENTITY;
  const skin = node.getSkin();
  const toWorld = product((skin?.listJoints()[0] ?? node).getWorldMatrix(), inverseBindOf(skin, 0));
  return translation(scale(originNear(transformPoint(toWorld, firstVertexOf(node))), -1));
}

/** The default scene as one mesh, in one of its clips. A part that moves as a whole follows a bone of its own. */
async function rawMeshOf(root: Root, warn: Warn, pace: Pace, chosen?: number): Promise<RawMesh> {
  const all = root.listAnimations();
  const clip = chosen ?? Math.max(all.findIndex(changes), 0);
  const clips = { names: all.map((each, i) => each.getName() || t('Clip {number}', { number: i + 1 })), chosen: clip };
  const animation = all.at(clip);
  const nodes = new Set<Node>();
  const visit = (node: Node): void => {
    if (nodes.has(node)) throw new Error(t('its nodes form a loop.'));
    nodes.add(node);
    node.listChildren().forEach(visit);
  };
  (
    (root.getDefaultScene() ?? root.listScenes()[0])?.listChildren() ??
    root.listNodes().filter((node) => !node.getParentNode())
  ).forEach(visit);

  const hasBones = Boolean(animation || root.listSkins().length);
  const toOrigin = sceneToOrigin([...nodes]);
  const playback = new Playback(animation, toOrigin);
  const atRest = new Playback(undefined, toOrigin).at(0);
  const raw = new RawMeshBuilder([0, 0, 0]);
  const oneSided: boolean[] = [];
  const joints = floats();
  const weights = floats();
  /** Each bone is a node's world matrix times a fixed one. The first stands still. */
  const bones: { node: Node | null; fixed: Mat4 }[] = [{ node: null, fixed: IDENTITY }];
  const bonesByNode = new Map<Node | null, number[]>([[null, [0]]]);
  const boneOf = (node: Node | null, fixed: Mat4): number => {
    const own = bonesByNode.get(node) ?? [];
    const found = own.find((bone) => bones[bone].fixed.every((value, i) => value === fixed[i]));
    if (found === undefined) bonesByNode.set(node, [...own, bones.push({ node, fixed }) - 1]);
    return found ?? bones.length - 1;
  };
  const morphs = new Morphs(playback);
  const skinOrigins = new Map<Skin | null, Vec3>();

  for (const [done, node] of [...nodes].entries()) {
    const skin = node.getSkin();
    const skinOrigin = remembered(skinOrigins, skin, () => originNear(firstVertexOf(node)));
    const mover = playback.moverOf(node);
    const primitives = node.getMesh()?.listPrimitives() ?? [];
    for (const [instance, primitive] of instancesOf(node).flatMap((each) =>
      primitives.map((part) => [each, part] as const),
    )) {
      const attribute = (name: string): Accessor | null => primitive.getAttribute(name);
      const [points, normals, colours, jointsOf, weightsOf] = [
        'POSITION',
        'NORMAL',
        'COLOR_0',
        'JOINTS_0',
        'WEIGHTS_0',
      ].map(attribute);
      if (primitive.getMode() < MODES.triangles) warn(t('Its points and lines are left out.'));
      if (attribute('JOINTS_1')) warn(t('Only four bones move each vertex. The others are left out.'));
      if (primitive.getMode() < MODES.triangles || !points) continue;

      const { used, corners } = cornersOf(primitive, points.getCount());
      const bound = (jointsOf && weightsOf && skin?.listJoints()) || undefined;
      // A bone that mirrors would turn its part inside out. So the vertices are mirrored, and the bone mirrors them back.
      const [leading = 0] = bound && used.length ? (jointsOf?.getElement(used[0], [] as number[]) ?? []) : [];
      const leader = bound ? bound[leading] : mover;
      const flip =
        leader && mirrors(product(atRest(leader), bound ? inverseBindOf(skin, leading) : IDENTITY))
          ? scaling([-1, 1, 1])
          : IDENTITY;
      const skinBones = bound?.map((joint, i) =>
        boneOf(joint, product(inverseBindOf(skin, i), translation(skinOrigin), flip)),
      );
      // Vertices of a part that moves stay in its mover's space; those of a skin, in the skin's.
      let placement = skinBones ? translation(scale(skinOrigin, -1)) : atRest(node);
      if (!skinBones && mover) {
        placement = IDENTITY;
        for (let part: Node | null = node; part && part !== mover; part = part.getParentNode())
          placement = product(part.getMatrix(), placement);
      }
      placement = product(flip, placement, instance);
      const forNormals = transpose(inverse(placement));
      const own = skinBones ? 0 : boneOf(mover, flip);
      const first = raw.layer.length;
      const { colour, glow, opacity, layer, uvs } = coatOf(primitive, used, raw, warn);
      for (let i = 0; i < used.length; i++) {
        if (i % 20_000 === 0) await pace((done + i / used.length) / nodes.size);
        const read = (accessor: Accessor | null): Vec3 => accessor?.getElement(used[i], [] as number[]) as Vec3;
        raw.vertex(
          transformPoint(placement, read(points)),
          normals ? transformDirection(forNormals, read(normals)) : NO_NORMAL,
          [uvs[2 * i], uvs[2 * i + 1]],
          colours ? multiply(colour, read(colours)) : colour,
          layer,
          glow,
          opacity,
        );
        if (!hasBones) continue;
        joints.push(...(skinBones ? read(jointsOf).map((joint) => skinBones[joint] ?? 0) : [own, 0, 0, 0]));
        weights.push(...(skinBones ? normalised(read(weightsOf)) : [1, 0, 0, 0]));
      }
      addTriangles(raw, corners, primitive.getMode(), first, mirrors(placement));
      while (oneSided.length < raw.triangles) oneSided.push(!primitive.getMaterial()?.getDoubleSided());
      morphs.add(node, primitive, used, first, { position: placement, normal: forNormals });
    }
  }
  const morphed = morphs.appliedTo({ ...raw.done(), clips, oneSided });
  if (bones.length === 1) return morphed;
  const bonesAt = (time: number): Mat4[] => {
    const worldOf = playback.at(time);
    return bones.map(({ node, fixed }) => (node ? product(worldOf(node), fixed) : fixed));
  };
  return { ...morphed, joints: joints.done(), weights: weights.done(), bonesAt };
}

export const readGltf = (file: Entry, bundle: Bundle, warn: Warn, pace: Pace, clip?: number): Promise<RawMesh> =>
  // glTF 2.0, 3.7.2.1: a mesh with no normals is flat-shaded.
  rawMeshOfDocument(() => readDocument(file, bundle, warn), warn, pace, clip).then((raw) => ({ ...raw, isFlat: true }));

export async function rawMeshOfDocument(
  read: () => Promise<Document>,
  warn: Warn,
  pace: Pace,
  clip?: number,
): Promise<RawMesh> {
  try {
    const raw = await rawMeshOf((await read()).getRoot(), warn, pace, clip);
    const lists = [raw.position, raw.weights ?? [], ...(raw.bonesAt?.(0) ?? [])];
    if (!lists.every((list) => list.every(Number.isFinite)))
      throw new Error(t('some of its coordinates are not numbers.'));
    return { ...raw, normal: raw.normal.map((value) => (Number.isFinite(value) ? value : 0)) };
  } catch (cause) {
    // The library follows a file's indices and offsets without checking them.
    if (!(cause instanceof TypeError || cause instanceof RangeError)) throw cause;
    throw new Error(
      t('it is damaged: it refers to a part or to data that it does not have ({message}).', { message: cause.message }),
      { cause },
    );
  }
}
