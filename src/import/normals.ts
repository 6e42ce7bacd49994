import { scramble } from '../optics/random';
import { add, normalize, subtract, vec3At } from '../optics/vec3';
import { withLists, type RawMesh, type Surface } from './raw-mesh';

/** Faces that meet at more than 45° keep a crease between them. */
const CREASE_COSINE = Math.SQRT1_2;
/** At a point where more faces meet than this, each is compared with only so many, which keeps the time linear. */
const MAX_NEIGHBOURS = 32;

/** For each vertex, the first one at the same position. */
export function welded(position: Float32Array): Int32Array {
  const bits = new Uint32Array(position.map((value) => value + 0).buffer);
  const count = position.length / 3;
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * count))).fill(-1);
  return new Int32Array(count).map((_, vertex) => {
    const x = bits[3 * vertex];
    const y = bits[3 * vertex + 1];
    const z = bits[3 * vertex + 2];
    for (let slot = scramble(x + scramble(y + scramble(z))); ; slot++) {
      const other = slots[slot & (slots.length - 1)];
      if (other < 0) return (slots[slot & (slots.length - 1)] = vertex);
      if (bits[3 * other] === x && bits[3 * other + 1] === y && bits[3 * other + 2] === z) return other;
    }
  });
}

function faceNormals(p: Float32Array, indices: Uint32Array): Float32Array {
  const normals = new Float32Array(indices.length);
  for (let i = 0; i < indices.length; i += 3) {
    const a = 3 * indices[i];
    const b = 3 * indices[i + 1];
    const c = 3 * indices[i + 2];
    const part = (j: number, k: number): number =>
      (p[b + j] - p[a + j]) * (p[c + k] - p[a + k]) - (p[b + k] - p[a + k]) * (p[c + j] - p[a + j]);
    const x = part(1, 2);
    const y = part(2, 0);
    const z = part(0, 1);
    const size = Math.sqrt(x * x + y * y + z * z) || 1;
    normals[i] = x / size;
    normals[i + 1] = y / size;
    normals[i + 2] = z / size;
  }
  return normals;
}

/** For each vertex, the sum of its own faces' normals. */
function faceSums(position: Float32Array, indices: Uint32Array): Float32Array {
  const faces = faceNormals(position, indices);
  const sums = new Float32Array(position.length);
  indices.forEach((vertex, corner) => {
    for (let k = 0; k < 3; k++) sums[3 * vertex + k] += faces[corner - (corner % 3) + k];
  });
  return sums;
}

/** Normals that we made turn as their faces do, when a morph moves those. */
function turning(rest: Surface, indices: Uint32Array, isOurs: (vertex: number) => boolean): (now: Surface) => Surface {
  const before = faceSums(rest.position, indices);
  return ({ position, normal }) => {
    const after = faceSums(position, indices);
    for (let vertex = 0; vertex < position.length / 3; vertex++) {
      if (!isOurs(vertex)) continue;
      const [own, was, is] = [rest.normal, before, after].map((normals) => normalize(vec3At(normals, vertex)));
      normal.set(add(own, subtract(is, was)), 3 * vertex);
    }
    return { position, normal };
  };
}

/** Gives normals to the vertices that lack them: smooth, except across creases, where a shared vertex is split. */
export function withNormals(raw: RawMesh): RawMesh {
  const { normal, indices, surfaceAt } = raw;
  const lacks = (vertex: number): boolean =>
    !(Math.abs(normal[3 * vertex]) + Math.abs(normal[3 * vertex + 1]) + Math.abs(normal[3 * vertex + 2]) > 1e-12);
  if (!indices.some(lacks)) return raw;
  const faces = faceNormals(raw.position, indices);
  const firstAtPosition = welded(raw.position);
  // The corners at each position, as a chain.
  const heads = new Int32Array(firstAtPosition.length).fill(-1);
  const next = new Int32Array(indices.length);
  indices.forEach((vertex, corner) => {
    next[corner] = heads[firstAtPosition[vertex]];
    heads[firstAtPosition[vertex]] = corner;
  });

  const sources = new Uint32Array(indices.length);
  const normals = new Float32Array(3 * indices.length);
  const made = new Int32Array(firstAtPosition.length).fill(-1);
  let count = 0;
  const newIndices = indices.map((vertex, corner) => {
    const own = corner - (corner % 3);
    let x = normal[3 * vertex];
    let y = normal[3 * vertex + 1];
    let z = normal[3 * vertex + 2];
    if (lacks(vertex)) {
      x = 0;
      y = 0;
      z = 0;
      for (
        let other = heads[firstAtPosition[vertex]], seen = 0;
        other >= 0 && seen < (raw.isFlat ? 0 : MAX_NEIGHBOURS);
        other = next[other], seen++
      ) {
        const f = other - (other % 3);
        if (faces[f] * faces[own] + faces[f + 1] * faces[own + 1] + faces[f + 2] * faces[own + 2] < CREASE_COSINE)
          continue;
        x += faces[f];
        y += faces[f + 1];
        z += faces[f + 2];
      }
      if (!x && !y && !z) {
        x = faces[own];
        y = faces[own + 1] || 1e-6;
        z = faces[own + 2];
      }
    }
    const last = made[vertex];
    if (
      last >= 0 &&
      normals[3 * last] === Math.fround(x) &&
      normals[3 * last + 1] === Math.fround(y) &&
      normals[3 * last + 2] === Math.fround(z)
    )
      return last;
    normals[3 * count] = x;
    normals[3 * count + 1] = y;
    normals[3 * count + 2] = z;
    sources[count] = vertex;
    return (made[vertex] = count++);
  });
  const picked = (values: Float32Array, size: number): Float32Array => {
    const out = new Float32Array(size * count);
    for (let i = 0; i < count; i++) for (let k = 0; k < size; k++) out[size * i + k] = values[size * sources[i] + k];
    return out;
  };
  const rest = { ...withLists(raw, picked), normal: normals.slice(0, 3 * count), indices: newIndices };
  const turned = surfaceAt && turning(rest, newIndices, (vertex) => lacks(sources[vertex]));
  return { ...rest, surfaceAt: turned && ((time) => turned(withLists(surfaceAt(time), picked))) };
}
