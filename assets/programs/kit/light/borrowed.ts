import { boundsOf } from '../../../../src/optics/bounds';
import { distance, type Vec3 } from '../../../../src/optics/vec3';
import type { Piece } from '../scenery';
import type { Chart } from './charts';

function indexOfLeast(values: number[]): number {
  return values.reduce((best, value, i) => (value < values[best] ? i : best), 0);
}

/** A piece borrows from the one whose bounds are most like its own. Each of its points is lit as that one's nearest. */
export function borrowedCharts(pieces: Piece[], charts: Map<Piece, Chart>): [Piece, Chart][] {
  const boxOf = ({ patch }: Piece): { min: Vec3; max: Vec3 } => boundsOf(patch.points.flat());
  const lenders = [...charts].map(([piece, chart]) => ({ ...boxOf(piece), points: piece.patch.points, chart }));
  return pieces
    .filter(({ surface }) => surface.borrowsLight)
    .map((piece) => {
      const own = boxOf(piece);
      const { points, chart } =
        lenders[indexOfLeast(lenders.map(({ min, max }) => distance(min, own.min) + distance(max, own.max)))];
      const texelPositions = piece.patch.points.map(
        (point) => chart.texelPositions[indexOfLeast(points.map((other) => distance(point, other)))],
      );
      return [piece, { ...chart, texelPositions }];
    });
}
