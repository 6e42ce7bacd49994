// Lists of quads of 2×2 pixels. Drawing only the listed ones costs nothing for the rest, which a branch in the shader would.
import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { times } from '../../src/optics/scalar';
import type { Size } from '../../src/render/frame';
import type { Draw } from '../../src/render/pass';
import type { ScissorRect } from '../../src/render/scissor';
import { dataTexture } from '../../src/render/textures';
import type { Mesh } from '../../src/shapes/mesh';
import { MAX_TILES_A_DRAW, TILE } from './tiles';

/** A quad is its column plus 2¹⁶ times its row, from the bottom left. */
export type Quad = number;

export const QUADS_A_TILE = (TILE / 2) ** 2;
/** Each may be two quads. */
const MAX_RUNS_A_DRAW = (MAX_TILES_A_DRAW * QUADS_A_TILE) / 2;
/** In a quad's column, it says that the run goes on over the next. */
const DOUBLE = 0x8000;
const LIST_WIDTH = 2048;

/** This triangle holds the middles of its quad's four pixels and of no other, also when stretched over two quads. */
const CORNERS = [[0, -0.25], [3.375, 1], [0, 2.25]]; // prettier-ignore
const TRIANGLES = {
  position: Float32Array.from(times(MAX_RUNS_A_DRAW, (i) => CORNERS.map((corner) => [...corner, i])).flat(2)),
  indices: Uint32Array.from({ length: 3 * MAX_RUNS_A_DRAW }, (_, i) => i),
} as Mesh;

/** Where a quad is in a table with one entry for each. */
export const indexOfQuad = (quad: Quad, { width }: Size): number =>
  (quad >>> 16) * Math.ceil(width / 2) + (quad & 0xffff);

/** The quads that a rectangle touches, and `margin` more on each side, from the top row down. */
export function quadsIn({ width, height }: Size, rect: ScissorRect, margin = 0): Quad[] {
  const [left, bottom, right, top] = rect.map((edge, i) => {
    const pixels = i % 2 ? height : width;
    const quads = ((edge + 1) * pixels) / 4;
    return i < 2 ? Math.max(Math.floor(quads) - margin, 0) : Math.min(Math.ceil(quads) + margin, Math.ceil(pixels / 2));
  });
  const quads: Quad[] = [];
  for (let row = top - 1; row >= bottom; row--)
    for (let column = left; column < right; column++) quads.push((row << 16) | column);
  return quads;
}

/** Whether any of a quad's pixels is set in a mask of RGBA bytes. */
export function isMarked(quad: Quad, mask: ArrayLike<number>, { width, height }: Size): boolean {
  const x = 2 * (quad & 0xffff);
  const y = 2 * (quad >>> 16);
  const at = (dx: number, dy: number): number =>
    mask[4 * (Math.min(y + dy, height - 1) * width + Math.min(x + dx, width - 1))];
  return at(0, 0) + at(1, 0) + at(0, 1) + at(1, 1) > 0;
}

/** Joins neighbours in pairs. A renderer that shades eight pixels of a triangle at once is then twice as busy. */
const runsOf = (quads: Quad[]): number[] =>
  quads.flatMap((quad, i) =>
    quad & 1 ? (quads[i - 1] === quad - 1 ? [] : quad) : quads[i + 1] === quad + 1 ? quad + DOUBLE : quad,
  );

/** Some quads on the GPU, in runs of one or two. */
export class QuadList {
  /** Of the runs. */
  readonly count: number;
  private readonly texture: BaseTexture;

  constructor(scene: Scene, quads: Quad[]) {
    const runs = runsOf(quads);
    const rows = Math.max(Math.ceil(runs.length / LIST_WIDTH), 1);
    const texels = new Uint32Array(LIST_WIDTH * rows);
    texels.set(runs);
    this.count = runs.length;
    this.texture = dataTexture(scene, new Uint8Array(texels.buffer), LIST_WIDTH, rows);
  }

  /** Draws that run a shader, whose vertex stage is quads.vert.glsl, over `count` runs from the `first`. */
  draws({ shader, uniforms }: Omit<Draw, 'mesh'>, first: number, count: number): Draw[] {
    return times(Math.ceil(count / MAX_RUNS_A_DRAW), (i) => ({
      mesh: TRIANGLES,
      shader,
      uniforms: { ...uniforms, quadList: this.texture, firstQuad: first + i * MAX_RUNS_A_DRAW },
      range: [0, 3 * Math.min(MAX_RUNS_A_DRAW, count - i * MAX_RUNS_A_DRAW)],
    }));
  }

  dispose(): void {
    this.texture.dispose();
  }
}
