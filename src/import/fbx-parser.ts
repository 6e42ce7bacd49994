// Parses FBX with three.js's loader. Babylon's would fetch the textures that a file names.
import { FBXLoader } from 'virtual:fbx-loader';
import { t } from '../language/t';
import type { Vec3, Vec4 } from '../optics/vec3';
import { mendTree, type FbxTree } from './fbx-tree';
import type { Warn } from './limits';

interface Numbers<T> {
  toArray(): T;
}

export interface FbxTexture {
  /** A file's name, or the URL of an image that was embedded. */
  file?: string;
  repeat: { x: number; y: number };
  offset: { x: number; y: number };
  wrapS: number;
  wrapT: number;
}

export type FbxMaterial = Record<`${string}Map` | 'map', FbxTexture | null> & {
  color: Numbers<Vec3>;
  emissive: Numbers<Vec3>;
  emissiveIntensity: number;
  opacity: number;
};

/** Three vertices for each triangle, with no indices. */
export interface FbxGeometry {
  attributes: Record<
    string,
    { array: Float64Array | Float32Array | Uint16Array; itemSize: number; count: number } | undefined
  >;
  morphAttributes: { position?: unknown[] };
  groups: { start: number; count: number; materialIndex: number }[];
}

export interface FbxObject {
  ID?: number;
  name: string;
  parent: FbxObject | null;
  children: FbxObject[];
  position: Numbers<Vec3>;
  quaternion: Numbers<Vec4>;
  scale: Numbers<Vec3>;
  isLine?: boolean;
  geometry?: FbxGeometry;
  material: FbxMaterial | FbxMaterial[];
  skeleton?: { bones: (FbxObject | undefined)[]; boneInverses: Numbers<number[]>[] };
  bindMatrix: Numbers<number[]>;
  /** A track's name is an object's name, a dot and a property. */
  animations: {
    name: string;
    tracks: { name: string; times: Float32Array<ArrayBuffer>; values: Float32Array<ArrayBuffer> }[];
  }[];
}

/** The loader's remarks on what changes nothing here. */
const HARMLESS = /Z-UP|camera|light type|unused curve|material type|ShininessExponent|SpecularFactor|AmbientColor/i;

/** `onTexture` hears of each picture that the file names, drawn or not. */
export function parseFbx(bytes: Uint8Array, warn: Warn, onTexture?: (file: string) => void): FbxObject {
  const load = (file: string): Partial<FbxTexture> => (
    onTexture?.(file),
    { file, repeat: { x: 1, y: 1 }, offset: { x: 0, y: 0 } }
  );
  const loader = new FBXLoader({ getHandler: () => ({ setPath() {}, load }) });
  loader.trimAnimationClips = true;
  let isWhole = false;
  loader.onTree = (tree: FbxTree) => {
    // The connections come last.
    isWhole = tree.Connections !== undefined;
    mendTree(tree);
  };
  // The loader says what it leaves out only to the console.
  const ownWarn = console.warn;
  console.warn = (text: string, detail?: unknown) => {
    const remark = text.replace(/^\S*FBXLoader: | in three\.js/g, '').replace('%s', String(detail));
    if (/skinning weights/.test(remark)) warn(t('Only four bones move each vertex. The others are left out.'));
    else if (!HARMLESS.test(remark))
      warn(
        /map is not supported/.test(remark)
          ? t('A material’s "{name}" map is not drawn.', { name: String(detail) })
          : t('Not all of it is drawn: {remark}', { remark }),
      );
  };
  try {
    return loader.parse(bytes.slice().buffer, '') as FbxObject;
  } catch (cause) {
    const { message } = cause as Error;
    if (/version not supported/.test(message))
      throw new Error(t('it is older than FBX 7. Export it again as FBX 2011 or later, or as glTF.'), { cause });
    if (/Unknown format|find the version/.test(message))
      throw new Error(t('it does not start as an FBX file does.'), { cause });
    if (!isWhole) throw new Error(t('it is not a whole FBX file. It may be truncated.'), { cause });
    throw new Error(
      t('it holds something that Lustro’s FBX reader fails on ({message}). Export it as glTF.', { message }),
      { cause },
    );
  } finally {
    console.warn = ownWarn;
  }
}
