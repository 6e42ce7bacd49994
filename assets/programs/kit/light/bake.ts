import { srgbToLinear } from '../../../../src/optics/colour';
import { cosineWeighted, hash } from '../../../../src/optics/random';
import { skyGradient } from '../../../../src/optics/sky';
import {
  add,
  along,
  dot,
  length,
  mix,
  multiply,
  normalize,
  scale,
  subtract,
  tangents,
  type Vec3,
} from '../../../../src/optics/vec3';
import type { Light, Lighting } from '../../../../src/render/world';
import { buildBvh, intersect, type Bvh, type Hit } from '../../../../src/trace/bvh';
import type { Tile } from '../image';
import type { Piece, Scenery } from '../scenery';
import type { Chart } from './charts';
import { Field } from './field';
import { texelsOf, type Texel } from './texels';

/** Rays a texel for each bounce. The early bounces need few, as the last one averages them. */
const RAYS = [5, 6, 40];
const KEY_LIGHT_RAYS = 8;
const GOLDEN = 0.618034;

const meanColours = new Map<Tile, Vec3>();

function albedoOf({ surface: { tile, tint = [1, 1, 1], bounces } }: Piece): Vec3 {
  if (bounces) return bounces;
  let mean = meanColours.get(tile);
  if (!mean) {
    mean = [0, 0, 0];
    for (let i = 0; i < tile.bytes.length; i++)
      mean[i % 3] += (3 * srgbToLinear(tile.bytes[i] / 255)) / tile.bytes.length;
    meanColours.set(tile, mean);
  }
  return multiply(mean, tint);
}

interface Occluders {
  bvh: Bvh;
  triangles: { piece: Piece; corners: number[] }[];
}

function occludersOf(pieces: Piece[]): Occluders {
  const triangles = pieces
    .filter(({ surface }) => !surface.ghost)
    .flatMap((piece) =>
      piece.patch.indices.flatMap((_, i, all) => (i % 3 ? [] : { piece, corners: all.slice(i, i + 3) })),
    );
  const positions = triangles.flatMap(({ piece, corners }) => corners.flatMap((corner) => piece.patch.points[corner]));
  return { bvh: buildBvh(positions, [...Array(3 * triangles.length).keys()]), triangles };
}

/** The fraction of a light that a texel sees, and the light it would get from all of it. */
function directLight({ bvh }: Occluders, texel: Texel, light: Light, rays: number): { seen: number; full: Vec3 } {
  const [x, y, z, w] = light.position;
  const toLight = along([x, y, z], texel.point(0, 0), -w);
  const full = scale(
    light.colour,
    Math.max(dot(texel.normal, normalize(toLight)), 0) / Math.max(dot(toLight, toLight), 0.25),
  );
  if (Math.max(...full) < 0.002) return { seen: 0, full };
  const [u, v] = tangents(normalize(toLight));
  let seen = 0;
  for (let i = 0; i < rays; i++) {
    const origin = texel.point((i + 0.5) / rays - 0.5, ((0.3 + i * GOLDEN) % 1) - 0.5);
    const r = light.radius * Math.sqrt((((3 * i) % rays) + 0.5) / rays);
    const angle = (i + 0.5) * 2.4;
    const ray = subtract(along(along([x, y, z], u, r * Math.cos(angle)), v, r * Math.sin(angle)), scale(origin, w));
    if (!intersect(bvh, origin, normalize(ray), w ? length(ray) : Infinity)) seen += 1 / rays;
  }
  return { seen, full };
}

/** The mean of what cosine-weighted rays see. Nothing if the texel is buried in another shape. */
function gather(
  { bvh }: Occluders,
  texel: Texel,
  rays: number,
  seen: (hit: Hit | null, ray: Vec3) => Vec3,
): Vec3 | undefined {
  const across = tangents(texel.normal);
  const origin = texel.point(0, 0);
  const shift = hash(texel.index, rays);
  const turn = hash(texel.index, rays, 1);
  let sum = [0, 0, 0] as Vec3;
  let backFaces = 0;
  for (let i = 0; i < rays; i++) {
    const ray = cosineWeighted(texel.normal, across, (i + shift) / rays, turn + i * GOLDEN);
    const hit = intersect(bvh, origin, ray);
    if (hit?.backFace) backFaces++;
    else sum = add(sum, seen(hit, ray));
  }
  return backFaces > 0.3 * rays ? undefined : scale(sum, 1 / (rays - backFaces));
}

/**
 * Bakes all the light but the key light's first bounce, which the shaders add; and how much of the key light each
 * texel sees. Where the key light moves, `keyShadows` is off and every texel sees all of it.
 */
export function bakeLight(
  { pieces, lamps }: Scenery,
  charts: Map<Piece, Chart>,
  side: number,
  lighting: Lighting,
  keyShadows: boolean,
): { ambient: Field; key: Field } {
  const occluders = occludersOf(pieces);
  const rectangles = [...charts.values()];
  const texels = [...charts].flatMap(([piece, chart]) => texelsOf(piece, chart, side));
  const albedos = new Map(pieces.map((piece) => [piece, albedoOf(piece)]));
  const unbaked = mix(lighting.ambient.below, lighting.ambient.above, 0.5);
  const key = new Field(side);
  const sunlight = new Field(side);
  const lamplight = new Field(side);

  const exposed = texels.filter((texel) => gather(occluders, texel, 5, () => [0, 0, 0]));
  for (const texel of exposed) {
    const { seen, full } = directLight(occluders, texel, lighting.lights[0], KEY_LIGHT_RAYS);
    // A texel that faces away takes its neighbours' value, so that a curved surface has no ragged edge to its light.
    if (!keyShadows || length(full) > 0.002) key.set(texel.index, keyShadows ? [seen, seen, seen] : [1, 1, 1]);
    sunlight.set(texel.index, scale(full, seen));
    const fromLamps = lamps.map(({ at, colour, radius }) =>
      directLight(occluders, texel, { position: [...at, 1], colour, radius }, 2),
    );
    lamplight.set(
      texel.index,
      fromLamps.reduce<Vec3>((sum, lamp) => along(sum, lamp.full, lamp.seen), [0, 0, 0]),
    );
  }
  lamplight.blur(rectangles, 1).spread(rectangles);

  // Bounced light changes slowly, so the black squares of a chessboard are enough.
  const everyOther = exposed.filter(({ index }) => (index + Math.floor(index / side)) % 2 === 0);
  const reflected = (piece: Piece, light: Vec3): Vec3 =>
    multiply(albedos.get(piece) as Vec3, along(light, [1, 1, 1], piece.surface.emission ?? 0));
  let bounced = new Field(side);
  for (const rays of RAYS) {
    const outgoing = new Field(side);
    for (const [piece, { x, y, width, height }] of charts) {
      for (let i = 0; i < width * height; i++) {
        const index = (y + Math.floor(i / width)) * side + x + (i % width);
        outgoing.set(index, reflected(piece, add(bounced.get(index), add(sunlight.get(index), lamplight.get(index)))));
      }
    }
    const radiance = (hit: Hit | null, ray: Vec3): Vec3 => {
      if (!hit) return skyGradient(lighting.sky, ray);
      const { piece, corners } = occluders.triangles[hit.triangle];
      const chart = charts.get(piece);
      if (!chart) return reflected(piece, unbaked);
      const { texelPositions } = chart;
      const texel = (k: number): number =>
        Math.round(
          (1 - hit.u - hit.v) * texelPositions[corners[0]][k] +
            hit.u * texelPositions[corners[1]][k] +
            hit.v * texelPositions[corners[2]][k],
        );
      return outgoing.get((chart.y + texel(1)) * side + chart.x + texel(0));
    };
    bounced = new Field(side);
    for (const texel of everyOther) {
      const light = gather(occluders, texel, rays, radiance);
      if (light) bounced.set(texel.index, light);
    }
    bounced.spread(rectangles, 0).blur(rectangles, 4);
  }

  // A sliver of a buried face can show, and must not be black.
  bounced.spread(rectangles, 0).fill(rectangles, unbaked).spread(rectangles);
  const ambient = new Field(side);
  for (let index = 0; index < side * side; index++) ambient.set(index, add(bounced.get(index), lamplight.get(index)));
  if (!keyShadows) for (let index = 0; index < side * side; index++) key.set(index, [1, 1, 1]);
  return { ambient, key: key.spread(rectangles) };
}
