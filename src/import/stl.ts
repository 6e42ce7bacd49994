import { t } from '../language/t';
import { srgbToLinear } from '../optics/colour';
import { checkCount, LIMITS, type Pace } from './limits';
import { GREY, NO_NORMAL, NO_UV, RawMeshBuilder, type RawMesh } from './raw-mesh';
import { decodeText, linesOf, numbersOf } from './text';

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50;

/** An STL's own normals are often zero or wrong, so they are never read. */
const addFacet = (raw: RawMeshBuilder, corners: number[][], colour = GREY): void =>
  raw.polygon(corners.map((corner) => raw.vertex(corner, NO_NORMAL, NO_UV, colour, 0)));

/**
 * A binary triangle's last two bytes may hold a colour of five bits a channel. Materialise Magics says so in the header,
 * puts red lowest and clears the top bit. VisCAM and SolidView put blue lowest and set it.
 */
function colourReader(header: Uint8Array): (bits: number) => number[] {
  const at = new TextDecoder('latin1').decode(header).indexOf('COLOR=');
  const whole = at < 0 ? GREY : [6, 7, 8].map((i) => srgbToLinear((header[at + i] ?? 0) / 255));
  const shifts = at < 0 ? [10, 5, 0] : [0, 5, 10];
  return (bits) =>
    bits >> 15 === Number(at < 0) ? shifts.map((shift) => srgbToLinear(((bits >> shift) & 31) / 31)) : whole;
}

async function readText(text: string, pace: Pace): Promise<RawMesh> {
  if (!/end\s?solid/i.test(text.slice(Math.max(text.lastIndexOf('vertex'), text.lastIndexOf('VERTEX'), 0))))
    throw new Error(t('it stops before "endsolid". It is truncated.'));
  checkCount('triangles', text.length > 20 * LIMITS.triangles ? (text.match(/endloop/gi)?.length ?? 0) : 0);
  const raw = new RawMeshBuilder();
  const corners: number[][] = [];
  let count = 0;
  for (const [line, number, progress] of linesOf(text)) {
    if (++count % 50_000 === 0) await pace(progress);
    if (/^vertex/i.test(line)) corners.push(numbersOf(line.split(/\s+/).slice(1), 3, number));
    else if (corners.length > 2) addFacet(raw, corners.splice(0));
    else if (corners.length)
      throw new Error(
        t('the facet that ends on line {line} has {count} corners.', { line: number, count: corners.length }),
      );
  }
  return raw.done();
}

/** A binary file may also begin with "solid", so its size is what tells the two kinds apart. */
export async function readStl(bytes: Uint8Array, pace: Pace): Promise<RawMesh> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Some programs leave the count at 0.
  const count =
    bytes.length < HEADER_BYTES
      ? Infinity
      : view.getUint32(80, true) || Math.floor((bytes.length - HEADER_BYTES) / TRIANGLE_BYTES);
  const size = HEADER_BYTES + TRIANGLE_BYTES * count;
  if (size !== bytes.length && /^\s*solid[^]*\b(facet|endsolid)\b/i.test(decodeText(bytes.subarray(0, 2048))))
    return readText(decodeText(bytes), pace);
  if (size > bytes.length) {
    throw new Error(
      count < Infinity
        ? t('it is truncated, or not an STL: it has {bytes} bytes, and its header promises {count} triangles.', {
            bytes: bytes.length,
            count,
          })
        : t('it is truncated, or not an STL: it has {bytes} bytes.', { bytes: bytes.length }),
    );
  }
  checkCount('triangles', count);
  const raw = new RawMeshBuilder();
  const colourOf = colourReader(bytes.subarray(0, 80));
  for (let i = 0; i < count; i++) {
    if (i % 20_000 === 0) await pace(i / count);
    const at = HEADER_BYTES + TRIANGLE_BYTES * i;
    addFacet(
      raw,
      [12, 24, 36].map((corner) => [0, 4, 8].map((axis) => view.getFloat32(at + corner + axis, true))),
      colourOf(view.getUint16(at + 48, true)),
    );
  }
  return raw.done();
}
