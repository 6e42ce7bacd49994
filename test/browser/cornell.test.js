import { describe, expect, test } from 'vitest';
import { SCANNER, VOLUME } from '../../levels/cornell/layout';
import { flightsOf, forwardNotes, FORWARD } from '../../levels/cornell/rays';
import { levelNamed } from '../levels';
import { animationFrames, apply, useLevel } from './support/page';
import { brightness, deltaE, mean } from './support/picture';

const level = levelNamed('cornell');
const lab = useLevel(level, { width: 240, height: 150 });
const box = (options, change) => lab.shoot('box', options, change);

describe('in the box', () => {
  const [BY_RED, BY_GREEN, CEILING] = [[2.55, 0, 0.5], [-2.5, 0, 1], [-1.6, 5.488, 1.2]]; // prettier-ignore
  const redness = (picture, point) => (([r, g]) => r - g)(picture.at(point, 1.2));

  test.each([
    ['direct', false],
    ['whitted', false],
    ['radiosity', true],
    ['path', true],
  ])('under "%s" light the red wall tints the floor: %s', async (illumination, tints) => {
    const picture = await box({ illumination, rayDepth: 3 }, { size: { width: 120, height: 90 } });
    const tint = redness(picture, BY_RED) - redness(picture, BY_GREEN);
    if (tints) expect(tint).toBeGreaterThan(12);
    else expect(Math.abs(tint)).toBeLessThan(3);
  });

  test('light spreads bounce by bounce: the lamp, then the floor, then the ceiling', async () => {
    const lit = async (iterations) => {
      const picture = await box({ iterations });
      return [BY_GREEN, CEILING].map((point) => brightness(picture.at(point, 1.2)) > 30);
    };
    expect([await lit(0), await lit(1), await lit(2)]).toEqual([[false, false], [true, false], [true, true]]); // prettier-ignore
  });
  test('a patch is one colour unless it is interpolated', async () => {
    const across = async (interpolate) => {
      const picture = await box({ patches: '4', interpolate });
      return deltaE(picture.at([-2.6, 4.3, 5.592]), picture.at([-1.55, 5.3, 5.592]));
    };
    expect(await across(false)).toBeLessThan(1);
    expect(await across(true)).toBeGreaterThan(2);
  });
  test('the mirror needs a ray depth of 1, and the glass 2', async () => {
    const lit = async (rayDepth) => {
      const picture = await box({ illumination: 'whitted', rayDepth });
      return [[-1.45, 1.75, 3.1], [1.15, 0.7, 0.55]].map((point) => brightness(picture.at(point, 1.2)) > 70); // prettier-ignore
    };
    expect([await lit(0), await lit(1), await lit(2)]).toEqual([[false, false], [true, false], [true, true]]); // prettier-ignore
  });
  test('the mirror ball’s outline has no dark specks', async () => {
    const camera = { position: [-1, 1.65, 1], target: [-1, 1.7, 3.7] };
    const picture = await box({}, { camera, size: { width: 640, height: 480 } });
    const inside = new Set(picture.around([-1.45, 1, 3.7], 0.99).map(String));
    const rim = picture.around([-1.45, 1, 3.7], 1.01).filter((pixel) => !inside.has(String(pixel)) && pixel[1] < 250);
    const light = (x, y) => brightness(picture.colour([x, y]));
    const dips = rim.map(([x, y]) => Math.min(light(x, y - 2), light(x, y + 2)) - light(x, y));
    expect(dips.length).toBeGreaterThan(300);
    expect(Math.max(...dips)).toBeLessThan(10);
  });
  test('only Whitted’s shadow rays darken the floor beside the mirror ball', async () => {
    const shadow = [-2.2, 0, 3.6];
    expect(brightness((await box({ illumination: 'whitted' })).at(shadow))).toBeLessThan(
      brightness((await box({ illumination: 'direct' })).at(shadow)) - 30,
    );
  });
  test('few of the lamp’s rays reach the eye, and the picture is only their dots', async () => {
    await flightsOf(6).whenDone;
    const arrived = Number(
      forwardNotes(6, level.exhibits[0].camera.position).labels[0].text.split(' ')[0].replace(',', ''),
    );
    expect(arrived).toBeGreaterThan(50);
    expect(arrived).toBeLessThan(0.01 * FORWARD.rays);
    const picture = await box({ illumination: 'forward' });
    const litShare = mean(
      picture.around([0, 2.7, 2.8], 2.5).map((pixel) => Number(brightness(picture.colour(pixel)) > 90)),
    );
    expect(litShare).toBeGreaterThan(0.01);
    expect(litShare).toBeLessThan(0.25);
  });
});

describe('the volume', () => {
  const head = (picture) => picture.around(SCANNER.point(VOLUME.at), 0.4);
  const volume = (options) => lab.shoot('volume', options);

  test('is the same head either way, and softer when splatted', async () => {
    const [cast, splatted] = [await volume({}), await volume({ volume: 'splat' })];
    expect(deltaE(cast.average(head(cast)), splatted.average(head(cast)))).toBeLessThan(8);
    expect(splatted.detail(head(cast))).toBeLessThan(0.8 * cast.detail(head(cast)));
  });
  test('shows skin, bone or nothing as the transfer function says', async () => {
    const colour = async (threshold) =>
      ((picture) => picture.average(head(picture)))(await volume({ threshold, haze: 0 }));
    const [skin, bone, little] = [await colour(0.2), await colour(0.55), await colour(0.9)];
    expect(skin[0] - skin[2]).toBeGreaterThan(bone[0] - bone[2] + 40);
    expect(brightness(little)).toBeLessThan(brightness(bone) / 2);
  });
});

test('form factors show their progress, and leaving the level stops the worker and the drawing', async () => {
  const { page } = lab;
  await apply(page, { level: 'jet', playing: false });
  await page.setViewportSize({ width: 400, height: 640 });
  await apply(page, { level: 'cornell', playing: false, options: { patches: '32' } });
  expect(await page.evaluate(() => lustro.locate('progress'))).not.toBeNull();
  await expect.poll(() => page.workers().length).toBe(1);
  await apply(page, { level: 'jet', playing: false });
  await expect.poll(() => page.workers().length).toBe(0);
  const frames = () => page.evaluate(() => lustro.stats().frames);
  const before = await frames();
  await animationFrames(page, 10);
  expect(await frames()).toBe(before);
});
