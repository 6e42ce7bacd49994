import { checkTriangles, type Pace } from './limits';
import { GREY, NO_NORMAL, NO_UV, RawMeshBuilder, type RawMesh } from './raw-mesh';
import { decodeText, linesOf, numbersOf } from './text';

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50;

/** An STL's own normals are often zero or wrong, so they are never read. */
const addTriangle = (raw: RawMeshBuilder, corners: number[][]): void =>
  raw.triangle(...(corners.map((corner) => raw.vertex(corner, NO_NORMAL, NO_UV, GREY, 0)) as [number, number, number]));

async function readText(text: string, pace: Pace): Promise<RawMesh> {
  const raw = new RawMeshBuilder();
  const corners: number[][] = [];
  let ended = false;
  let count = 0;
  for (const [line, number, progress] of linesOf(text)) {
    if (++count % 50_000 === 0) await pace(progress);
    if (/^vertex/i.test(line)) corners.push(numbersOf(line.split(/\s+/).slice(1), 3, number));
    if (/^(vertex|end\s*solid)/i.test(line)) ended = /^e/i.test(line);
    if (corners.length === 3) addTriangle(raw, corners.splice(0));
  }
  if (!ended || corners.length) throw new Error('it stops before "endsolid". It is truncated.');
  return raw.done();
}

/** A binary file may also begin with "solid", so its size is what tells the two kinds apart. */
export async function readStl(bytes: Uint8Array, pace: Pace): Promise<RawMesh> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length >= HEADER_BYTES ? view.getUint32(80, true) : Infinity;
  const size = HEADER_BYTES + TRIANGLE_BYTES * count;
  if (size !== bytes.length && /^\s*solid[^]*\b(facet|endsolid)\b/i.test(decodeText(bytes.subarray(0, 2048))))
    return readText(decodeText(bytes), pace);
  if (size > bytes.length) {
    throw new Error(
      `it is truncated, or not an STL: it has ${bytes.length} bytes${count < Infinity ? `, and its header promises ${count} triangles` : ''}.`,
    );
  }
  checkTriangles(count);
  const raw = new RawMeshBuilder();
  for (let i = 0; i < count; i++) {
    if (i % 20_000 === 0) await pace(i / count);
    const at = HEADER_BYTES + TRIANGLE_BYTES * i;
    addTriangle(
      raw,
      [12, 24, 36].map((corner) => [0, 4, 8].map((axis) => view.getFloat32(at + corner + axis, true))),
    );
  }
  return raw.done();
}
