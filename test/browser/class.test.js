import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { writeSingleFile } from '../../scripts/single-file';
import { cubeGlb } from '../fixtures';
import { levelNamed, levels } from '../levels';
import { load } from './support/files';
import { animationFrames, apply, capture, click, stateOf, useBrowser } from './support/page';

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

test('the camera glides to a step', async () => {
  const page = await open('#/jet?time=0&camera=9,9,-30,0,2,0');
  const { position } = levelNamed('jet').exhibits[0].camera;
  await page.evaluate(() => {
    window.path = new Set();
    const note = () => (window.path.add(`${lustro.state().camera.position}`), requestAnimationFrame(note));
    note();
  });
  await page.keyboard.press('y');
  await expect.poll(async () => (await stateOf(page)).camera.position).toEqual(position);
  expect(await page.evaluate(() => window.path.size)).toBeGreaterThan(2);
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

test('an embedded page has the panel and no menu, and holds still for reduced motion', async () => {
  const page = await open('?embed#/jet', { viewport, reducedMotion: 'reduce' });
  await animationFrames(page);
  expect(await page.evaluate(() => [!!lustro.locate('shadow', 'soft'), !!lustro.locate('level', 'pool')])).toEqual([
    true,
    false,
  ]);
  expect((await stateOf(page)).playing).toBe(false);
  await page.close();
});

test('a screen reader reaches every option', async () => {
  const page = await open('#/jet?time=0');
  const { exhibits, options } = levelNamed('jet');
  await page.getByRole('combobox', { name: 'Shadow', exact: true }).selectOption('soft', { force: true });
  expect((await stateOf(page)).options.shadow).toBe('soft');
  const reached = new Set();
  for (const { title } of exhibits) {
    await page.getByRole('combobox', { name: 'Exhibit' }).selectOption(title, { force: true });
    await animationFrames(page);
    for (const label of await page.locator('#accessible label[for^=accessible-option]').all())
      reached.add((await label.getAttribute('for')).replace('accessible-option-', ''));
  }
  expect([...reached].sort()).toEqual(Object.keys(options).sort());
  await page.close();
});

test('lustro.html alone runs every level, the tools and a Draco model over file://', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'lustro stick '));
  await writeSingleFile(folder);
  const url = pathToFileURL(join(folder, 'lustro.html')).href;
  const page = await open('#/cornell?time=0', { url, offline: true });
  for (const { id } of levels.toReversed()) {
    await apply(page, { level: id, playing: false });
    const picture = await capture(page);
    expect(picture.variance(picture.pixels()), id).toBeGreaterThan(100);
  }
  expect(await load(page, { 'a.glb': await cubeGlb({ compression: 'draco' }) })).toMatchObject({ triangles: 12 });
  await page.keyboard.press('e');
  await page.locator('.cm-content').waitFor({ state: 'attached' });
  expect(page.requested.filter((each) => !/^(data|blob):/.test(each))).toEqual([url]);
  await page.close();
  await rm(folder, { recursive: true });
});
