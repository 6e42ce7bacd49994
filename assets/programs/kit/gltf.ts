import {
  NodeIO,
  VertexLayout,
  type Accessor,
  type Document,
  type GLTF,
  type Primitive,
  type TypedArray,
} from '@gltf-transform/core';
import { KHRMeshQuantization } from '@gltf-transform/extensions';

/** Packed vertex attributes. Triangles wind counter-clockwise seen from outside. */
export interface Triangles {
  positions: ArrayLike<number>;
  normals: ArrayLike<number>;
  uvs: ArrayLike<number>;
  indices: ArrayLike<number>;
}

export function accessor(document: Document, type: GLTF.AccessorType, array: TypedArray, normalized = false): Accessor {
  const buffer = document.getRoot().listBuffers()[0] ?? document.createBuffer();
  return document.createAccessor().setType(type).setArray(array).setNormalized(normalized).setBuffer(buffer);
}

/** Floats on a grid of 1/`steps`: their low bits are zero, so the file compresses well. */
const onGrid = (values: ArrayLike<number>, steps: number): Float32Array<ArrayBuffer> =>
  Float32Array.from(values, (x) => Math.round(x * steps) / steps);

export function primitive(document: Document, { positions, normals, uvs, indices }: Triangles): Primitive {
  document.createExtension(KHRMeshQuantization).setRequired(true);
  const packedNormals = Int16Array.from(normals, (x) => Math.round(x * 511) * 64);
  const packedIndices = positions.length / 3 < 65535 ? Uint16Array.from(indices) : Uint32Array.from(indices);
  return document
    .createPrimitive()
    .setAttribute('POSITION', accessor(document, 'VEC3', onGrid(positions, 4096)))
    .setAttribute('NORMAL', accessor(document, 'VEC3', packedNormals, true))
    .setAttribute('TEXCOORD_0', accessor(document, 'VEC2', onGrid(uvs, 2048)))
    .setIndices(accessor(document, 'SCALAR', packedIndices));
}

/** Attributes that are not interleaved compress a tenth better. */
export const writeGlb = (path: string, document: Document): Promise<void> =>
  new NodeIO().registerExtensions([KHRMeshQuantization]).setVertexLayout(VertexLayout.SEPARATE).write(path, document);
