import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseLink } from '../../src/state/link';
import { formatTour, parseTour, tourOf } from '../../src/tools/tour/tour';
import { SAVED_AS } from '../fixtures';
import { levels } from '../levels';

test.each(levels)('the tour of $id has 6 to 12 different steps, a prediction and the truth', async (level) => {
  const tour = tourOf(level, await level.tour());
  const states = tour.steps.map(({ link }) => parseLink(levels, link).state);
  expect(states.length).toBeGreaterThanOrEqual(6);
  expect(states.length).toBeLessThanOrEqual(12);
  for (const [i, state] of states.entries()) expect(state).not.toEqual(states[i - 1]);
  expect(tour.steps.some(({ question }) => question)).toBe(true);
  expect(states.some(({ options, versus }) => [options.renderer, versus.renderer].includes('traced'))).toBe(true);
  expect(parseTour(levels, formatTour(tour))).toEqual({ tour, warnings: [] });
});

describe('a tour file of version 1', () => {
  const text = readFileSync('test/unit/tour-version-1.json', 'utf8').replaceAll('\r', '');
  const { title, steps } = JSON.parse(text);

  test.each(Object.entries(SAVED_AS))('opens whole with %s', (_, save) =>
    expect(parseTour(levels, save(text))).toEqual({ tour: { title, steps }, warnings: [] }),
  );

  test('keeps a step whose link is partly wrong, and names it', () => {
    const { tour, warnings } = parseTour(levels, text.replace('mirror=texture', 'mirror=smoke'));
    expect(tour.steps[0].link).toContain('mirror=smoke');
    expect(warnings).toEqual([expect.stringMatching(/^Step 1: .*smoke/)]);
  });

  test.each([
    ['', /empty/],
    [text.slice(0, 120), /truncated/],
    ['null', /not a Lustro tour/],
    [text.replace('"version": 1', '"version": 2'), /version 2/],
    ['{"format":"lustro-tour","version":1,"steps":[null]}', /"link" of step 1/],
  ])('is refused with its cause (%#)', (file, cause) => expect(() => parseTour(levels, file)).toThrow(cause));
});
