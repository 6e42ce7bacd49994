import { expect, test } from 'vitest';
import { uvsOf } from '../../assets/programs/kit/uvs';
import { insideOut } from '../../src/shapes/patch';
import { cylinder, panel } from '../../src/shapes/solids';

const repeatsAcross = ([patch], metres) => {
  const us = uvsOf({ patch, surface: { metres } }).map(([u]) => u);
  return Math.max(...us) - Math.min(...us);
};

test.each([
  [0.22, 1],
  [0.36, 1],
  [1.05, 3],
])('a tile of 2 m meets itself around a column of radius %f m', (radius, repeats) => {
  expect(repeatsAcross(cylinder(radius, 1, 24), 2)).toBeCloseTo(repeats, 6);
  expect(repeatsAcross(insideOut(cylinder(radius, 1, 24)), 2)).toBeCloseTo(repeats, 6);
});

test('a tile keeps its size on a wall', () => expect(repeatsAcross(panel(2.6, 1), 2)).toBeCloseTo(1.3, 6));
