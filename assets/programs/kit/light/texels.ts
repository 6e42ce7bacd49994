import { clamp } from '../../../../src/optics/scalar';
import { along, normalize, scale, type Vec3 } from '../../../../src/optics/vec3';
import type { Piece } from '../scenery';
import type { Chart } from './charts';

/** A lightmap texel, and the bit of surface that it lights. */
export interface Texel {
  index: number;
  piece: Piece;
  normal: Vec3;
  /** A point just off the surface. The arguments, from −0.5 to 0.5, move it within the texel. */
  point(dx: number, dy: number): Vec3;
}

/** Keeps an edge texel's rays from starting inside the wall that meets it. */
const INSET_TEXELS = 0.2;
const LIFT_METRES = 0.006;

export function texelsOf(
  piece: Piece,
  { x: left, y: top, width, height, texelPositions }: Chart,
  side: number,
): Texel[] {
  const { indices, points, normals } = piece.patch;
  const nearest = new Map<number, { outside: number; texel: Texel }>();
  for (let t = 0; t < indices.length; t += 3) {
    const corners = indices.slice(t, t + 3);
    const [a, b, c] = corners.map((corner) => texelPositions[corner]);
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    if (Math.abs(area) < 1e-9) continue;
    const weightsAt = (x: number, y: number): Vec3 => {
      const px = clamp(x, INSET_TEXELS, width - 1 - INSET_TEXELS) - a[0];
      const py = clamp(y, INSET_TEXELS, height - 1 - INSET_TEXELS) - a[1];
      const u = (px * (c[1] - a[1]) - py * (c[0] - a[0])) / area;
      const v = (py * (b[0] - a[0]) - px * (b[1] - a[1])) / area;
      return [1 - u - v, u, v];
    };
    const blend = (values: Vec3[], [w0, w1, w2]: Vec3): Vec3 =>
      along(along(scale(values[corners[0]], w0), values[corners[1]], w1), values[corners[2]], w2);
    const heights = [[b, c], [c, a], [a, b]].map(([p, q]) => Math.abs(area) / Math.hypot(p[0] - q[0], p[1] - q[1])); // prettier-ignore
    const span = (axis: number, limit: number): number[] => [
      Math.max(0, Math.floor(Math.min(a[axis], b[axis], c[axis]))),
      Math.min(limit - 1, Math.ceil(Math.max(a[axis], b[axis], c[axis]))),
    ];
    const [x0, x1] = span(0, width);
    const [y0, y1] = span(1, height);
    for (let y = y0; y <= y1; y++) {
      for (let x = x0; x <= x1; x++) {
        const weights = weightsAt(x, y);
        const outside = Math.max(0, ...weights.map((weight, k) => -weight * heights[k]));
        const index = (top + y) * side + left + x;
        if (outside >= (nearest.get(index)?.outside ?? 0.75)) continue;
        const normal = normalize(blend(normals, weights));
        const point = (dx: number, dy: number): Vec3 =>
          along(blend(points, weightsAt(x + dx, y + dy)), normal, LIFT_METRES);
        nearest.set(index, { outside, texel: { index, piece, normal, point } });
      }
    }
  }
  return [...nearest.values()].map(({ texel }) => texel);
}
