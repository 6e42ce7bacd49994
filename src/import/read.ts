import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { t } from '../language/t';
import { dataTexture } from '../render/textures';
import { withBacks } from './backs';
import { croppedToBall } from './ball';
import { extensionOf, type Bundle, type Entry } from './bundle';
import { readPicture } from './images';
import { faceOf, layoutOf, surroundOf, surroundOfFaces, type Layout, type Surround } from './layouts';
import { FileError, reading, type Pace, type Warn } from './limits';
import { withNormals } from './normals';
import { readObj } from './obj';
import { paintOf } from './paint';
import { panoramaOf } from './panorama';
import type { Picture } from './picture';
import { readPly } from './ply';
import type { RawMesh } from './raw-mesh';
import { readStl } from './stl';
import { ImportedModel } from './user-model';

type Reader = (file: Entry, bundle: Bundle, warn: Warn, pace: Pace, clip?: number) => Promise<RawMesh>;

const gltf: Reader = async (...given) => (await import('./gltf')).readGltf(...given);
/** Of several models, the one whose kind comes first here is used. */
const READERS: Record<string, Reader> = {
  glb: gltf,
  gltf,
  vrm: gltf,
  fbx: async (...given) => (await import('./fbx')).readFbx(...given),
  obj: readObj,
  stl: (file, _bundle, _warn, pace) => readStl(file.bytes, pace),
  ply: readPly,
};

export const MODEL_KINDS = Object.keys(READERS);
export const HIGH_RANGE_KINDS = ['hdr', 'exr', 'pfm'];
export const IMAGE_KINDS = [...HIGH_RANGE_KINDS, 'png', 'jpg', 'jpeg', 'webp', 'avif', 'bmp', 'tga'];
/** The vertex shaders' other uniforms take no more vectors than this. */
const OTHER_UNIFORMS = 100;

export interface Context {
  scene: Scene;
  warn: Warn;
  pace: Pace;
}

/** The picture's shape does not tell its layout, so the user has to. */
export class Ambiguous extends FileError {}

export const readModel = (file: Entry, bundle: Bundle, context: Context, clip?: number): Promise<ImportedModel> =>
  reading(file.name, async () => {
    const { scene, warn, pace } = context;
    if (!file.bytes.length) throw new Error(t('it is empty.'));
    const read = READERS[extensionOf(file.name)](file, bundle, warn, pace, clip);
    const raw = withBacks(withNormals(await read), warn);
    const paint = await paintOf(raw, scene, warn);
    try {
      const maxBones = Math.min(
        256,
        Math.floor((scene.getEngine().getCaps().maxVertexUniformVectors - OTHER_UNIFORMS) / 4),
      );
      return new ImportedModel(file.name, raw, paint, maxBones, warn);
    } catch (error) {
      paint.dispose();
      throw error;
    }
  });

async function surroundFrom(images: Entry[], layout: Layout | undefined, warn: Warn): Promise<Surround> {
  const pictureOf = (file: Entry): Promise<Picture> => reading(file.name, () => readPicture(file, warn));
  const faces = [0, 1, 2, 3, 4, 5].map((face) => images.find(({ name }) => faceOf(name) === face));
  if (faces.every((face) => face !== undefined)) return surroundOfFaces(await Promise.all(faces.map(pictureOf)));
  if (faces.filter(Boolean).length > 1) {
    const missing = ['posx', 'negx', 'posy', 'negy', 'posz', 'negz'].filter((_, face) => !faces[face]);
    throw new FileError(
      t('"{file}" is one face of a cube, and these are missing: {faces}.', {
        file: faces.find(Boolean)?.name ?? '',
        faces: missing.join(', '),
      }),
    );
  }
  const [file] = images;
  if (images.length > 1)
    warn(t('Of the {count} images, only "{file}" is used.', { count: images.length, file: file.name }));
  const picture = await pictureOf(file);
  const chosen = layout ?? layoutOf(picture);
  if (!chosen)
    throw new Ambiguous(
      t('"{file}" is {width}×{height} pixels, which does not tell its layout.', {
        file: file.name,
        width: picture.width,
        height: picture.height,
      }),
    );
  return surroundOf(chosen === 'ball' ? croppedToBall(picture, warn) : picture, chosen);
}

export async function readEnvironment(
  images: Entry[],
  layout: Layout | undefined,
  { scene, warn, pace }: Context,
): Promise<BaseTexture> {
  const { width, texels } = await panoramaOf(await surroundFrom(images, layout, warn), pace);
  return Object.assign(dataTexture(scene, texels, width, width / 2), { name: images[0].name });
}
