import { t } from '../language/t';
import { srgbToLinear } from '../optics/colour';
import { clamp } from '../optics/scalar';
import { vec3At } from '../optics/vec3';
import type { Bundle, Entry } from './bundle';
import { checkCount, type Pace, type Warn } from './limits';
import { objCoat, type ObjCoat } from './obj-coat';
import { materialsOf } from './obj-materials';
import { floats, fullScaleOf, Growing, NO_NORMAL, NO_UV, RawMeshBuilder, type RawMesh } from './raw-mesh';
import { decodeText, linesOf, numbersOf } from './text';

/** Exporters write NaN for the normal and the texture coordinates of a face with no area. */
const NOT_A_NUMBER = /nan|#ind/i;

/** Counts the faces' corners in the bytes, so that too large a file is refused before anything is made of it. */
function checkSize(bytes: Uint8Array): void {
  const [space, hash, f] = [...' #f'].map((character) => character.charCodeAt(0));
  let triangles = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] <= space) continue;
    let corners = 0;
    if (bytes[i] === f && bytes[i + 1] <= space)
      for (; bytes[i] !== 10 && bytes[i] !== 13 && bytes[i] !== hash && i < bytes.length; i++)
        if (bytes[i] > space && bytes[i - 1] && bytes[i - 1] <= space) corners++;
    while (i < bytes.length && bytes[i] !== 10 && bytes[i] !== 13) i++;
    // The f itself was counted, if a line end came before it.
    if (corners > 3) checkCount('triangles', (triangles += corners - 3));
    checkCount('corners', corners - 1);
  }
}

export async function readObj(file: Entry, bundle: Bundle, warn: Warn, pace: Pace): Promise<RawMesh> {
  checkSize(file.bytes);
  const text = decodeText(file.bytes);
  const { materials, textures } = materialsOf(text, file, bundle, warn);
  const raw = new RawMeshBuilder();
  const positions = new Growing(new Float64Array(0));
  const colours = floats();
  const uvs = floats();
  const normals = floats();
  /** The vertices that have a colour of their own. Its scale is known only at the end. */
  const coloured = new Growing(new Uint32Array(0));
  const coatOf = (name: string, id: number): ObjCoat & { id: number } => ({
    ...objCoat(materials.get(name) ?? { unused: [], files: [] }, raw, textures, warn),
    id,
  });
  let coat = coatOf('', 0);
  // The vertices made so far from each position, as a chain of (uv, normal, coat, vertex, next).
  const heads: number[] = [];
  const chains: number[] = [];

  const indexOf = (word: string | undefined, count: number, line: number): number => {
    if (!word) return -1;
    const index = Number(word) < 0 ? count + Number(word) : Number(word) - 1;
    if (Number.isInteger(index) && index >= 0 && index < count) return index;
    throw new Error(
      t('line {line} refers to "{word}", but only {count} of that kind come before it.', {
        line,
        word: word.slice(0, 30),
        count,
      }),
    );
  };
  const vertexOf = (word: string, line: number): number => {
    const parts = word.split('/');
    const p = indexOf(parts[0] || '0', positions.length / 3, line);
    // Some programs write texture and normal numbers without the lists that they count in.
    const vt = uvs.length ? indexOf(parts[1], uvs.length / 2, line) : -1;
    const n = normals.length ? indexOf(parts[2], normals.length / 3, line) : -1;
    for (let at = heads[p], tries = 0; at >= 0 && tries < 16; at = chains[at + 4], tries++) {
      if (chains[at] === vt && chains[at + 1] === n && chains[at + 2] === coat.id) return chains[at + 3];
    }
    const own = vec3At(colours.values, p);
    const uv = vt < 0 ? NO_UV : coat.uvOf(uvs.values[2 * vt], uvs.values[2 * vt + 1]);
    const vertex = raw.vertex(
      vec3At(positions.values, p),
      n < 0 ? NO_NORMAL : vec3At(normals.values, n),
      uv,
      own[0] < 0 ? coat.colour : own,
      0,
      0,
      coat.opacity,
    );
    if (own[0] >= 0) coloured.push(vertex);
    chains.push(vt, n, coat.id, vertex, heads[p]);
    heads[p] = chains.length - 5;
    return vertex;
  };

  const readLine = (line: string, number: number, isCut: boolean): void => {
    const [keyword, ...words] = (line.includes('#') ? line.split('#')[0].trim() : line).split(/\s+/);
    if (keyword === 'v') {
      const [x, y, z, ...colour] = numbersOf(words, 3, number).slice(0, 7);
      positions.push(x, y, z);
      colours.push(...(colour.length < 3 ? [-1, -1, -1] : colour.slice(0, 3).map((value) => Math.max(value, 0))));
      heads.push(-1);
    } else if (keyword === 'vt') {
      const [u, v = 0] = NOT_A_NUMBER.test(line) ? NO_UV : numbersOf(words, 1, number);
      uvs.push(u, v);
    } else if (keyword === 'vn') {
      normals.push(...(NOT_A_NUMBER.test(line) ? NO_NORMAL : numbersOf(words, 3, number).slice(0, 3)));
    } else if (keyword === 'f' && words.length > 2) {
      raw.polygon(words.map((word) => vertexOf(word, number)));
    } else if (keyword === 'f' && isCut) {
      throw new Error(t('the face on line {line} has {count} corners.', { line: number, count: words.length }));
    } else if (/^(f|l|p|curv|surf)$/.test(keyword)) {
      warn(t('Its points, lines and curved surfaces are left out.'));
    } else if (keyword === 'usemtl') {
      coat.close();
      coat = coatOf(line.slice(keyword.length).trim(), number);
    }
  };

  let sinceBreak = 0;
  for (const [line, number, progress] of linesOf(text)) {
    if ((sinceBreak += line.length) > 100_000) sinceBreak = await pace(progress).then(() => 0);
    const isCut = progress === 1 && !/[\r\n]/.test(text.slice(-1));
    try {
      readLine(line, number, isCut);
    } catch (cause) {
      throw isCut
        ? new Error(`${(cause as Error).message} ${t('The file ends there, and may be truncated.')}`, { cause })
        : cause;
    }
  }
  coat.close();
  const full = fullScaleOf(colours.done());
  const tints = raw.tint.values;
  for (const vertex of coloured.done())
    for (let i = 3 * vertex; i < 3 * vertex + 3; i++) tints[i] = srgbToLinear(clamp(tints[i] / full));
  return raw.done();
}
