import type { Point } from '../../materials/pipeline/scanline';
import type { Unpainted } from '../../materials/surface/things';
import { t } from '../../src/language/t';
import { rgb } from '../../src/optics/colour';
import { times } from '../../src/optics/scalar';
import type { Vec2 } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import { Board, CHALK } from './board';
import type { Exhibit } from './exhibit';
import { STATIONS } from './layout';
import { checkAt, CHECKS, colourOf, CORNERS, FILLINGS, GRID, scanned, type Scan } from './scanned-triangle';

const CELL = 0.18;
const SIDE = 1.2;
export const onGrid = ([x, y]: Point): Vec2 => [-2.1 + CELL * x, 2.95 - CELL * y];
/** The square beside the grid, from its top left. */
const onSquare = ([u, v]: Point): Vec2 => [0.95 + SIDE * u, 2.45 - SIDE * v];
const closed = (points: Vec2[]): Vec2[] => [...points, points[0]];

function draw(settings: Scan): Board {
  const board = new Board(STATIONS.scanline);
  const { row, done, filled } = scanned(settings);
  const resultOf = (point: Point): number | Vec2 => FILLINGS[settings.interpolated].result(point.slice(2));
  times(GRID[0] * GRID[1], (i) => {
    const middle = [(i % GRID[0]) + 0.5, Math.floor(i / GRID[0]) + 0.5];
    const pixel = filled.find(([x, y]) => Math.hypot(x - middle[0], y - middle[1]) < 0.5);
    board.square(onGrid(middle), 0.92 * CELL, pixel ? colourOf(resultOf(pixel)) : rgb(0x282c38));
  });
  board.path(closed(CORNERS.map(({ at }) => onGrid(at))), CHALK.white, 0.02);
  CORNERS.forEach(({ at: [x, y] }, i) =>
    board.text(`${i + 1}`, onGrid([x + [-0.9, -0.3, 0.7][i], y + [-0.3, 0.8, 0][i]]), CHALK.white),
  );
  const ends = [row.left.at, row.right.at];
  ends.forEach((end, i) => {
    board.ring(onGrid(end), 0.05, CHALK.blue);
    // Outside the triangle, whichever way the edge slopes.
    const outward = i ? 1 : -1;
    const down = -outward * Math.sign([row.left, row.right][i].step[0]);
    board.text('ab'[i], onGrid([end[0] + 0.8 * outward, end[1] + 0.9 * down]), CHALK.blue);
  });
  const last = done.at(-1);
  if (last) board.ring(onGrid(last), 0.7 * CELL, CHALK.yellow);

  // The same row again: in the texture, or as a graph of its intensity.
  const isTextured = Array.isArray(resultOf(ends[0]));
  const beside = (point: Point): Vec2 => {
    const result = resultOf(point);
    return onSquare(Array.isArray(result) ? result : [(point[0] - ends[0][0]) / (ends[1][0] - ends[0][0]), 1 - result]);
  };
  board.text(isTextured ? t('Texture') : t('Intensity'), onSquare([0.5, -0.2]), CHALK.white);
  if (isTextured) {
    times(CHECKS * CHECKS, (i) => {
      const uv: Vec2 = [((i % CHECKS) + 0.5) / CHECKS, (Math.floor(i / CHECKS) + 0.5) / CHECKS];
      board.square(onSquare(uv), SIDE / CHECKS, checkAt(uv));
    });
    board.path(closed(CORNERS.map(({ uv }) => onSquare(uv))), CHALK.white, 0.015);
  } else board.path([[0, 0], [0, 1], [1, 1]].map(onSquare), CHALK.grey, 0.015); // prettier-ignore
  board.path([ends[0], ...row.pixels, ends[1]].map(beside), CHALK.blue, isTextured ? 0.006 : 0.02);
  for (const pixel of done) board.ring(beside(pixel), pixel === last ? 0.055 : 0.02, CHALK.yellow);
  return board;
}

/** One triangle on a coarse grid, filled as far as a row and a pixel. */
export function scanline(make: Unpainted): Exhibit {
  const boardOf = memoised(draw);
  return {
    world({ settings: { interpolated, scanRow, scanPixels } }, { view }) {
      const board = boardOf({ interpolated, scanRow, scanPixels });
      const thing = make.plain('pixel grid', board.mesh, STATIONS.scanline.placement);
      return { things: [{ ...thing, label: t('pixel grid'), shadowless: true }], notes: board.notesSeenFrom(view.eye) };
    },
  };
}
