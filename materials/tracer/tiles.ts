import type { Size } from '../../src/render/frame';
import type { ScissorRect } from '../../src/render/scissor';

export const TILE = 32;
/** No draw covers more tiles than this, however fast the GPU seems, so that none can trip the driver's watchdog. */
export const MAX_TILES_A_DRAW = 8;

export const tileCount = ({ width, height }: Size): number => Math.ceil(width / TILE) * Math.ceil(height / TILE);

/** Scissor rectangles that cover `count` tiles from the `first`, counted row by row from the top. */
export function tileScissors({ width, height }: Size, first: number, count: number): ScissorRect[] {
  const columns = Math.ceil(width / TILE);
  const scissors: ScissorRect[] = [];
  for (let tile = first; tile < first + count;) {
    const column = tile % columns;
    const row = Math.floor(tile / columns);
    const run = Math.min(MAX_TILES_A_DRAW, columns - column, first + count - tile);
    const across = (tiles: number): number => (2 * Math.min(tiles * TILE, width)) / width - 1;
    const down = (tiles: number): number => 1 - (2 * Math.min(tiles * TILE, height)) / height;
    scissors.push([across(column), down(row + 1), across(column + run), down(row)]);
    tile += run;
  }
  return scissors;
}

/** @deprecated Use `tileScissors`. */
export const tileWindows = tileScissors;
