// The workshop's test pictures: a chessboard; and a letter, with the UV layout of a die.
import { join } from 'node:path';
import { times } from '../../../src/optics/scalar';
import { colourTile, drawOver, writeTiles } from '../kit/image';
import { letters } from '../kit/letters';

/** The cells of a four by four grid that the die's faces take, by their number of pips. */
const FACES = [[1, 1], [1, 0], [0, 1], [2, 1], [1, 2], [3, 1]]; // prettier-ignore
const PIPS = [[4], [0, 8], [0, 4, 8], [0, 2, 6, 8], [0, 2, 4, 6, 8], [0, 2, 3, 5, 6, 8]]; // prettier-ignore
const INKS = ['#d8301e', '#f09018', '#2c9c48', '#1c80c8', '#7c40b8', '#20242c'];

export async function build(folder: string): Promise<void> {
  const chessboard = colourTile(64, (u, v) =>
    (Math.floor(8 * u) + Math.floor(8 * v)) % 2 ? [0.9, 0.88, 0.8] : [0.02, 0.03, 0.06],
  );
  await writeTiles(join(folder, 'chessboard.webp'), [chessboard], 100);

  const sunset = colourTile(256, (u, v) => [0.95 - 0.8 * v, 0.25 + 0.5 * u, 0.1 + 0.8 * v]);
  const faces = FACES.map(([column, row], face) => {
    const pips = PIPS[face].map(
      (pip) => `<circle cx="${6 + 6.5 * (pip % 3)}" cy="${6 + 6.5 * Math.floor(pip / 3)}" r="2.4" fill="#fff"/>`,
    );
    return `<g transform="translate(${25 * column} ${25 * row})"><rect width="25" height="25" fill="${INKS[face]}" stroke="#fff" stroke-width="0.6"/>${pips.join('')}</g>`;
  });
  const ticks = times(
    3,
    (i) =>
      `<rect x="92" y="${16 + 26 * i}" width="8" height="12" fill="#fff"/><rect x="${16 + 26 * i}" y="0" width="12" height="8" fill="#14141c"/>`,
  );
  await writeTiles(
    join(folder, 'swatches.webp'),
    [
      await drawOver(sunset, letters('R', { at: [48, 52], size: [40, 58], colour: '#14141c' }) + ticks.join('')),
      await drawOver(
        colourTile(256, () => [0.02, 0.02, 0.03]),
        faces.join(''),
      ),
    ],
    92,
  );
}
