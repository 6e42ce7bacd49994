import { readFile } from 'node:fs/promises';
import { zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bytesOf, cubeObj } from '../fixtures';
import { levelNamed } from '../levels';
import { apply, capture, click, screenshot, stateOf, useBrowser } from './support/page';

const { open } = useBrowser();
const viewport = { width: 900, height: 500 };
const captionOf = (page) => page.locator('#tour .caption').textContent();

async function saved(page, buttonName) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: buttonName, exact: true }).click(),
  ]);
  return readFile(await download.path());
}

describe('with a clicker', () => {
  let page;
  let steps;
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  beforeAll(async () => {
    steps = await levelNamed('jet').tour();
    page = await open('#/jet?time=0&largeText=true', {
      viewport: { width: 560, height: 440 },
      reducedMotion: 'reduce',
    });
  });
  afterAll(() => page.close());

  test('the tour asks before it reveals, and finds the way back', async () => {
    await press('PageDown');
    expect(await captionOf(page)).toBe(steps[0].say);
    await press('Space');
    expect(await captionOf(page)).toBe(`Predict: ${steps[1].ask}`);
    expect((await stateOf(page)).options).toMatchObject({ shadow: 'none', shadowDepth: 'ordered' });
    await press('PageDown');
    const revealed = await stateOf(page);
    expect([await captionOf(page), revealed.options.shadowDepth]).toEqual([steps[1].say, 'naive']);
    expect(await page.evaluate(() => lustro.locate('row:shadowDepth'))).not.toBeNull();

    await page.keyboard.down('KeyD');
    await page.getByText('Back to this step').waitFor();
    await page.keyboard.up('KeyD');
    await press('Home');
    await expect.poll(() => stateOf(page)).toEqual(revealed);
  });
  test.each(['b', '.'])('"%s" blanks the screen and changes nothing, and the next key brings it back', async (key) => {
    const before = await stateOf(page);
    await press(key);
    expect(Math.max(...(await screenshot(page)).average([[20, 20], [280, 150], [30, 400]]))).toBe(0); // prettier-ignore
    await press(key === 'b' ? 'b' : 'PageDown');
    expect(Math.max(...(await screenshot(page)).colour([100, 150]))).toBeGreaterThan(60);
    expect(await stateOf(page)).toEqual(before);
  });
  test('a step shows a pass and its buffer, and a reload keeps the step and the large text', async () => {
    await press('PageDown', 'PageDown');
    await expect.poll(() => page.url()).toMatch(/pass=draw-the-shadows&buffer=stencil&tour=circuit,4&largeText=true/);
    await page.reload();
    expect(await captionOf(page)).toBe(steps[3].say);
    await apply(page, {});
    expect(await page.evaluate(() => lustro.stats().passes.at(-1))).toBe('Draw the shadows');
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).fontSize)).toBe('20px');
    expect(await page.locator('#passes').count()).toBe(0);
  });
  test('Esc leaves the tour, and Page Down resumes it', async () => {
    await press('Escape');
    expect([await page.locator('#tour').count(), (await stateOf(page)).pass]).toEqual([0, '']);
    await press('PageDown');
    expect(await captionOf(page)).toBe(steps[3].say);
  });
  test('the stepper gives the step’s pass back, and does not take the clicker from the tour', async () => {
    const step = await stateOf(page);
    await press('u');
    await page.locator('#passes').getByRole('button', { name: '1. Mark the ground' }).click();
    await page.getByText('Step 1 of 5: Mark the ground').waitFor();
    await press('Escape');
    await expect.poll(() => stateOf(page)).toEqual(step);
    await press('u');
    await page.locator('#passes').waitFor();
    await press('PageUp');
    expect([await captionOf(page), await page.locator('#passes').count()]).toEqual([steps[2].say, 0]);
  });
  test('the last step offers the lesson’s link, and the next press starts the next lesson', async () => {
    await apply(page, { tour: 'circuit,8' });
    await expect.poll(() => page.getByLabel('Link to this lesson').inputValue()).toMatch(/#\/jet\?tour=circuit$/);
    await press('PageDown');
    expect((await stateOf(page)).tour).toBe('close,1');
  });
});

test('steps are recorded across levels, reordered, kept over a reload, saved and opened', async () => {
  const page = await open('#/jet?time=0', { viewport });
  await click(page, 'tool', 'recorder');
  await page.keyboard.press('u');
  await page.getByText('Step 1 of 5').waitFor();
  await page.getByText('Record this picture').click();
  await page.locator('#passes').getByRole('button', { name: 'Close' }).click();
  await page.getByLabel('Step 1 caption').fill('<img src=x> first');
  await apply(page, { level: 'gallery', playing: false });
  await page.getByText('Record this picture').click();
  await page.getByLabel('Step 2 caption').fill('second');
  await page.getByLabel('Move down step 1').click();

  await page.reload();
  await page.evaluate(() => lustro.ready);
  await click(page, 'tool', 'recorder');
  const buffer = await saved(page, 'Save');
  expect(JSON.parse(buffer)).toMatchObject({
    version: 1,
    steps: [
      { link: expect.stringMatching(/^#\/gallery/), caption: 'second' },
      {
        link: expect.stringMatching(/^#\/jet\?pass=draw-and-mark-the-ground&buffer=stencil/),
        caption: '<img src=x> first',
      },
    ],
  });
  await page.getByLabel('Delete step 2').click();
  await page
    .locator('#recorder input[type=file]')
    .setInputFiles({ name: 'Tour.JSON', mimeType: 'application/json', buffer });
  await page.getByLabel('Step 2 caption').waitFor();
  await page.locator('#recorder').getByRole('button', { name: 'Play' }).click();
  await page.locator('#tour').waitFor();
  await page.keyboard.press('PageDown');
  expect([await captionOf(page), (await stateOf(page)).level]).toEqual(['<img src=x> first', 'jet']);
  await page.close();
});

test('the link is copied, the picture is saved, and the screen is filled', async () => {
  const page = await open('#/jet?shadow=soft&time=0', { viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  await click(page, 'tool', 'present');
  await page.getByText('Copy the link').click();
  await page.getByText('Copied.').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await page.getByLabel('Picture size').selectOption('1280×720');
  const { data, ...size } = PNG.sync.read(await saved(page, 'Save as PNG'));
  expect(size).toMatchObject({ width: 1280, height: 720 });
  // The jet is as large as on the screen. In the wide view, its blue paint covers less than 1% of the picture.
  const blue = data.filter((value, i) => i % 4 === 2 && value > data[i - 2] + 100 && value > data[i - 1] + 70);
  expect(blue.length / (1280 * 720)).toBeGreaterThan(0.02);
  await page.locator('#present').getByText('Full screen, with large text').click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.close();
});

test('a dropped zip loads, and its up axis can be turned', async () => {
  const own = await open('#/jet?time=0', { viewport: { width: 800, height: 450 } });
  const size = { width: 160, height: 100 };
  const tall = cubeObj().replace(/^(v \S+) 1.5/gm, '$1 6');
  await own.evaluate(
    (bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], 'tower.zip'));
      document
        .querySelector('canvas')
        .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...zipSync({ 'tower/tower.obj': bytesOf(tall) })],
  );
  await own.getByText('12 triangles').waitFor();
  const upright = await capture(own, size);
  await own.getByLabel('Up axis').selectOption('z');
  expect((await capture(own, size)).difference(upright)).toBeGreaterThan(0.3);
  await own.close();
});
