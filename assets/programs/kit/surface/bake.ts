import { clamp } from '../../../../src/optics/scalar';
import { along, normalize, scale, vec3At, type Vec2, type Vec3 } from '../../../../src/optics/vec3';
import { colourTile, dataTile, writeTiles } from '../image';
import { barycentric, type Face, type Unwrapped } from './shell';

const SIZE = 1024;

/** How far beyond its edge a face is still painted, in texels. */
const OVERHANG = 1.5;

/** A rotated grid of samples within a texel, which smooths the edges of the paint. */
const SAMPLES: Vec2[] = [
  [0.375, 0.125],
  [0.875, 0.375],
  [0.625, 0.875],
  [0.125, 0.625],
];

interface PlacedFace {
  shell: Unwrapped;
  face: Face;
  cornersTexels: Vec2[];
}

function distanceToTriangle(corners: Vec2[], x: number, y: number): number {
  if (barycentric(corners, x, y).every((weight) => weight >= 0)) return 0;
  return corners.reduce((nearest, [ax, ay], k) => {
    const dx = corners[(k + 1) % 3][0] - ax;
    const dy = corners[(k + 1) % 3][1] - ay;
    const t = clamp(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy));
    return Math.min(nearest, Math.hypot(x - ax - t * dx, y - ay - t * dy));
  }, Infinity);
}

/** The nearest face of each texel that has one within reach. */
function facesByTexel(shells: Unwrapped[]): Map<number, PlacedFace> {
  const nearest = new Map<number, PlacedFace>();
  const distances = new Float32Array(SIZE * SIZE).fill(OVERHANG);
  for (const shell of shells) {
    for (const face of shell.faces) {
      const placed = { shell, face, cornersTexels: face.map((v) => shell.uvs[v].map((x) => x * SIZE) as Vec2) };
      const [xs, ys] = [0, 1].map((k) => placed.cornersTexels.map((corner) => corner[k]));
      for (let y = Math.floor(Math.min(...ys) - OVERHANG); y < Math.max(...ys) + OVERHANG; y++) {
        for (let x = Math.floor(Math.min(...xs) - OVERHANG); x < Math.max(...xs) + OVERHANG; x++) {
          const distance = distanceToTriangle(placed.cornersTexels, x + 0.5, y + 0.5);
          if (!(distance < distances[y * SIZE + x])) continue;
          distances[y * SIZE + x] = distance;
          nearest.set(y * SIZE + x, placed);
        }
      }
    }
  }
  return nearest;
}

function pointAndNormal({ shell, face, cornersTexels }: PlacedFace, x: number, y: number): [Vec3, Vec3] {
  // A sliver's weights grow without bound beside it, so they are held near the face.
  const weights = barycentric(cornersTexels, x, y).map((weight) => Math.max(weight, -0.3));
  const total = weights[0] + weights[1] + weights[2];
  const [point, normal] = [shell.positions, shell.normals].map((values) =>
    face.reduce((sum, vertex, k) => along(sum, values[vertex], weights[k] / total), [0, 0, 0] as Vec3),
  );
  return [point, normalize(normal)];
}

/** For every texel, the nearest painted one. Spreading the charts out keeps mipmaps from mixing in a background. */
function nearestPainted(painted: number[]): Int32Array {
  const sources = new Int32Array(SIZE * SIZE).fill(-1);
  const queue = [...painted];
  for (const texel of painted) sources[texel] = texel;
  for (const texel of queue) {
    for (const next of [texel - 1, texel + 1, texel - SIZE, texel + SIZE]) {
      if (sources[next] !== -1 || Math.abs((next % SIZE) - (texel % SIZE)) > 1) continue;
      sources[next] = sources[texel];
      queue.push(next);
    }
  }
  return sources;
}

/** Paints the shells into `<stem>-paint.webp` and `<stem>-gloss.webp`. */
export async function bake(stem: string, shells: Unwrapped[], quality: number): Promise<void> {
  const faces = facesByTexel(shells);
  const colours = new Float32Array(3 * SIZE * SIZE);
  const glosses = new Float32Array(SIZE * SIZE);
  for (const [texel, placed] of faces) {
    const x = texel % SIZE;
    const y = Math.floor(texel / SIZE);
    let sum: Vec3 = [0, 0, 0];
    for (const [dx, dy] of SAMPLES) {
      const { colour, gloss } = placed.shell.finishAt(...pointAndNormal(placed, x + dx, y + dy));
      sum = along(sum, colour, 1 / SAMPLES.length);
      glosses[texel] += gloss / SAMPLES.length;
    }
    colours.set(scale(sum, placed.shell.shadeAt?.(...pointAndNormal(placed, x + 0.5, y + 0.5)) ?? 1), 3 * texel);
  }

  const sources = nearestPainted([...faces.keys()]);
  const sourceAt = (u: number, v: number): number => sources[Math.floor(v * SIZE) * SIZE + Math.floor(u * SIZE)];
  const paint = colourTile(SIZE, (u, v) => vec3At(colours, sourceAt(u, v)));
  const gloss = dataTile(SIZE, (u, v) => scale([1, 1, 1], glosses[sourceAt(u, v)]));
  await writeTiles(`${stem}-paint.webp`, [paint], quality);
  await writeTiles(`${stem}-gloss.webp`, [gloss], quality - 35);
}
