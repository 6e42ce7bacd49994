import { t } from '../language/t';
import type { Mat4 } from '../optics/mat4';
import { vec3At, type Vec3 } from '../optics/vec3';
import { remembered } from '../render/memo';
import { checkCount } from './limits';
import { isSameLayer, type Layer } from './layer';
import { triangulate } from './polygon';

/** A list of numbers in a typed array that doubles when it is full, so that filling it takes time in step with its size. */
export class Growing<A extends Float32Array | Float64Array | Uint32Array> {
  length = 0;

  constructor(public values: A) {}

  push(...numbers: number[]): void {
    if (this.length + numbers.length > this.values.length) {
      const larger = new (this.values.constructor as new (size: number) => A)(2 * (this.length + numbers.length));
      larger.set(this.values);
      this.values = larger;
    }
    for (const number of numbers) this.values[this.length++] = number;
  }

  done(): A {
    return this.values.slice(0, this.length) as A;
  }
}

export const floats = (): Growing<Float32Array> => new Growing(new Float32Array(0));

export interface Surface {
  position: Float32Array;
  normal: Float32Array;
}

/** A model as a reader found it. A normal of zero is one that the file lacks. */
export interface RawMesh extends Surface {
  uv: Float32Array;
  tint: Float32Array;
  /** For each vertex, its index in `textures` plus one, or 0 for none. */
  layer: Float32Array;
  /** For each vertex, the light that it gives off, in multiples of its colour. */
  glow: Float32Array;
  /** For each vertex, what multiplies its texture's alpha. */
  opacity: Float32Array;
  indices: Uint32Array;
  /** The normals that it lacks are its faces' own, and not smoothed. */
  isFlat?: boolean;
  /** For each triangle, whether the file says that it is not seen from behind. */
  oneSided?: boolean[];
  /** How many of the first triangles are the backs of others. */
  backs?: number;
  textures: Layer[];
  /** The file's animations, and the one that was read. */
  clips?: { names: string[]; chosen: number };
  joints?: Float32Array;
  weights?: Float32Array;
  bonesAt?(time: number): Mat4[];
  /** Its vertices before any bone moves them, if morph targets change them with time. */
  surfaceAt?(time: number): Surface;
}

const LISTS = { position: 3, normal: 3, uv: 2, tint: 3, layer: 1, glow: 1, opacity: 1, joints: 4, weights: 4 };

/** Changes each list of a mesh's vertices, given how many numbers a vertex has in it. */
export function withLists<M extends Surface & Partial<RawMesh>>(
  mesh: M,
  change: (values: Float32Array, size: number, name: string) => Float32Array,
): M {
  const names = Object.keys(LISTS) as (keyof typeof LISTS)[];
  const lists = names.flatMap((name) => (mesh[name] ? [[name, change(mesh[name], LISTS[name], name)]] : []));
  return { ...mesh, ...Object.fromEntries(lists) };
}

/** A round point to measure from, as a float has no digits left for a surveyor's metres. */
export const originNear = (position: number[]): Vec3 => position.map((part) => 100 * Math.trunc(part / 100)) as Vec3;

/** Collects vertices and triangles. */
export class RawMeshBuilder {
  readonly position = floats();
  readonly normal = floats();
  readonly uv = floats();
  readonly tint = floats();
  readonly layer = floats();
  readonly glow = floats();
  readonly opacity = floats();
  readonly textures: Layer[] = [];
  private readonly indices = new Growing(new Uint32Array(0));
  private readonly layersByImage = new Map<unknown, number[]>();

  /** Positions are kept from `origin`. By default that is near the first vertex. */
  constructor(private origin?: number[]) {}

  /** Returns its number. */
  vertex(
    position: number[],
    normal: number[],
    uv: number[],
    tint: number[],
    layer: number,
    glow = 0,
    opacity = 1,
  ): number {
    if (!(Math.abs(position[0]) + Math.abs(position[1]) + Math.abs(position[2]) < 1e30))
      throw new Error(t('some of its coordinates are not numbers.'));
    const [x, y, z] = (this.origin ??= originNear(position));
    this.position.push(position[0] - x, position[1] - y, position[2] - z);
    this.normal.push(normal[0], normal[1], normal[2]);
    this.uv.push(uv[0], uv[1]);
    this.tint.push(tint[0], tint[1], tint[2]);
    this.layer.push(layer);
    this.glow.push(glow);
    this.opacity.push(opacity);
    checkCount('vertices', this.layer.length);
    return this.layer.length - 1;
  }

  /** Another vertex in the same place, with other paint. */
  copyOf(vertex: number, uv: number[] | undefined, tint: number[], layer: number): number {
    const position = vec3At(this.position.values, vertex).map((part, axis) => part + (this.origin?.[axis] ?? 0));
    return this.vertex(
      position,
      vec3At(this.normal.values, vertex),
      uv ?? [...this.uv.values.subarray(2 * vertex, 2 * vertex + 2)],
      tint,
      layer,
    );
  }

  triangle(a: number, b: number, c: number): void {
    this.indices.push(a, b, c);
    checkCount('triangles', this.indices.length / 3);
  }

  /** It may be concave. */
  polygon(vertices: number[]): void {
    const corners =
      vertices.length === 3 ? [0, 1, 2] : triangulate(vertices.map((vertex) => vec3At(this.position.values, vertex)));
    for (let i = 0; i < corners.length; i += 3)
      this.triangle(vertices[corners[i]], vertices[corners[i + 1]], vertices[corners[i + 2]]);
  }

  get triangles(): number {
    return this.indices.length / 3;
  }

  /** 0, which is white, for a layer with no image. */
  layerOf(layer: Layer): number {
    if (!layer.colour && !layer.opacity) return 0;
    const alike = remembered(this.layersByImage, (layer.colour ?? layer.opacity)?.bytes, () => []);
    const known = alike.find((number) => isSameLayer(this.textures[number - 1], layer));
    return known ?? alike[alike.push(this.textures.push(layer)) - 1];
  }

  done(): RawMesh {
    if (!this.indices.length) throw new Error(t('it has no triangles.'));
    const { position, normal, uv, tint, layer, glow, opacity, indices, textures } = this;
    return {
      position: position.done(),
      normal: normal.done(),
      uv: uv.done(),
      tint: tint.done(),
      layer: layer.done(),
      glow: glow.done(),
      opacity: opacity.done(),
      indices: indices.done(),
      textures,
    };
  }
}

export const NO_NORMAL = [0, 0, 0];
export const NO_UV = [0, 0];
export const GREY = [0.7, 0.7, 0.7];

export const hasAlpha = ({ opacity, textures }: RawMesh): boolean =>
  textures.some((layer) => layer.opacity) || opacity.some((value) => value < 1);

/** What a file's colours run to: 1, 255 or 65,535. Rounding and bright paint go a little over 1. */
export function fullScaleOf(values: Iterable<number>): number {
  let most = 0;
  for (const value of values) if (value > most) most = value;
  return most > 256 ? 65535 : most > 2 ? 255 : 1;
}
