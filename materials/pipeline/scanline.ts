// Scan-line filling, after Wylie and others (1967). Rows are counted downward, and a pixel is filled if its middle is inside.
import { times } from '../../src/optics/scalar';

/** x and y on the screen, and then whatever is interpolated. */
export type Point = number[];

/** One end of a row: where it is on its edge, and what is added to get to the next row. */
export interface End {
  /** Which corners its edge runs between. */
  edge: [number, number];
  at: Point;
  step: Point;
}

export interface Row {
  left: End;
  right: End;
  /** What is added to get to the next pixel. */
  step: Point;
  pixels: Point[];
}

const X = 0;
const Y = 1;

/** The points of a line at each pixel's middle along one axis. After the first, each costs only additions. */
function walk(from: Point, to: Point, axis: number): { step: Point; points: Point[] } {
  const step = from.map((value, i) => (to[i] - value) / (to[axis] - from[axis]));
  const [first, last] = [from, to].map((end) => Math.ceil(end[axis] - 0.5));
  let point = from.map((value, i) => value + (first + 0.5 - from[axis] - 1) * step[i]);
  return { step, points: times(last - first, () => (point = point.map((value, i) => value + step[i]))) };
}

export function scanRows(corners: Point[]): Row[] {
  const endsAlong = (from: number, to: number): End[] => {
    const { step, points } = walk(corners[from], corners[to], Y);
    return points.map((at) => ({ edge: [from, to], at, step }));
  };
  // One side is the longest edge. The other changes edges at the middle corner.
  const [top, middle, bottom] = [0, 1, 2].sort((a, b) => corners[a][Y] - corners[b][Y]);
  const bent = [...endsAlong(top, middle), ...endsAlong(middle, bottom)];
  return endsAlong(top, bottom).map((straight, row) => {
    const [left, right] = [straight, bent[row]].sort((a, b) => a.at[X] - b.at[X]);
    const { step, points } = walk(left.at, right.at, X);
    return { left, right, step, pixels: points };
  });
}
