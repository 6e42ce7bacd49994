import sharp from 'sharp';
import { linearToSrgb } from '../../../src/optics/colour';
import { clamp } from '../../../src/optics/scalar';
import type { Vec3 } from '../../../src/optics/vec3';

/** A square of RGB bytes. Its first row is v = 0, the top, as in glTF. */
export interface Tile {
  size: number;
  bytes: Uint8Array;
}

/** A tile of plain numbers in 0..1, stored as they are. */
export function dataTile(size: number, valueAt: (u: number, v: number) => Vec3): Tile {
  const bytes = new Uint8Array(3 * size * size);
  for (let i = 0; i < size * size; i++) {
    const value = valueAt(((i % size) + 0.5) / size, (Math.floor(i / size) + 0.5) / size);
    for (let c = 0; c < 3; c++) bytes[3 * i + c] = Math.round(255 * clamp(value[c]));
  }
  return { size, bytes };
}

/** A tile of linear colours, stored as sRGB. */
export const colourTile = (size: number, colourAt: (u: number, v: number) => Vec3): Tile =>
  dataTile(size, (u, v) => colourAt(u, v).map((x) => linearToSrgb(clamp(x))) as Vec3);

/** Draws SVG elements over a tile. Their coordinates run from 0 to 100. */
export async function drawOver({ size, bytes }: Tile, elements: string): Promise<Tile> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 100 100">${elements}</svg>`;
  const drawn = sharp(bytes, { raw: { width: size, height: size, channels: 3 } }).composite([
    { input: Buffer.from(svg) },
  ]);
  return { size, bytes: await drawn.removeAlpha().raw().toBuffer() };
}

/** Writes tiles of one size, one under another, as a WebP file. Each goes on repeating for `margin` rows above and below. */
export async function writeTiles(path: string, tiles: Tile[], quality = 82, margin = 0): Promise<void> {
  const { size } = tiles[0];
  const rows = ({ bytes }: Tile, from: number, to: number): Uint8Array =>
    bytes.subarray(3 * size * from, 3 * size * to);
  const parts = tiles.flatMap((tile) => [rows(tile, size - margin, size), tile.bytes, rows(tile, 0, margin)]);
  await sharp(Buffer.concat(parts), { raw: { width: size, height: (size + 2 * margin) * tiles.length, channels: 3 } })
    .webp({ quality, smartSubsample: true, effort: 6 })
    .toFile(path);
}
