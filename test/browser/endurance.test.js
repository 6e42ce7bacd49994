import { expect, test } from 'vitest';
import { seededRandom } from '../../src/optics/random';
import { valuesOf } from '../../src/state/options';
import { levels } from '../levels';
import { hideExtensions, keepLedger, watchForNaN } from './support/ledger';
import { animationFrames, apply, capture, stateOf, useBrowser } from './support/page';

const { open } = useBrowser();
const viewport = { width: 64, height: 40 };
const STEPS = Number(process.env.WALK_STEPS ?? 40);
const SEED = Number(process.env.WALK_SEED ?? 1);

test('fifty level switches leave no more than the first round did, and the last level asked for wins', async () => {
  const page = await open('#/jet?time=0', { viewport, before: (fresh) => fresh.addInitScript(keepLedger) });
  const ledger = () => page.evaluate(() => window.ledger());
  // Radiosity starts a worker, which is left running when the level goes.
  const visit = ({ id }) =>
    apply(page, { level: id, playing: false, options: id === 'ninja' ? { mapSize: '16' } : {} });
  for (const level of levels) await visit(level);
  await visit(levels[0]);
  const [picture, first] = [await capture(page), await ledger()];
  expect(
    Math.min(first.counts.textures, first.counts.buffers, first.counts.programs, first.counts.listeners),
  ).toBeGreaterThan(5);

  for (let i = 1; i <= 42; i++) await visit(levels[i % levels.length]);

  await page.evaluate(
    async (ids) => {
      const asked = [];
      for (const level of ids) {
        asked.push(lustro.apply({ level, playing: false, options: level === 'ninja' ? { mapSize: '16' } : {} }));
        await new Promise((resolve) => setTimeout(resolve, 30));
      }
      await Promise.all(asked);
    },
    levels.map(({ id }) => id).toReversed(),
  );
  expect((await stateOf(page)).level).toBe(levels[0].id);
  expect((await capture(page)).difference(picture)).toBe(0);
  await apply(page, { time: 5 });
  await expect.poll(async () => (await ledger()).counts.textures).toBeLessThanOrEqual(first.counts.textures);
  const last = await ledger();
  for (const [kind, count] of Object.entries(last.counts)) expect(count, kind).toBeLessThanOrEqual(first.counts[kind]);
  expect(last.gpuBytes).toBeLessThanOrEqual(first.gpuBytes);
  await page.close();
}, 400_000);

test(
  `a random walk of ${STEPS} steps gives no error and no NaN`,
  async () => {
    const random = seededRandom(SEED);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const page = await open('#/jet?time=0', {
      viewport: { width: 120, height: 120 },
      async before(fresh) {
        await fresh.addInitScript(watchForNaN);
        // Half floats overflow where whole ones do not.
        await fresh.addInitScript(hideExtensions, 'debug_renderer_info');
      },
    });
    let level = levels.find(({ id }) => id === 'jet');
    const setting = () => {
      const [id, option] = pick(Object.entries(level.options));
      if (option.kind !== 'range') return { [id]: pick(valuesOf(option)) };
      return {
        [id]: pick([option.min, option.max, option.default, option.min + random() * (option.max - option.min)]),
      };
    };
    const near = (point, metres) => point.map((value) => value + metres * (2 * random() - 1));
    const moves = [
    [1, () => ({ level: (level = pick(levels)).id, playing: false })],
    [12, () => ({ options: setting() })],
    [2, () => ({ versus: setting(), view: pick(['split', 'difference']), divider: pick([0, 1, random()]) })],
    [1, () => ({ view: 'single', options: { renderer: 'raster' } })],
    [2, () => ({ time: pick([0, -3, 1e6, 30 * random()]) })],
    [2, () => ({ camera: pick(level.exhibits).camera })],
    [3, () => {
      const { position, target } = pick(level.exhibits).camera;
      const eye = near(pick([position, target, [0, 0, 0]]), pick([0, 1, 10, 300]));
      return { camera: { position: eye, target: pick([near(target, 2), [eye[0], eye[1] + pick([-1, 1]), eye[2]]]) } };
    }],
    [2, () => ({ size: [pick([0, 1, 3, 47, 64, 120]), pick([0, 1, 2, 33, 40, 120])] })],
  ].flatMap(([weight, move]) => Array(weight).fill(move)); // prettier-ignore

    for (let step = 1; step <= STEPS; step++) {
      const { size, ...change } = pick(moves)();
      // A browser's window cannot shrink to nothing, but the frame in a slide can.
      if (size)
        await page.evaluate(
          ([x, y]) => (document.getElementById('stage').style.cssText = `flex:none;width:${x}px;height:${y}px`),
          size,
        );
      if (size) await animationFrames(page, 2);
      await apply(page, change);
      const found = await page.evaluate(() => ({
        notNumbers: window.linearLight.notNumbers,
        glError: document.querySelector('canvas').getContext('webgl2').getError(),
        notices: document.getElementById('notices').textContent,
      }));
      const where = `step ${step}: ${JSON.stringify(size ?? change)} in ${JSON.stringify(await stateOf(page))}`;
      expect(found, where).toEqual({ notNumbers: 0, glError: 0, notices: '' });
    }
    expect(await page.evaluate(() => window.linearLight.pictures)).toBeGreaterThan(STEPS / 2);
    await page.close();
  },
  6000 * STEPS,
);
