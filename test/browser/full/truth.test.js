import { beforeAll, describe, expect, test } from 'vitest';
import { levelNamed } from '../../levels';
import { animationFrames, apply, capture, useBrowser } from '../support/page';

const { open } = useBrowser();
let page;
beforeAll(async () => void (page = await open('#/jet?time=0', { viewport: { width: 96, height: 60 } })));

/** The mean ΔE from the ray-traced picture, for each of several sets of options. */
async function errors(level, common, choices, { size = { width: 128, height: 80 }, camera } = {}) {
  const shoot = async (options) => {
    await apply(page, { level, playing: false, options: { ...common, ...options }, camera });
    return capture(page, size);
  };
  const truth = await shoot({ renderer: 'traced' });
  const found = [];
  for (const options of choices) found.push((await shoot(options)).difference(truth));
  return found;
}

describe('on plain surfaces the two renderers agree to a mean ΔE below 2', () => {
  test.each([
    ['jet', { shadow: 'map' }, levelNamed('jet').exhibits[0].camera],
    ['pool', {}, { position: [4, 1.85, -2], target: [8, 1.7, 0] }],
    ['diamond', {}, { position: [-1.5, 1.65, 0], target: [-6, 1.6, 3] }],
    ['ninja', { mirror: 'none' }, { position: [0, 1.65, -3.8], target: [0.5, 1.8, -7] }],
  ])('in %s', async (level, options, camera) =>
    expect((await errors(level, options, [{}], { camera, size: { width: 320, height: 200 } }))[0]).toBeLessThan(2),
  );
});

test('a diagram stays hidden behind a shape that only the ray tracer knows', async () => {
  await apply(page, { level: 'gallery', playing: false, options: { renderer: 'traced' } });
  const picture = await capture(page, { width: 128, height: 72 });
  // The sculpture is red, and the colour exhibit's green screen stands far behind it.
  const sculpture = picture.around(levelNamed('gallery').exhibits[0].centre, 0.42);
  expect(sculpture.filter((pixel) => picture.colour(pixel)[1] > picture.colour(pixel)[0] + 30)).toEqual([]);
});

test('an area light’s penumbra is the one that the soft shadow draws', async () => {
  const [options, camera] = [{ shadow: 'soft', lightSize: 4 }, { position: [6, 6, -22], target: [6, 0, -10] }]; // prettier-ignore
  const [soft, hard] = await errors('jet', options, [{}, { shadow: 'projected' }], { camera });
  expect(soft).toBeLessThan(0.65 * hard);
});

test('the traced picture starts coarse, stops when it has converged, and starts again on movement', async () => {
  const stats = () => page.evaluate(() => lustro.stats());
  await apply(page, { level: 'jet', playing: false });
  for (const x of [0, 1]) {
    const first = await page.evaluate(async (shift) => {
      await lustro.apply({
        options: { renderer: 'traced' },
        camera: { position: [shift, 20, -40], target: [0, 0, 0] },
      });
      return lustro.stats();
    }, x);
    expect(first.passes).toContain('Start again');
    const drawsMore = async () => {
      const { frames } = await stats();
      await page.evaluate(() => lustro.apply({}));
      await animationFrames(page, 5);
      return (await stats()).frames > frames;
    };
    await expect.poll(drawsMore).toBe(false);
    expect((await stats()).frames).toBeGreaterThan(first.frames);
  }
});
