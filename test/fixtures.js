// Small files of each kind that Lustro reads, made here so that each fault can be added on purpose.
import { Document, NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS, EXTMeshoptCompression, KHRDracoMeshCompression } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer';
import { PNG } from 'pngjs';

export const bytesOf = (data) => new Uint8Array(typeof data === 'string' ? Buffer.from(data) : data);

/** The ways in which people's editors save the same text. */
export const SAVED_AS = {
  'a byte-order mark': (text) => bytesOf(`\ufeff${text}`),
  'UTF-16': (text) => bytesOf(Buffer.from(`\ufeff${text}`, 'utf16le')),
  'big-endian UTF-16': (text) => bytesOf(Buffer.from(`\ufeff${text}`, 'utf16le').swap16()),
  'UTF-16 with no mark': (text) => bytesOf(Buffer.from(text, 'utf16le')),
  CRLF: (text) => bytesOf(text.replaceAll('\n', '\r\n')),
  CR: (text) => bytesOf(text.replaceAll('\n', '\r')),
  'no last line end': (text) => bytesOf(text.trimEnd()),
};

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [i & 1, (i >> 1) & 1, i >> 2].map((bit) => 1.5 * bit));
const QUADS = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]]; // prettier-ignore
const TRIANGLES = QUADS.flatMap(([a, b, c, d]) => [[a, b, c], [a, c, d]]); // prettier-ignore

export const cubeObj = (afterVertex = '') =>
  [
    ...CORNERS.map((v) => `v ${v.join(' ')}${afterVertex}`),
    ...QUADS.map((q) => `f ${q.map((i) => i + 1).join(' ')}`),
    '',
  ].join('\n');

export const cubeObjCountingBack = QUADS.map(
  (quad) => `${quad.map((i) => `v ${CORNERS[i].join(' ')}\n`).join('')}f -4 -3 -2 -1\n`,
).join('');

/** Its normals are all zero. */
export const cubeStl = `solid\tcube\n${TRIANGLES.map(
  (corners) =>
    `facet normal 0 0 0\nouter loop\n${corners.map((i) => `vertex ${CORNERS[i].join(' ')}\n`).join('')}endloop\nendfacet\n`,
).join('')}endsolid cube\n`;

/** Its header starts as a text file's does. */
export function cubeBinaryStl(promised = 12) {
  const file = Buffer.alloc(84 + 50 * 12);
  file.write('solid cube');
  file.writeUInt32LE(promised, 80);
  TRIANGLES.forEach((corners, t) =>
    corners.flatMap((i) => CORNERS[i]).forEach((x, k) => file.writeFloatLE(x, 96 + 50 * t + 4 * k)),
  );
  return bytesOf(file);
}

/** A cube with no normals. With `turning`, it makes a quarter turn in two seconds. */
export async function cubeGlb({ compression, turning } = {}) {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) => document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', accessor('VEC3', new Float32Array(CORNERS.flat())))
    .setIndices(accessor('SCALAR', new Uint16Array(TRIANGLES.flat())));
  const node = document.createNode().setMesh(document.createMesh().addPrimitive(primitive));
  document.createScene().addChild(node);
  if (turning) {
    const sampler = document
      .createAnimationSampler()
      .setInput(accessor('SCALAR', new Float32Array([0, 2])))
      .setOutput(accessor('VEC4', new Float32Array([0, 0, 0, 1, 0, Math.SQRT1_2, 0, Math.SQRT1_2])));
    const channel = document.createAnimationChannel().setTargetNode(node).setTargetPath('rotation').setSampler(sampler);
    document.createAnimation().addSampler(sampler).addChannel(channel);
  }
  if (compression)
    document
      .createExtension({ draco: KHRDracoMeshCompression, meshopt: EXTMeshoptCompression }[compression])
      .setRequired(true);
  await MeshoptEncoder.ready;
  const encoders = { 'draco3d.encoder': await draco.createEncoderModule(), 'meshopt.encoder': MeshoptEncoder };
  return new NodeIO().registerExtensions(ALL_EXTENSIONS).registerDependencies(encoders).writeBinary(document);
}

export function png(width, height, colourAt) {
  const image = new PNG({ width, height });
  for (let i = 0; i < width * height; i++)
    image.data.set([...colourAt((i % width) / width, Math.floor(i / width) / height), 255], 4 * i);
  return bytesOf(PNG.sync.write(image));
}

/** `colourAt` gives the bytes of a colour at an exponent where 128 is 1. */
export function hdr(width, height, colourAt) {
  const texels = Array.from({ length: width * height }, (_, i) => [
    ...colourAt((i % width) / width, Math.floor(i / width) / height),
    129,
  ]);
  return bytesOf(
    Buffer.concat([
      Buffer.from(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`),
      Buffer.from(texels.flat()),
    ]),
  );
}
