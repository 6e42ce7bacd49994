import fc from 'fast-check';
import { expect } from 'vitest';

export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);

export const point = fc.tuple(between(-20, 20), between(-20, 20), between(-20, 20));

export const direction = fc.tuple(between(-0.999, 0.999), between(0, 2 * Math.PI)).map(([z, turn]) => {
  const r = Math.sqrt(1 - z * z);
  return [r * Math.cos(turn), r * Math.sin(turn), z];
});

/** Asserts the last argument, which uses `expect`, for values from the others. */
export const holds = (...parts) =>
  fc.assert(fc.property(...parts.slice(0, -1), (...values) => void parts.at(-1)(...values)));

export function expectClose(actual, expected, digits = 6) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, i) => expect(actual[i]).toBeCloseTo(value, digits));
}
