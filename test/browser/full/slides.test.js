// What a lecturer can put on a slide.
import { expect, test } from 'vitest';
import { STATIONS } from '../../../levels/gallery/layout';
import { aim, inspect, sheetText, VIEWPORT } from '../support/inspect';
import { apply, click, fastestRenderer, screenshot, stateOf, useBrowser } from '../support/page';

const { open } = useBrowser(fastestRenderer());
const isRing = ([r, g, b]) => r > 200 && g < 130 && b > 170;
const locate = (page, id) => page.evaluate((each) => lustro.locate(each)?.toJSON(), id);

test('a recorded step keeps its ring and its formula, also after a reload', async () => {
  const page = await open('#/jet?time=0&exhibit=close', { viewport: { width: 1000, height: 400 } });
  const ringPixels = async () => {
    await apply(page, {});
    const picture = await screenshot(page, await page.locator('#view').boundingBox());
    return picture.pixels().filter((pixel) => isRing(picture.colour(pixel))).length;
  };
  await click(page, 'tool', 'recorder');
  await page.getByRole('button', { name: 'Ring a place' }).click();
  expect(await ringPixels()).toBe(0);
  await page.mouse.click(450, 300);
  await page.getByRole('button', { name: 'Larger' }).click();
  expect(await ringPixels()).toBeGreaterThan(100);
  const { mark } = await stateOf(page);
  expect(mark[1]).toBeCloseTo(0, 1);
  await click(page, 'tool', 'formula');
  const matrix = page.locator('#formula mtable').first();
  expect(await matrix.evaluate((each) => parseFloat(getComputedStyle(each).borderLeftWidth))).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Record this picture' }).click();
  await page.getByLabel('Step 1 caption').fill('The matrix');
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await page.waitForURL(/tour=recorded/);

  await page.reload();
  await page.locator('#formula', { hasText: 'Planar projected shadow' }).waitFor();
  expect(await stateOf(page)).toMatchObject({ mark, formula: 'shadow' });
  expect(await ringPixels()).toBeGreaterThan(100);
  await page.getByRole('button', { name: 'End the tour' }).click();
  await page.locator('#formula').waitFor({ state: 'detached' });
  expect(await ringPixels()).toBe(0);
  await page.close();
});

test('a clicker opens and closes a working and a formula, and a question has no panel', async () => {
  const page = await open('#/cornell?tour=tree,1', { viewport: { width: 730, height: 330 }, reducedMotion: 'reduce' });
  const press = async (key, tour) => {
    await page.keyboard.press(key);
    await expect.poll(async () => (await stateOf(page)).tour).toBe(tour);
    await apply(page, {});
  };
  await page.locator('#tour').waitFor();
  expect(await locate(page, 'illumination')).toBeTruthy();
  await press('PageDown', 'tree,2,predict');
  expect(await locate(page, 'illumination')).toBeFalsy();
  await press('PageDown', 'tree,2');
  expect(await sheetText(page)).toContain('The ray tree');
  await press('PageDown', 'tree,3');
  await page.locator('#probe').waitFor({ state: 'detached' });
  await apply(page, { tour: 'box,4' });
  await page.locator('#formula', { hasText: 'Radiosity' }).waitFor();
  await press('PageUp', 'box,3');
  await page.locator('#formula').waitFor({ state: 'detached' });
  await page.close();
});

test('drawn front to back, the far pane fails the depth test where the near one covers it', async () => {
  const page = await open('#/gallery?time=0', { viewport: VIEWPORT });
  const panesAt = async (paneOrder) => {
    await aim(page, 'gallery', 'pane', STATIONS.pane.point([-0.15, 0.95, 0.9]), { paneOrder });
    return (await inspect(page)).history
      .filter(({ pass }) => pass.includes('pane'))
      .map(({ pass, outcome }) => `${pass}: ${outcome}`);
  };
  expect(await panesAt('backToFront')).toEqual(['blend-the-second-pane: drawn', 'blend-the-pane: drawn']);
  expect(await panesAt('frontToBack')).toEqual(['blend-the-pane: drawn', 'blend-the-second-pane: depth']);
  await page.close();
});
