// A clicker cannot derail a lesson.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseLink } from '../../../src/state/link';
import { lessonsOf } from '../../../src/tools/tour/lessons';
import { slidesOf } from '../../../src/tools/tour/slides';
import { levelNamed, levels } from '../../levels';
import { animationFrames, apply, click, stateOf, fastestRenderer, useBrowser } from '../support/page';

const { open } = useBrowser(fastestRenderer());
const still = { reducedMotion: 'reduce' };
const captionOf = (page) => page.locator('#tour .caption').textContent();
const slidesIn = async (level) =>
  lessonsOf(level, await level.tour()).flatMap((lesson) => slidesOf(levels, lesson.id, lesson));

test.each([
  ['jet', 'circuit,3', 1],
  ['jet', undefined, 2],
  ['gallery', 'shading,2', 3],
])('no sequence of its keys loses the place or changes a picture: %s, from %s', async (id, start, seed) => {
  const slides = await slidesIn(levelNamed(id));
  let index = start ? slides.findIndex(({ position }) => position === start) : slides.length - 1;
  let [isTouring, isBlank] = [true, false];
  const page = await open(`#/${id}?tour=${slides[index].position}`, {
    ...still,
    viewport: { width: 700, height: 260 },
  });
  await page.locator('#tour').waitFor();
  const keys = fc.sample(fc.constantFrom('PageDown', 'PageDown', 'PageUp', 'b', 'Escape', 'Escape', 'F5'), {
    seed,
    numRuns: 45,
  });
  let left;
  for (const [i, key] of keys.entries()) {
    const by = { PageDown: 1, PageUp: -1 }[key];
    if (key === 'F5') await page.reload().then(() => page.locator('#view:focus').waitFor());
    else await page.keyboard.press(key);
    if (isBlank || key === 'b') isBlank = key === 'b' && !isBlank;
    else if (key === 'Escape') isTouring = false;
    else if (by && !isTouring) isTouring = true;
    else if (by && slides[index + by]) index += by;

    const so = keys.slice(0, i + 1).join(' ');
    await page.locator('#tour').waitFor({ state: isTouring ? 'attached' : 'detached' });
    await animationFrames(page);
    const state = await stateOf(page);
    const { position, text, state: wanted } = slides[index];
    expect(await page.locator('body.blank').count(), so).toBe(Number(isBlank));
    if (isTouring) {
      expect(await captionOf(page), so).toContain(text);
      expect(state, so).toEqual({ ...wanted, tour: position, playing: false });
    } else expect(state, so).toEqual((left ??= state));
    if (isTouring) left = undefined;
  }
  await page.close();
});

test('the link of the step on show, followed again, shows that step; its field does not take the clicker', async () => {
  const page = await open('#/cornell?tour=box,1', { ...still, viewport: { width: 700, height: 260 } });
  await page.locator('#tour').waitFor();
  const step = await stateOf(page);
  expect(step.options).not.toEqual(parseLink(levels, '#/cornell').state.options);
  await page.evaluate(() => (location.hash = '#/cornell?tour=box,1'));
  await animationFrames(page);
  expect(await stateOf(page)).toEqual(step);

  await page.evaluate(() => (location.hash = '#/jet?tour=circuit,8'));
  await page.getByRole('button', { name: 'Copy the link' }).click();
  await page.getByLabel('Link to this lesson').click();
  await page.keyboard.press('PageDown');
  expect((await stateOf(page)).tour).toBe('close,1');
  await page.close();
});

test('with the stepper open, Go and Play show what was recorded', async () => {
  const page = await open('#/gallery?time=0', { ...still, viewport: { width: 900, height: 500 } });
  await click(page, 'tool', 'recorder');
  const record = async (number) => {
    await page.getByText('Record this picture').click();
    await page.getByLabel(`Step ${number} caption`).fill(`caption ${number}`);
    return stateOf(page);
  };
  const first = await record(1);
  await apply(page, { level: 'jet' });
  await record(2);
  for (const name of ['Go to step 1', 'Play']) {
    await apply(page, { level: 'jet', pass: 'draw-the-shadows' });
    await page.getByText('Step 2 of 5').waitFor();
    await page.locator('#recorder').getByRole('button', { name }).click();
    await page.locator('#passes').waitFor({ state: 'detached' });
    await apply(page, {});
    expect({ ...(await stateOf(page)), tour: '' }).toEqual(first);
  }
  await page.keyboard.press('PageDown');
  expect(await captionOf(page)).toBe('caption 2');
  await page.close();
});

test('while Check this computer runs, each caption has its picture', async () => {
  const page = await open('#/jet?time=0', { ...still, viewport: { width: 900, height: 400 } });
  await click(page, 'tool', 'check');
  await page.getByText(/^Ninja: /).waitFor();
  const frames = () => page.evaluate(() => lustro.stats().passes.at(-1));
  await page.evaluate(() => (location.hash = '#/jet?tour=circuit,4'));
  await expect.poll(frames, { timeout: 30_000 }).toBe('Draw the shadows');
  await page.evaluate(() => (location.hash = '#/gallery'));
  await page.getByText(/^Diamond: /).waitFor();
  await page.close();
});
