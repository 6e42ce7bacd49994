import { readFile } from 'node:fs/promises';
import { zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { bytesOf, cubeObj } from '../fixtures';
import { levelNamed } from '../levels';
import { apply, capture, click, stateOf, useBrowser } from './support/page';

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

test('a clicker runs the tour, asks before it reveals, and finds the way back', async () => {
  const steps = await levelNamed('ninja').tour();
  const page = await open('#/ninja?time=0', { viewport: { width: 480, height: 400 }, reducedMotion: 'reduce' });
  await page.keyboard.press('PageDown');
  expect(await captionOf(page)).toBe(steps[0].say);
  expect((await stateOf(page)).playing).toBe(false);
  await page.keyboard.press('Space');
  await page.keyboard.press('PageDown');
  expect(await captionOf(page)).toBe(`Predict: ${steps[2].ask}`);
  expect((await stateOf(page)).options.capture).toBe('dynamic');
  await page.keyboard.press('PageDown');
  const revealed = await stateOf(page);
  expect([await captionOf(page), revealed.options.capture]).toEqual([steps[2].say, 'static']);

  await page.keyboard.down('KeyD');
  await page.getByText('Back to this step').waitFor();
  await page.keyboard.up('KeyD');
  await page.keyboard.press('Home');
  await expect.poll(() => stateOf(page)).toEqual(revealed);
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageUp');
  expect(await captionOf(page)).toBe(steps[1].say);
  await page.close();
});

test('steps are recorded across levels, reordered, kept over a reload, saved and opened', async () => {
  const page = await open('#/jet?time=0', { viewport });
  await click(page, 'tool', 'recorder');
  await page.getByText('Record this picture').click();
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
      { link: expect.stringMatching(/^#\/jet/), caption: '<img src=x> first' },
    ],
  });
  await page.getByLabel('Delete step 2').click();
  await page
    .locator('#recorder input[type=file]')
    .setInputFiles({ name: 'Tour.JSON', mimeType: 'application/json', buffer });
  await page.getByLabel('Step 2 caption').waitFor();
  await page.locator('#recorder').getByRole('button', { name: 'Play' }).click();
  await page.keyboard.press('PageDown');
  expect([await captionOf(page), (await stateOf(page)).level]).toEqual(['<img src=x> first', 'jet']);
  await page.close();
});

test('the link is copied, the picture is saved, and the screen is filled', async () => {
  const page = await open('#/jet?shadow=soft&time=0', { viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  await click(page, 'tool', 'present');
  await page.getByText('Copy the link').click();
  await page.getByText('The link is copied.').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  await page.getByLabel('Picture size').selectOption('1280×720');
  expect(PNG.sync.read(await saved(page, 'Save as PNG'))).toMatchObject({ width: 1280, height: 720 });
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
