// What the lessons and the explanations say of a frame is true of it.
import { describe, expect, test } from 'vitest';
import { parseLink } from '../../../src/state/link';
import { conditionsOf, defaultsOf, valuesToTry } from '../../../src/state/options';
import { lessonsOf } from '../../../src/tools/tour/lessons';
import { levelNamed, levels } from '../../levels';
import { apply, capture, fastestRenderer, useBrowser, useLevel } from '../support/page';

const statesOf = async (level) =>
  lessonsOf(level, await level.tour()).flatMap(({ steps }) =>
    steps.map((step) => ({ ...step, state: parseLink(levels, step.link).state })),
  );

describe.each(levels)('in $id', (level) => {
  const handle = useLevel(level);

  test('a step that names a pass stops at it, and each technique’s key steps are in its frame, in order', async () => {
    for (const { state } of (await statesOf(level)).filter(({ state }) => state.pass)) {
      await apply(handle.page, state);
      expect(await handle.page.evaluate(() => lustro.stats().passIds.at(-1))).toBe(state.pass);
    }
    for (const [id, explain] of Object.entries(await level.explain())) {
      const exhibit = level.exhibits.find(
        ({ main, fine = [], borrowed = [] }) => [...main, ...fine].includes(id) && !borrowed.includes(id),
      );
      const found = new Map();
      for (const value of valuesToTry(level.options[id])) {
        const options = {
          ...exhibit.arrival,
          ...conditionsOf(level.options, id, { ...defaultsOf(level.options), ...exhibit.arrival }),
          [id]: value,
        };
        const { title, steps } = explain({ ...defaultsOf(level.options), ...options });
        if (!steps) continue;
        await handle.go(exhibit.id, options);
        await handle.page.locator('#passes').waitFor({ state: 'detached' });
        await apply(handle.page, { pass: 'tone-map', topic: id });
        const buttons = handle.page.locator('.key-steps button');
        await buttons.first().waitFor({ state: 'attached' });
        const shown = await buttons.evaluateAll((all) => all.map(({ textContent, value }) => [textContent, +value]));
        const indices = shown.map(([, index]) => index);
        expect(indices, title).toEqual(indices.toSorted((a, b) => a - b));
        for (const step of steps)
          found.set(step.title, found.get(step.title) || shown.some(([text]) => text.endsWith(`. ${step.title}`)));
      }
      expect(
        [...found].filter(([, isFound]) => !isFound),
        id,
      ).toEqual([]);
    }
  });
});

describe('in the lesson on planar shadows', () => {
  const { open } = useBrowser(fastestRenderer());

  test('time stands still, and the jet’s shadow is over a fifth of the picture wide', async () => {
    const level = levelNamed('jet');
    const page = await open('#/jet?time=0', { viewport: { width: 160, height: 90 } });
    const [lesson] = lessonsOf(level, await level.tour());
    for (const { link, caption } of lesson.steps) {
      const { state } = parseLink(levels, link);
      expect(state.playing).toBe(false);
      if (state.pass || state.options.shadow === 'none') continue;
      await apply(page, { ...state, cost: false });
      const shadowed = await capture(page);
      await apply(page, { options: { shadow: 'none' } });
      const lit = await capture(page);
      // The buildings' shadows lie in the upper half.
      const xs = lit
        .pixels(([, y]) => y > 45)
        .filter((pixel) => shadowed.colour(pixel)[0] < lit.colour(pixel)[0] - 25)
        .map(([x]) => x);
      expect(Math.max(...xs) - Math.min(...xs), caption).toBeGreaterThan(160 / 5);
    }
    await page.close();
  });
});
