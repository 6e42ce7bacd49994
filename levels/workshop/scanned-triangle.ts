// The triangle of the scan-line exhibit, and what each way of filling it interpolates.
import { scanRows, type Point, type Row } from '../../materials/pipeline/scanline';
import { rgb } from '../../src/optics/colour';
import { dot, normalize, scale, type Vec2, type Vec3 } from '../../src/optics/vec3';
import type { WorkshopSettings } from './options';

export const GRID: Vec2 = [15, 12];
export const CHECKS = 4;

interface Corner {
  at: Vec2;
  z: number;
  normal: Vec3;
  uv: Vec2;
}

export const CORNERS: Corner[] = [
  { at: [5, 0], z: 2, normal: normalize([-0.5, 0.5, 1]), uv: [0.3, 0] },
  { at: [0, 12], z: 1, normal: normalize([-1.5, -0.9, 0.4]), uv: [0, 1] },
  { at: [15, 8], z: 4, normal: normalize([0.33, -0.05, 1]), uv: [1, 0.8] },
];

/** Phong's model, with the light and the eye straight ahead. */
export function intensityOf(normal: Vec3): number {
  const cosine = dot(normalize(normal), [0, 0, 1]);
  return 0.45 * cosine + 0.55 * Math.max(2 * cosine * cosine - 1, 0) ** 8;
}

export const checkAt = (uv: Vec2): Vec3 =>
  (Math.floor(CHECKS * uv[0]) + Math.floor(CHECKS * uv[1])) % 2 ? rgb(0x2048b0) : rgb(0xc04830);

interface Filling {
  /** What a corner hands on. */
  of(corner: Corner): number[];
  /** What a pixel makes of that: an intensity, or a point of the texture. */
  result(values: number[]): number | Vec2;
}

export const FILLINGS: Record<WorkshopSettings['interpolated'], Filling> = {
  intensity: { of: ({ normal }) => [intensityOf(normal)], result: ([intensity]) => intensity },
  normal: { of: ({ normal }) => normal, result: (normal) => intensityOf(normal as Vec3) },
  uv: { of: ({ uv }) => uv, result: (uv) => uv as Vec2 },
  perspective: { of: ({ uv: [u, v], z }) => [u / z, v / z, 1 / z], result: ([u, v, w]) => [u / w, v / w] },
};

export const colourOf = (result: number | Vec2): Vec3 =>
  typeof result === 'number' ? scale([2, 0.8 + result, 0.1 + 1.5 * result], result * result) : checkAt(result);

export type Scan = Pick<WorkshopSettings, 'interpolated' | 'scanRow' | 'scanPixels'>;

/** How far the filling has come. */
export function scanned({ interpolated, scanRow, scanPixels }: Scan): {
  corners: Point[];
  row: Row;
  /** Those of this row, and those of all rows. */
  done: Point[];
  filled: Point[];
} {
  const corners = CORNERS.map((corner) => [...corner.at, ...FILLINGS[interpolated].of(corner)]);
  const rows = scanRows(corners);
  const row = rows[scanRow - 1];
  const done = row.pixels.slice(0, scanPixels);
  return { corners, row, done, filled: [...rows.slice(0, scanRow - 1).flatMap(({ pixels }) => pixels), ...done] };
}
