import { WebIO, type Document, type GLTF } from '@gltf-transform/core';
import {
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  EXTTextureAVIF,
  EXTTextureWebP,
  KHRDracoMeshCompression,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsPBRSpecularGlossiness,
  KHRMeshQuantization,
  KHRTextureBasisu,
  KHRTextureTransform,
} from '@gltf-transform/extensions';
import { t } from '../language/t';
import { fetchBytes } from '../level/download';
import type { Bundle, Entry } from './bundle';
import { checkSizes } from './gltf-sizes';
import { parseJson } from './json';
import type { Warn } from './limits';
import { decodeText } from './text';

const EXTENSIONS = [
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  EXTTextureAVIF,
  EXTTextureWebP,
  KHRDracoMeshCompression,
  KHRMaterialsEmissiveStrength,
  KHRMaterialsPBRSpecularGlossiness,
  KHRMeshQuantization,
  KHRTextureBasisu,
  KHRTextureTransform,
];
const GLB = { magic: 0x46546c67, binary: '@glb.bin' };

function split({ bytes }: Entry): { text: string; binary?: Entry['bytes'] } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 4 || view.getUint32(0, true) !== GLB.magic) return { text: decodeText(bytes) };
  if (bytes.length < 20 || view.getUint32(8, true) > bytes.length)
    throw new Error(t('it is truncated: it ends after {count} bytes.', { count: bytes.length }));
  const end = 20 + view.getUint32(12, true);
  return { text: decodeText(bytes.subarray(20, end)), binary: bytes.slice(end + 8) };
}

function parse(text: string, warn: Warn): GLTF.IGLTF {
  if (!/^\s*\{/.test(text)) throw new Error(t('it does not start as a glTF file does.'));
  // Khronos's version of meshopt compression has the same fields, and the decoder reads both.
  const json: GLTF.IGLTF = parseJson(text.replaceAll('"KHR_meshopt_compression"', '"EXT_meshopt_compression"'));
  if (!/^2\./.test(json?.asset?.version))
    throw new Error(
      json?.asset?.version
        ? t('only glTF 2 is supported, and it is version {version}.', { version: `${json.asset.version}` })
        : t('only glTF 2 is supported, and it is not glTF.'),
    );
  // Those that only change how a material looks can be done without.
  const known = (name: string): boolean => EXTENSIONS.some(({ EXTENSION_NAME }) => EXTENSION_NAME === name);
  const needed = json.extensionsRequired?.find(
    (name) => !known(name) && !/^KHR_(materials|lights|texture)_|^EXT_texture_/.test(name),
  );
  if (needed) throw new Error(t('it needs the extension {name}, which is not supported.', { name: needed }));
  for (const name of json.extensionsUsed ?? []) {
    if (!known(name) && !/^KHR_xmp/.test(name)) warn(t('The extension {name} is not drawn.', { name }));
  }
  json.extensionsRequired = json.extensionsRequired?.filter(known);
  json.extensionsUsed = json.extensionsUsed?.filter(known);
  checkSizes(json);
  return json;
}

/** The decoders are part of Lustro, and are loaded only for a file that needs them. */
async function decodersFor({ extensionsUsed = [] }: GLTF.IGLTF): Promise<Record<string, unknown>> {
  const decoders: Record<string, unknown> = {};
  if (extensionsUsed.includes(KHRDracoMeshCompression.EXTENSION_NAME)) {
    const [{ default: create }, { default: wasm }] = await Promise.all([
      import('draco3dgltf/draco_decoder_gltf_nodejs.js'),
      import('draco3dgltf/draco_decoder_gltf.wasm?url'),
    ]);
    decoders['draco3d.decoder'] = await create({ wasmBinary: (await fetchBytes(wasm)).buffer });
  }
  if (extensionsUsed.includes(EXTMeshoptCompression.EXTENSION_NAME)) {
    const { MeshoptDecoder } = await import('meshoptimizer/decoder');
    await MeshoptDecoder.ready;
    decoders['meshopt.decoder'] = MeshoptDecoder;
  }
  return decoders;
}

/** Reads a .glb or .gltf. Whatever it refers to comes from the bundle, so nothing is ever fetched for it. */
export async function readDocument(file: Entry, bundle: Bundle, warn: Warn): Promise<Document> {
  const { text, binary } = split(file);
  const json = parse(text, warn);
  const resources: Record<string, Entry['bytes']> = binary ? { [GLB.binary]: binary } : {};
  const sideFiles = (kind: 'buffer' | 'texture', all: { uri?: string }[] = []): Map<string, Entry | undefined> =>
    bundle.findAll(
      kind,
      all.flatMap(({ uri }) => (uri && !uri.startsWith('data:') ? uri : [])),
      file.name,
      warn,
    );

  const buffers = sideFiles('buffer', json.buffers);
  for (const { uri = '', byteLength } of json.buffers ?? []) {
    if (!buffers.has(uri)) continue;
    const bytes = buffers.get(uri)?.bytes;
    if (!bytes)
      throw new Error(
        t('it needs "{file}", which was not among the files. Open them together, or as a folder or a zip.', {
          file: uri,
        }),
      );
    if (bytes.length < byteLength)
      throw new Error(
        t('"{file}" is truncated: it has {count} of its {total} bytes.', {
          file: uri,
          count: bytes.length,
          total: byteLength,
        }),
      );
    resources[uri] = bytes.slice();
  }
  for (const [uri, image] of sideFiles('texture', json.images)) resources[uri] = image?.bytes ?? new Uint8Array();
  const quiet = { debug() {}, info() {}, warn() {}, error: warn };
  return new WebIO()
    .setLogger(quiet)
    .registerExtensions(EXTENSIONS)
    .registerDependencies(await decodersFor(json))
    .readJSON({ json, resources });
}
