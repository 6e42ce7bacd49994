import { seededRandom } from './random';
import { modulo } from './scalar';

/**
 * A Markov random field on a cubic grid that wraps around: each cell takes one of `labels`, and prefers those of its six
 * neighbours by a factor of e^coupling each (the Potts model). It is drawn by Gibbs sampling.
 */
export function markovField(side: number, labels: number, coupling: number, sweeps: number, seed = 1): Uint8Array {
  const random = seededRandom(seed);
  const cells = Uint8Array.from({ length: side ** 3 }, () => labels * random());
  const odds = new Float64Array(labels);
  const preference = Math.exp(coupling);
  for (let visit = 0; visit < sweeps * cells.length; visit++) {
    const cell = visit % cells.length;
    odds.fill(1);
    for (let stride = 1; stride < cells.length; stride *= side) {
      const along = Math.floor(cell / stride) % side;
      for (const step of [-1, 1]) odds[cells[cell + stride * (modulo(along + step, side) - along)]] *= preference;
    }
    let pick = random() * odds.reduce((a, b) => a + b);
    cells[cell] = Math.max(
      odds.findIndex((each) => (pick -= each) < 0),
      0,
    );
  }
  return cells;
}
