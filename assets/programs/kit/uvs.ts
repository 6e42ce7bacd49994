// Where a piece's tile lies on it.
import { distance, type Vec2 } from '../../../src/optics/vec3';
import { fitted, type Patch } from '../../../src/shapes/patch';
import type { Piece } from './scenery';

/** Around a column, a tile is stretched to repeat a whole number of times, so that it has no seam. A thin rod shows none. */
function spanAround({ points, flat }: Patch, metres: number): number {
  const end = flat.findIndex(
    ([u, v], i) => u !== flat[0][0] && v === flat[0][1] && distance(points[i], points[0]) < 1e-6,
  );
  const girth = Math.max(...flat.map(([u]) => Math.abs(u - flat[0][0])));
  return end < 0 || girth < metres / 3 ? metres : girth / Math.max(Math.round(girth / metres), 1);
}

export function uvsOf({ patch, surface: { metres, turned } }: Piece): Vec2[] {
  const across = metres && spanAround(patch, metres);
  const uvs = across ? patch.flat.map(([u, v]): Vec2 => [u / across, v / metres]) : fitted(patch);
  return turned ? uvs.map(([u, v]) => [v, u]) : uvs;
}
