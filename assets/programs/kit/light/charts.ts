import type { Vec2 } from '../../../../src/optics/vec3';
import { extentOf } from '../../../../src/shapes/patch';
import type { Piece } from '../scenery';

/** A patch's rectangle in the lightmap. The centres of its outer texels lie on the patch's edges. */
export interface Chart {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Each point's position, in texels from the centre of the chart's first. */
  texelPositions: Vec2[];
}

/** Texels between charts, which keep compression from mixing them. */
export const GUTTER = 2;

/** Sets rectangles on shelves, tallest first. Returns nothing if they do not fit. */
function shelve(sizes: Vec2[], side: number): Vec2[] | undefined {
  const corners: Vec2[] = [];
  const shelves: { x: number; y: number; height: number }[] = [];
  let top = GUTTER;
  for (const i of [...sizes.keys()].sort((a, b) => sizes[b][1] - sizes[a][1] || sizes[b][0] - sizes[a][0])) {
    const [width, height] = sizes[i].map((texels) => texels + GUTTER);
    let shelf = shelves.findLast((each) => each.x + width <= side);
    if (!shelf) {
      shelves.push((shelf = { x: GUTTER, y: top, height }));
      top += height;
    }
    if (top > side) return undefined;
    corners[i] = [shelf.x, shelf.y];
    shelf.x += width;
  }
  return corners;
}

/** Gives each piece with baked light a chart, as fine as the lightmap has room for. */
export function packCharts(pieces: Piece[], side: number): Map<Piece, Chart> {
  const baked = pieces.filter(({ surface }) => surface.detail !== 0);
  const extents = baked.map(({ patch }) => extentOf(patch));
  for (let perMetre = 40; perMetre > 0.05; perMetre *= 0.97) {
    const texels = (metres: number, i: number): number =>
      Math.min(side - 2 * GUTTER, Math.max(2, Math.round(metres * perMetre * (baked[i].surface.detail ?? 1)) + 1));
    // Each chart lies on its long side.
    const axes = extents.map(({ size }) => (size[1] > size[0] ? [1, 0] : [0, 1]));
    const sizes = extents.map(({ size }, i) => axes[i].map((axis) => texels(size[axis], i)) as Vec2);
    const corners = shelve(sizes, side);
    if (!corners) continue;
    return new Map(
      baked.map((piece, i) => {
        const { start, size } = extents[i];
        const texelPositions = piece.patch.flat.map(
          (point) =>
            axes[i].map((axis, k) => ((point[axis] - start[axis]) / (size[axis] || 1)) * (sizes[i][k] - 1)) as Vec2,
        );
        return [piece, { x: corners[i][0], y: corners[i][1], width: sizes[i][0], height: sizes[i][1], texelPositions }];
      }),
    );
  }
  throw new Error(`${baked.length} patches do not fit a lightmap of ${side} texels a side.`);
}
