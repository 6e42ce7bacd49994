// What the pointer does to the world, and what a door shows.
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { signFoot } from '../../../src/level/sign';
import { transformPoint } from '../../../src/optics/mat4';
import { levelNamed } from '../../levels';
import { apply, capture, stateOf, useBrowser } from '../support/page';
import { deltaE } from '../support/picture';

const { open } = useBrowser();
const viewport = { width: 200, height: 120 };

async function openBare(link, camera) {
  const page = await open(link, { viewport });
  await page.keyboard.press('h');
  await apply(page, { camera });
  return page;
}
async function drag(page, from, to, button = 'left') {
  await page.mouse.move(...from);
  await page.mouse.down({ button });
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up({ button });
}

test('dragging the stone turns it, and the other button looks around', async () => {
  const camera = { position: [0, 1.6, -2.4], target: [0, 1.55, 0] };
  const page = await openBare('#/diamond?time=0', camera);
  await drag(page, [100, 60], [130, 66]);
  const turned = await stateOf(page);
  expect([turned.camera, turned.options.gemTurn > 30, turned.options.gemTilt > 5]).toEqual([camera, true, true]);
  await drag(page, [100, 60], [130, 60], 'right');
  await expect.poll(async () => (await stateOf(page)).camera).not.toEqual(camera);
  expect((await stateOf(page)).options).toEqual(turned.options);
  await page.close();
});

test('the ball follows the pointer, and setting the time puts it back', async () => {
  const home = [-1.15, 0.12, -0.407];
  const page = await openBare('#/pool?time=0', { position: [-1.15, 1, -3.5], target: home });
  const before = await capture(page, viewport);
  const seenAt = async (y) => (await page.evaluate((at) => lustro.probe(0.5, at), y)).hit.object;
  await drag(page, [100, 60], [100, 18]);
  expect([await seenAt(0.15), await seenAt(0.5)]).toEqual(['ball', 'water']);
  await apply(page, { time: 0 });
  expect((await capture(page, viewport)).difference(before)).toBe(0);
  await page.close();
});

test('a finger drawn over the water leaves ripples along its way', async () => {
  const camera = { position: [1, 1.85, -4.6], target: [1, 0, -1.8] };
  const page = await openBare('#/pool?time=0&waveHeight=0', camera);
  const calm = await capture(page, viewport);
  await page.keyboard.press('p');
  await drag(page, [70, 60], [130, 60]);
  await page.keyboard.press('p');
  const rippled = await capture(page, viewport);
  expect(rippled.camera).toEqual(camera);
  const changeAt = (x, y) =>
    Math.max(
      ...rippled.differences(
        calm,
        calm.pixels(([i, j]) => Math.hypot(i - x, j - y) < 10),
      ),
    );
  for (const x of [90, 120]) expect(changeAt(x, 60)).toBeGreaterThan(10);
  expect(changeAt(185, 35)).toBeLessThan(2);
  await page.close();
});

test('a door shows the level that it leads to, the right way round', async () => {
  const foot = signFoot(levelNamed('ninja').doors.previous);
  const onDoor = (u, v) => transformPoint(foot, [1.2 * (u - 0.5), 2.2 * (1 - v), 0]);
  const page = await open('#/ninja?time=0', { viewport: { width: 16, height: 10 } });
  await apply(page, { camera: { position: transformPoint(foot, [0, 1.1, 2.6]), target: onDoor(0.5, 0.5) } });
  const picture = await capture(page, { width: 240, height: 180 });
  // A cell is 10 cm of the door, about as much as is averaged in the picture.
  const view = await sharp('levels/cornell/doorway.webp').resize(12, 22, { fit: 'fill' }).raw().toBuffer();
  const cells = { 'red wall': [0, 9], 'green wall': [11, 9], ceiling: [6, 5], floor: [6, 20] };
  for (const [name, [column, row]] of Object.entries(cells)) {
    const shown = picture.at(onDoor((column + 0.5) / 12, (row + 0.5) / 22), 3);
    expect(deltaE(shown, [...view.subarray(3 * (12 * row + column)).subarray(0, 3)]), name).toBeLessThan(20);
  }
  await page.close();
});

test('ripples are the same on both sides of a comparison, and drawing them does not move them on', async () => {
  const page = await openBare('#/pool?time=0&waveHeight=0', { position: [1, 1.85, -4.6], target: [1, 0, -1.8] });
  const calm = await capture(page, viewport);
  await page.mouse.click(100, 60);
  await page.keyboard.press('p');
  await expect.poll(async () => (await stateOf(page)).time).toBeGreaterThan(0.5);
  await page.keyboard.press('p');
  const rippled = await capture(page, viewport);
  expect(rippled.difference(calm)).toBeGreaterThan(0.5);
  // The right side has never drawn them, and starts from still water.
  await apply(page, { view: 'split', divider: 0, versus: { ior: 1.333 } });
  expect((await capture(page, viewport)).difference(rippled)).toBe(0);
  await apply(page, { versus: { waves: 'bump' } });
  const fresh = await page.evaluate((size) => lustro.compare(size), viewport);
  expect(fresh.mean).toBeCloseTo((await capture(page, viewport)).difference(rippled), 3);
  await page.close();
});
