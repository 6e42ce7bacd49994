import type { Unpainted } from '../../materials/surface/things';
import { t } from '../../src/language/t';
import { rgb } from '../../src/optics/colour';
import { clamp, smoothstep, times } from '../../src/optics/scalar';
import { mix, scale, type Vec2, type Vec3 } from '../../src/optics/vec3';
import { memoised } from '../../src/render/memo';
import { Board, CHALK } from './board';
import type { Exhibit } from './exhibit';
import { blendOf, cornersAround, gradientOf, noiseAt, octaveAt, OCTAVES, type Walk } from './lattice-cell';
import { STATIONS } from './layout';

const SIDE = 2;
const BOTTOM_LEFT: Vec2 = [-1, 1.15];
const SAMPLES = 96;
const NAMES = 'abcd';

const greyOf = (noise: number): Vec3 => scale([1, 1, 1], 0.9 * clamp(0.5 + noise) ** 3);

/** The colour map: sea below zero, and land above. */
const landOf = (noise: number): Vec3 =>
  noise < 0
    ? mix(rgb(0x3890d8), rgb(0x0c2868), smoothstep(0, 0.4, -noise))
    : mix(
        mix(rgb(0x58a848), rgb(0x8c6840), smoothstep(0.05, 0.25, noise)),
        rgb(0xffffff),
        smoothstep(0.3, 0.42, noise),
      );

/** A graph along the line through the point, across the three cells. */
const curve = (valueAt: (x: number) => number, left: number, width: number, y: number, height: number): Vec2[] =>
  times(SAMPLES + 1, (i) => [left + (width * i) / SAMPLES, y + height * valueAt((3 * i) / SAMPLES - 1)]);

function drawOctaves(board: Board, { pointY }: Walk): void {
  const rows = times(OCTAVES, (octave) => (x: number) => octaveAt([x, pointY], octave));
  const sum = (x: number): number => rows.reduce((total, row) => total + row(x), 0);
  [...rows, sum].forEach((row, i) => {
    const y = [2.75, 2.2, 1.85, 1.55, 0.95][i];
    const colour = row === sum ? CHALK.yellow : CHALK.blue;
    board.path(curve(row, -0.85, 2.25, y, 0.9), colour, 0.03);
    board.text(row === sum ? t('Sum') : `× ${2 ** i}`, [-1.2, y], colour, 0.28);
  });
}

function draw(walk: Walk): Board {
  const { noiseStep, pointX, pointY } = walk;
  const board = new Board(STATIONS.lattice);
  if (noiseStep === 'octaves') return (drawOctaves(board, walk), board);
  // The one cell is shown alone, or among its eight neighbours.
  const isAlone = noiseStep === 'offsets' || noiseStep === 'dots';
  const isBlended = !isAlone && noiseStep !== 'gradients';
  const cells = isAlone ? 1 : 3;
  const first = isAlone ? 0 : -1;
  const size = isAlone ? 1.5 : SIDE / cells;
  const origin: Vec2 = isAlone ? [-0.75, 1.1] : [BOTTOM_LEFT[0] + size, BOTTOM_LEFT[1] + size];
  const at = ([x, y]: Vec2): Vec2 => [origin[0] + size * x, origin[1] + size * y];
  const blend = blendOf(walk);
  board.picture(at([first, first]), size * cells, isBlended ? SAMPLES : 1, ([u, v]) =>
    isBlended ? (noiseStep === 'colour' ? landOf : greyOf)(noiseAt([3 * u - 1, 3 * v - 1], blend)) : rgb(0x202838),
  );
  if (isBlended) {
    board.path([at([-1, pointY]), at([2, pointY])], CHALK.yellow, 0.012);
    board.path(
      curve((x) => noiseAt([x, pointY], blend), BOTTOM_LEFT[0], SIDE, 0.75, 0.7),
      CHALK.yellow,
      0.03,
    );
  }
  for (let i = first; i <= first + cells; i++) {
    // Lines over the blend would hide its creases.
    if (!isBlended) {
      board.path([at([i, first]), at([i, first + cells])], CHALK.grey, 0.012);
      board.path([at([first, i]), at([first + cells, i])], CHALK.grey, 0.012);
    }
    for (let j = first; j <= first + cells; j++) {
      const [x, y] = gradientOf([i, j]);
      if (isBlended) board.ring(at([i, j]), 0.015, CHALK.white);
      else if (noiseStep !== 'offsets')
        board.arrow(at([i, j]), at([i + 0.42 * x, j + 0.42 * y]), CHALK.blue, isAlone ? 0.035 : 0.025);
    }
  }
  if (isAlone) {
    cornersAround(walk).forEach(({ corner, product }, i) => {
      board.arrow(at(corner), at([pointX, pointY]), CHALK.yellow, 0.025);
      const text = noiseStep === 'dots' ? `${NAMES[i]} = ${product.toFixed(2).replace('-', '−')}` : NAMES[i];
      board.text(text, at([corner[0], corner[1] ? 1.27 : -0.27]), CHALK.white, 0.34);
    });
  }
  if (noiseStep === 'gradients')
    for (const [i, { corner }] of cornersAround(walk).entries())
      board.text(NAMES[i], at([corner[0] + 0.17, corner[1] + 0.2]), CHALK.white, 0.3);
  board.ring(at([pointX, pointY]), 0.06, rgb(0xff4838, 1.5));
  return board;
}

/** Perlin's noise in 2D, one step at a time. */
export function lattice(make: Unpainted): Exhibit {
  const boardOf = memoised(draw);
  return {
    world({ settings: { noiseStep, pointX, pointY } }, { view }) {
      const board = boardOf({ noiseStep, pointX, pointY });
      const thing = make.plain('noise', board.mesh, STATIONS.lattice.placement);
      return {
        things: noiseStep === 'octaves' ? [] : [{ ...thing, label: t('noise'), shadowless: true }],
        notes: board.notesSeenFrom(view.eye),
      };
    },
  };
}
