// Tiles that repeat without a seam. Most are nearly white, and take their colour from a surface's tint.
import { hash } from '../../../src/optics/random';
import { lerp, modulo, smoothstep, TAU, times } from '../../../src/optics/scalar';
import { mix, multiply, scale, type Vec3 } from '../../../src/optics/vec3';
import { colourTile, drawOver, type Tile } from './image';
import { fractal, noise } from './noise';

export const TILE_SIZE = 512;

export const pattern = (colourAt: (u: number, v: number) => Vec3): Tile => colourTile(TILE_SIZE, colourAt);

const grey = (x: number): Vec3 => [x, x, x];

export const flatColour = (colour: Vec3): Tile => pattern(() => colour);

/** 0 on the lines between cells and 1 within them. `width` is a fraction of a cell. */
export const withinCell = (x: number, width: number): number =>
  smoothstep(0.4 * width, width, Math.min(modulo(x, 1), 1 - modulo(x, 1)));

function grain(u: number, v: number, seed: number): number {
  const rings = Math.sin(TAU * (14 * u + 3.5 * fractal(u, v, 4, 2, seed, 3)));
  return 0.7 + 0.07 * rings + 0.26 * fractal(u, v, 48, 3, seed + 9, 3);
}

/** The grain runs along v. */
export const wood = (): Tile => pattern((u, v) => grey(grain(u, v, 3)));

export const planks = (count: number): Tile =>
  pattern((u, v) => {
    const plank = Math.floor(u * count);
    const lengthwise = v + hash(plank, 1);
    const joints = withinCell(u * count, 0.035) * withinCell(lengthwise, 0.004);
    const tone = hash(plank, 2);
    return scale(
      [1, lerp(0.9, 1, tone), lerp(0.8, 1, tone)],
      grain(u, lengthwise, plank) * lerp(0.72, 1.05, tone) * lerp(0.25, 1, joints),
    );
  });

export const plaster = (): Tile =>
  pattern((u, v) => grey(0.74 + 0.2 * fractal(u, v, 4, 4, 11, 5) + 0.06 * noise(u, v, 128, 128, 5)));

/** Dressed stones in courses, each shifted by `bond` of a stone. */
export const masonry = (columns: number, rows: number, bond = 0.5): Tile =>
  pattern((u, v) => {
    const row = Math.floor(v * rows);
    const across = u * columns + bond * row;
    const tone = hash(modulo(Math.floor(across), columns), row);
    const joints = withinCell(across, 0.006 * columns) * withinCell(v * rows, 0.006 * rows);
    const face = (0.72 + 0.3 * fractal(u, v, 8, 8, row, 5)) * lerp(0.8, 1.05, tone);
    return scale([1, lerp(0.94, 1, tone), lerp(0.86, 1, tone)], face * lerp(0.42, 1, joints));
  });

export const marble = (): Tile =>
  pattern((u, v) => {
    const vein = (waves: number, seed: number): number =>
      (1 - Math.abs(Math.sin(Math.PI * (waves * u + v + 2.6 * fractal(u, v, 3, 3, seed, 5))))) ** 7;
    return grey(0.86 + 0.14 * fractal(u, v, 5, 5, 4) - 0.34 * vein(2, 21) - 0.16 * vein(-3, 31));
  });

/** Small glazed squares in shades between two colours, set in pale grout. */
export const mosaic = (count: number, dark: Vec3, light: Vec3, grout: Vec3): Tile =>
  pattern((u, v) => {
    const glaze = mix(dark, light, hash(Math.floor(u * count), Math.floor(v * count), 6));
    const inside = withinCell(u * count, 0.07) * withinCell(v * count, 0.07);
    return mix(grout, scale(glaze, 0.92 + 0.12 * noise(u, v, 32, 32, 1)), inside);
  });

/** Ridges along v, as on a tiled or corrugated roof, with `courses` overlaps. */
export const ridges = (count: number, courses: number): Tile =>
  pattern((u, v) => {
    const tone = 0.8 + 0.2 * hash(Math.floor(u * count), Math.floor(v * courses));
    const lap = lerp(0.55, 1, smoothstep(0, 0.14, modulo(v * courses, 1)));
    return grey(
      tone *
        lap *
        (0.5 + 0.5 * Math.abs(Math.sin(Math.PI * u * count)) ** 0.7) *
        (0.85 + 0.2 * fractal(u, v, 12, 2, 8)),
    );
  });

/** Leaves that lie over one another, darker the deeper they are. `shade` scales their sRGB values. */
export function leaves(shade: Vec3 = [1, 1, 1]): Promise<Tile> {
  const count = 1100;
  const leaf = (i: number): string => {
    const level = Math.round(255 * lerp(0.3, 1, (i / count) ** 1.5) * lerp(0.8, 1, hash(i, 4)));
    const colour = multiply([level * lerp(0.8, 1, hash(i, 5)), level, 0.85 * level], shade).map(Math.round);
    const shape = `<path d="M-4 0Q-1 -3 4 0Q-1 3 -4 0" fill="rgb(${colour.join()})"/>`;
    const [x, y] = [1, 2].map((axis) => 100 * hash(i, axis));
    // A leaf on an edge is drawn on the opposite one too.
    const copies = (at: number): number[] => [at, ...(at < 5 ? [at + 100] : at > 95 ? [at - 100] : [])];
    return copies(x)
      .flatMap((u) =>
        copies(y).map((v) => `<g transform="translate(${u} ${v}) rotate(${360 * hash(i, 3)})">${shape}</g>`),
      )
      .join('');
  };
  return drawOver(flatColour(grey(0.04)), times(count, leaf).join(''));
}

/** A tint that differs from one leaf to the next. */
export const dappled = ([x, y, z]: Vec3): Vec3 => {
  const [light, yellow] = [1, 2].map((salt) => hash(Math.round(40 * x) + salt, Math.round(40 * y), Math.round(40 * z)));
  return scale([lerp(0.65, 1, yellow), 1, lerp(1, 0.7, yellow)], lerp(0.5, 1, light));
};
