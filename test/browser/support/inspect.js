import { expect } from 'vitest';
import { levelNamed } from '../../levels';
import { apply, capture } from './page';

/** Odd, so that one pixel lies in the very middle. */
export const VIEWPORT = { width: 81, height: 51 };
export const MIDDLE = [40, 25];

export const inspect = (page, x = 0.5, y = 0.5) => page.evaluate((point) => lustro.inspect(...point), [x, y]);
export const bytesOf = ({ pixel }) => pixel.map((x) => Math.round(255 * Math.min(Math.max(x, 0), 1)));

export function expectNear(actual, expected, tolerance = 1e-3) {
  const [all, wanted] = [actual, expected].map((each) => [each].flat(2));
  expect(all, `${all} against ${wanted}`).toHaveLength(wanted.length);
  all.forEach((x, i) => expect(Math.abs(x - wanted[i]), `${all} against ${wanted}`).toBeLessThanOrEqual(tolerance));
}

/** Stands at an exhibit's viewpoint, and looks straight at a point. */
export async function aim(page, level, exhibit, target, options = {}, change = {}) {
  const { camera, time, arrival } = levelNamed(level).exhibits.find(({ id }) => id === exhibit);
  const aimed = { position: camera.position, target: target ?? camera.target };
  await apply(page, {
    level,
    exhibit,
    camera: aimed,
    time,
    playing: false,
    options: { ...arrival, ...options },
    ...change,
  });
  return aimed;
}

/** Inspects a pixel, and checks that the working ends in what the picture has there. */
export async function inspectAsDrawn(page, [x, y] = MIDDLE, tolerance = 1) {
  const picture = await capture(page);
  const found = await inspect(page, (x + 0.5) / picture.width, (y + 0.5) / picture.height);
  expectNear(bytesOf(found.values), picture.colour([x, y]), tolerance);
  return { ...found, picture };
}

/** The probe's sheet, once it has its numbers. */
export async function sheetText(page) {
  await page
    .locator('#probe section[aria-label="Working"]:not([inert]) .formula')
    .first()
    .waitFor({ state: 'attached' });
  return page.locator('#probe').textContent();
}
