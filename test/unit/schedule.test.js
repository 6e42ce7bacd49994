import { expect, test } from 'vitest';
import { Schedule } from '../../materials/tracer/schedule';

const SIZE = { width: 64, height: 32 };
const [SUBJECT, SHOWN, HIDDEN] = [[0.25, -0.5, 0.75, 0.5], [0, -1, 1, 1], [-1, -1, 0, 1]]; // prettier-ignore
const maskOf = (value) => async () => new Uint8Array(4 * SIZE.width * SIZE.height).fill(value);

test('the ray tracer finishes the subject first, then what is shown, and the hidden side of a wipe last', async () => {
  const schedule = new Schedule(SIZE, [1, 5, 10]);
  const seen = new Set();
  for (let round = true; round;) {
    round = await schedule.next({ subject: SUBJECT, shown: SHOWN }, maskOf(255));
    seen.add([SUBJECT, SHOWN, HIDDEN].map((rect) => Number(schedule.progressIn(rect, 0) === 1)).join(''));
  }
  expect([...seen]).toEqual(['000', '100', '110', '111']);
});

test.each([
  ['plain pixels get one sample', 0, [1]],
  ['unsettled pixels get every round', 255, [1, 5, 10]],
])('%s', async (_, marked, expected) => {
  const [schedule, counts] = [new Schedule(SIZE, [1, 5, 10]), []];
  for (let round; (round = await schedule.next({}, maskOf(marked)));) counts.push(round.to);
  expect(counts).toEqual(expected);
});
