import { t } from '../language/t';
import { boundsOf } from '../optics/bounds';
import { times } from '../optics/scalar';
import type { Warn } from './limits';
import type { Picture } from './picture';

/** The picture is looked at in a grid of this many points each way. */
const GRID = 256;

/** The square around a chrome ball, which is found as a disc on a plain backdrop. */
export function croppedToBall(picture: Picture, warn: Warn): Picture {
  const { width, height, highRange } = picture;
  const points = times(GRID * GRID, (i) => [
    ((i % GRID) + 0.5) * (width / GRID),
    (Math.floor(i / GRID) + 0.5) * (height / GRID),
    0,
  ]);
  const colourAt = ([x, y]: number[]): Float64Array => {
    const sum = new Float64Array(3);
    picture.add(Math.floor(x), Math.floor(y), sum);
    return sum.map(Math.sqrt);
  };
  const backdrop = colourAt(points[0]);
  const shown = points.filter((point) => colourAt(point).some((value, c) => Math.abs(value - backdrop[c]) > 0.06));
  const { min, max } = boundsOf(shown.flat());
  const [x, y] = [0, 1].map((axis) => (min[axis] + max[axis]) / 2);
  const radius = (max[0] - min[0] + max[1] - min[1]) / 4;
  const cell = Math.max(width, height) / GRID;
  const outside = shown.filter((point) => Math.hypot(point[0] - x, point[1] - y) > 1.03 * radius + cell).length;
  const isDisc = !outside && (shown.length * width * height) / GRID ** 2 > 0.7 * Math.PI * radius ** 2;
  if (!isDisc)
    warn(
      t(
        'The ball’s edge was not found, so it is taken to fill the picture’s shorter side. If it does not, crop the picture to the ball.',
      ),
    );
  if (!isDisc || 2 * (radius + 2 * cell) > Math.min(width, height)) return picture;
  const side = Math.max(Math.floor(2 * radius), 1);
  const [left, top] = [x, y].map((middle) => Math.round(middle - side / 2));
  return {
    width: side,
    height: side,
    highRange,
    add: (across, down, sum) => picture.add(left + across, top + down, sum),
  };
}
