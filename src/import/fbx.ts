// An FBX file is turned into a glTF document, and then read as one.
import {
  Document,
  type Accessor,
  type GLTF,
  type Material,
  type Node,
  type Primitive,
  type TypedArray,
} from '@gltf-transform/core';
import { t } from '../language/t';
import { product } from '../optics/mat4';
import { baseName, type Bundle, type Entry } from './bundle';
import { embeddedImage, gltfMaterial } from './fbx-material';
import { parseFbx, type FbxGeometry, type FbxMaterial, type FbxObject } from './fbx-parser';
import { isClipsOnly } from './formats';
import { rawMeshOfDocument } from './gltf';
import { checkCount, type Pace, type Warn } from './limits';
import type { RawMesh } from './raw-mesh';

const SEMANTICS = {
  position: 'POSITION',
  normal: 'NORMAL',
  uv: 'TEXCOORD_0',
  color: 'COLOR_0',
  skinIndex: 'JOINTS_0',
  skinWeight: 'WEIGHTS_0',
};
const PATHS: Record<string, GLTF.AnimationChannelTargetPath> = {
  position: 'translation',
  quaternion: 'rotation',
  scale: 'scale',
};
const TYPES: Record<number, GLTF.AccessorType> = { 1: 'SCALAR', 2: 'VEC2', 3: 'VEC3', 4: 'VEC4', 16: 'MAT4' };

const accessorOf = (document: Document, values: TypedArray, size: number): Accessor =>
  document.createAccessor().setType(TYPES[size]).setArray(values);

const descendantsOf = (object: FbxObject): FbxObject[] => [object, ...object.children.flatMap(descendantsOf)];

/** The parser nests a copy of a bone for each mesh that it moves. One is enough, and a GPU takes few. */
const outermost = (bone: FbxObject): FbxObject =>
  bone.parent && bone.parent.ID === bone.ID ? outermost(bone.parent) : bone;

/** The triangles that have one of a mesh's materials. */
function primitiveOf(document: Document, { attributes, groups }: FbxGeometry, material: number): Primitive {
  const whole = { start: 0, count: attributes.position?.count ?? 0, materialIndex: 0 };
  const runs = (groups.length ? groups : [whole]).filter(({ materialIndex }) => materialIndex === material);
  const primitive = document.createPrimitive();
  for (const [name, semantic] of Object.entries(SEMANTICS)) {
    const { array, itemSize = 0 } = attributes[name] ?? {};
    if (!array) continue;
    const values = new (name === 'position' ? Float64Array : Float32Array)(
      itemSize * runs.reduce((sum, { count }) => sum + count, 0),
    );
    let filled = 0;
    for (const { start, count } of runs) {
      values.set(array.subarray(itemSize * start, itemSize * (start + count)), filled);
      filled += itemSize * count;
    }
    primitive.setAttribute(semantic, accessorOf(document, values, itemSize));
  }
  return primitive;
}

function addClips(document: Document, clips: FbxObject['animations'], nodes: Map<FbxObject, Node>): void {
  const byName = new Map([...nodes].reverse().map(([object, node]) => [object.name, node]));
  for (const { name, tracks } of clips) {
    const clip = document.createAnimation(name);
    for (const { name: track, times, values } of tracks) {
      const [, owner, property] = /^(.*)\.(\w+)$/.exec(track) ?? [];
      const node = byName.get(owner);
      if (!node || !PATHS[property] || !times.length) continue;
      const sampler = document
        .createAnimationSampler()
        .setInput(accessorOf(document, times, 1))
        .setOutput(accessorOf(document, values, values.length / times.length));
      const channel = document.createAnimationChannel().setTargetNode(node).setTargetPath(PATHS[property]);
      clip.addSampler(sampler).addChannel(channel.setSampler(sampler));
    }
  }
}

/** A Mixamo pack has a character, and a file for each clip. All of those call their clip "mixamo.com". */
function clipsBeside(bundle: Bundle, bones: string[], warn: Warn): FbxObject['animations'] {
  return bundle.entries.filter(isClipsOnly).flatMap(({ name, bytes }) => {
    try {
      const clips = parseFbx(bytes, warn).animations.filter(({ tracks }) =>
        tracks.some((track) => bones.includes(track.name.replace(/\.\w+$/, ''))),
      );
      if (!clips.length) throw new Error(t('it moves none of the model’s bones.'));
      return clips.map((clip) => ({ ...clip, name: baseName(name).slice(0, -'.fbx'.length) }));
    } catch (error) {
      warn(t('"{file}" is not used: {cause}', { file: name, cause: (error as Error).message }));
      return [];
    }
  });
}

export async function readFbx(file: Entry, bundle: Bundle, warn: Warn, pace: Pace, clip?: number): Promise<RawMesh> {
  const root = parseFbx(file.bytes, warn, (image) => bundle.find(image, file.name));
  const objects = descendantsOf(root);
  if (objects.some(({ isLine }) => isLine)) warn(t('Its curves are left out.'));
  const meshes = objects.filter(({ geometry, isLine }) => geometry && !isLine);
  if (!meshes.length) throw new Error(t('it has no triangles. From Mixamo, download it “With Skin”.'));
  checkCount(
    'triangles',
    meshes.reduce((sum, { geometry }) => sum + (geometry?.attributes.position?.count ?? 0) / 3, 0),
  );

  const document = new Document();
  const nodes = new Map<FbxObject, Node>();
  for (const object of objects) {
    const node = document.createNode().setTranslation(object.position.toArray());
    nodes.set(object, node.setRotation(object.quaternion.toArray()).setScale(object.scale.toArray()));
    if (object !== root) nodes.get(object.parent as FbxObject)?.addChild(node);
  }
  const isEmbedded = (path: string): boolean => /^(blob|data):/.test(path);
  const wanted = meshes.flatMap(({ material }) => [material].flat().flatMap(({ map }) => map?.file || []));
  const images = bundle.findAll(
    'texture',
    wanted.filter((path) => !isEmbedded(path)),
    file.name,
    warn,
  );
  for (const path of new Set(wanted.filter(isEmbedded))) images.set(path, await embeddedImage(path));
  const materialOf = (own: FbxMaterial): Material => gltfMaterial(document, own, images.get(own.map?.file ?? ''), warn);
  for (const object of meshes) {
    const { skeleton, bindMatrix } = object;
    const geometry = object.geometry as FbxGeometry;
    const mesh = document.createMesh();
    const node = (nodes.get(object) as Node).setMesh(mesh);
    if (geometry.morphAttributes.position?.length) warn(t('Its blend shapes are not drawn.'));
    for (const [i, own] of [object.material].flat().entries())
      mesh.addPrimitive(primitiveOf(document, geometry, i).setMaterial(materialOf(own)));
    if (!skeleton) continue;
    const inverses = skeleton.boneInverses.flatMap((each) => product(each.toArray(), bindMatrix.toArray()));
    const skin = document.createSkin().setInverseBindMatrices(accessorOf(document, new Float32Array(inverses), 16));
    for (const bone of skeleton.bones) skin.addJoint((bone && nodes.get(outermost(bone))) ?? document.createNode());
    node.setSkin(skin);
  }
  const names = objects.map(({ name }) => name);
  addClips(document, [...root.animations, ...clipsBeside(bundle, names, warn)], nodes);
  return rawMeshOfDocument(async () => document, warn, pace, clip);
}
