import { clamp, lerp } from '../optics/scalar';
import type { Vec2, Vec4 } from '../optics/vec3';
import { fillDraw } from '../render/fill';
import type { Size } from '../render/frame';
import type { Draw } from '../render/pass';
import type { ScissorRect } from '../render/scissor';
import type { Target } from '../render/target';
import { WHOLE } from '../render/view';
import type { Blocks } from './comparison';
import inset from './inset.frag.glsl';

/** The spot's side, as a fraction of the shorter side of the picture that it is on. */
const SPOT = 1 / 9;
/** The most of the free area's width and height that one magnified picture takes. */
const MAGNIFIED = { width: 0.25, height: 0.42 };
/** The sides' names are above this. */
const UNDER_THE_NAMES = 0.13;
/** The colours of the left and the right side's names. */
const INKS = [[1, 0.78, 0.34], [0.44, 0.83, 1]]; // prettier-ignore

const inUv = (rect: ScissorRect): number[] => rect.map((edge) => (edge + 1) / 2);

/** Draws a part of a picture in a rectangle of a target. With `ink`, it has a border; with no source, only that. */
export function insetDraw(source: Target | undefined, to: ScissorRect, size: Size, from = WHOLE, ink?: number[]): Draw {
  const pixels = ink ? Math.max(2, size.height / 160) : 0;
  const border = [pixels / size.width, pixels / size.height];
  const uniforms = { source, from: inUv(from), to: inUv(to), border, ink: ink ?? [0, 0, 0] };
  return { ...fillDraw(inset, uniforms, { BORDER_ONLY: !source }), scissor: to };
}

/** The square about a UV from the top left, moved to lie wholly on the picture. */
export function spotRect([u, v]: Vec2, { width, height }: Size): ScissorRect {
  const side = SPOT * Math.min(width, height);
  const [halfWidth, halfHeight] = [width, height].map((pixels) => side / pixels);
  const x = clamp(2 * u - 1, halfWidth - 1, 1 - halfWidth);
  const y = clamp(1 - 2 * v, halfHeight - 1, 1 - halfHeight);
  return [x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight];
}

/** The UV, from the top left, of the spot in which two pictures differ most. */
export function mostDifferent({ sums, columns, rows, side }: Blocks, { width, height }: Size): Vec2 {
  const reach = clamp(Math.round((SPOT * Math.min(width, height)) / side), 1, Math.min(columns, rows));
  let best = { sum: 0, uv: [0.5, 0.5] as Vec2 };
  for (let row = 0; row + reach <= rows; row++) {
    for (let column = 0; column + reach <= columns; column++) {
      let sum = 0;
      for (let i = 0; i < reach * reach; i++)
        sum += sums[(row + Math.floor(i / reach)) * columns + column + (i % reach)];
      if (sum > best.sum)
        best = { sum, uv: [((column + reach / 2) * side) / width, 1 - ((row + reach / 2) * side) / height] };
    }
  }
  return best.uv;
}

/** A frame around the spot in each cell, and the spot of both pictures magnified, away from it in the free area. */
export function loupeDraws(
  pictures: Target[],
  spot: ScissorRect,
  cells: ScissorRect[],
  size: Size,
  area: Vec4 = [0, 0, 1, 1],
): { draws: Draw[]; frames: ScissorRect[] } {
  const frames = cells.map(
    (cell) => inUv(spot).map((edge, i) => lerp(cell[i % 2], cell[2 + (i % 2)], edge)) as ScissorRect,
  );
  const [left, bottom, right, top] = area.map((edge) => 2 * edge - 1);
  const pixels = Math.min(
    MAGNIFIED.width * (right - left) * size.width,
    MAGNIFIED.height * (top - bottom) * size.height,
  );
  const width = pixels / size.width;
  const height = pixels / size.height;
  // Under a pair they go in the middle, each on its own side. Otherwise they take the corner that is far from the spot.
  const [spotLeft, spotBottom, spotRight] = frames[0];
  const corner = spotLeft + spotRight > left + right ? left : right - 2 * width;
  const start = cells.length > 1 ? (left + right) / 2 - width : corner;
  const hides = ([x0, , x1]: ScissorRect): boolean =>
    spotBottom < bottom + height && x1 > start && x0 < start + 2 * width;
  const y = frames.some(hides) ? top - UNDER_THE_NAMES * (top - bottom) - height : bottom;
  const magnified = pictures.map((source, i) => {
    const x = start + i * width;
    return insetDraw(source, [x, y, x + width, y + height], size, spot, INKS[i]);
  });
  return {
    draws: [...frames.map((frame) => insetDraw(undefined, frame, size, WHOLE, [1, 1, 1])), ...magnified],
    frames,
  };
}
