import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/optics/random';
import { valuesOf } from '../../../src/state/options';
import { levels } from '../../levels';
import { hideExtensions, watchForNaN } from '../support/ledger';
import { animationFrames, apply, stateOf, useBrowser } from '../support/page';

const { open } = useBrowser();
const STEPS = Number(process.env.WALK_STEPS ?? 40);
const SEED = Number(process.env.WALK_SEED ?? 1);

/** A function that gives the next step: a change of state, or a `size` for the canvas. */
function wanderer(level, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const near = (point, metres) => point.map((value) => value + metres * (2 * random() - 1));
  function setting() {
    const [id, option] = pick(Object.entries(level.options));
    if (option.kind !== 'range') return { [id]: pick(valuesOf(option)) };
    const { min, max, step } = option;
    return { [id]: pick([min, max, option.default, min + step * Math.floor((random() * (max - min)) / step)]) };
  }
  function anyCamera() {
    const { position, target } = pick(level.exhibits).camera;
    const eye = near(pick([position, target, [0, 0, 0]]), pick([0, 1, 10, 300]));
    return { position: eye, target: pick([near(target, 2), [eye[0], eye[1] + pick([-1, 1]), eye[2]]]) };
  }
  const moves = [
    [1, () => ({ level: (level = pick(levels)).id, playing: false })],
    [12, () => ({ options: setting() })],
    [2, () => ({ versus: setting(), view: pick(['split', 'difference']), divider: pick([0, 1, random()]) })],
    [2, () => ({ view: 'single', options: { renderer: 'raster' } })],
    [2, () => ({ time: pick([0, -3, 1e6, 30 * random()]) })],
    [2, () => ({ camera: pick(level.exhibits).camera })],
    [3, () => ({ camera: anyCamera() })],
    [2, () => ({ size: [pick([0, 1, 3, 47, 64, 120]), pick([0, 1, 2, 33, 40, 120])] })],
  ].flatMap(([weight, move]) => Array(weight).fill(move));
  return () => pick(moves)();
}

test(`a random walk of ${STEPS} steps gives no error and no NaN`, { timeout: 6000 * STEPS }, async () => {
  const page = await open('#/jet?time=0', {
    viewport: { width: 120, height: 120 },
    async before(fresh) {
      await fresh.addInitScript(watchForNaN);
      // Half floats overflow where whole ones do not.
      await fresh.addInitScript(hideExtensions, 'debug_renderer_info');
    },
  });
  const next = wanderer(
    levels.find(({ id }) => id === 'jet'),
    seededRandom(SEED),
  );
  // A browser's window cannot shrink to nothing, but the frame in a slide can.
  const resize = ([x, y]) => (document.getElementById('stage').style.cssText = `flex:none;width:${x}px;height:${y}px`);
  const faults = [];
  let pictures = 0;
  for (let step = 1; step <= STEPS; step++) {
    const { size, ...change } = next();
    if (size) await page.evaluate(resize, size).then(() => animationFrames(page, 2));
    await apply(page, change);
    const { counts, glError, notices } = await page.evaluate(() => ({
      counts: window.notNumbers.splice(0),
      glError: document.querySelector('canvas').getContext('webgl2').getError(),
      notices: [...document.querySelectorAll('.notice')].map((notice) => (notice.remove(), notice.textContent)),
    }));
    pictures += counts.length;
    if (step % 500 === 0) console.log(`${step} steps, ${faults.length} faults`);
    if (!counts.some(Boolean) && !glError && !notices.length) continue;
    faults.push(JSON.stringify({ step, size, counts, glError, notices, state: await stateOf(page) }));
    console.log(faults.at(-1));
  }
  expect(faults).toEqual([]);
  expect(pictures).toBeGreaterThan(STEPS / 2);
  await page.close();
});
