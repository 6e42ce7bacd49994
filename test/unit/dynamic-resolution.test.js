import { expect, test } from 'vitest';
import { Governor } from '../../src/screen/dynamic-resolution';

/** Plays for some seconds on a machine whose frames take `costAt(share, second)`, and lists the shares drawn at. */
function play(governor, seconds, costAt, least = 0.3) {
  const shares = [];
  for (let clock = 0; clock < 1000 * seconds;) {
    const cost = costAt(governor.share, shares.length);
    shares.push(governor.share);
    governor.note(cost, least);
    clock += Math.max(cost, 1000 / 60);
  }
  return shares;
}

test('a fast machine stays at full size, through stutters too', () =>
  expect(new Set(play(new Governor(), 60, (_, frame) => (frame % 40 ? 12 : 900)))).toEqual(new Set([1])));

test('a slow one finds the largest size that holds the frame rate within two seconds, and seldom leaves it', () => {
  const [governor, costAt] = [new Governor(), (share) => 4 + 110 * share ** 2];
  play(governor, 2, costAt);
  expect(governor.share).toBeCloseTo(0.5);
  const shares = play(governor, 300, costAt);
  expect(Math.min(...shares)).toBeCloseTo(0.5);
  expect(shares.filter((share) => costAt(share) > 36).length / shares.length).toBeLessThan(0.02);
});

test('it stops at the least that is worth looking at, and returns to full size when the load goes', () => {
  const governor = new Governor();
  expect(Math.min(...play(governor, 20, () => 500, 0.5))).toBeCloseTo(0.5);
  expect(play(governor, 15, () => 10).at(-1)).toBe(1);
  expect(new Set(play(governor, 20, () => 500, 2))).toEqual(new Set([1]));
});
