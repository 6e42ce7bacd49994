import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { writeSingleFile } from '../../../scripts/single-file';
import { cubeGlb } from '../../fixtures';
import { levelNamed, levels } from '../../levels';
import { load } from '../support/files';
import { animationFrames, apply, capture, fastestRenderer, stateOf, useBrowser } from '../support/page';

const { open } = useBrowser(fastestRenderer());
const viewport = { width: 900, height: 500 };

test('the camera glides to a step', async () => {
  const page = await open('#/jet?time=0&camera=9,9,-30,0,2,0');
  const { position } = levelNamed('jet').exhibits.find(({ id }) => id === 'close').camera;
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
