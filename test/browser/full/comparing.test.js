import { beforeAll, describe, expect, test } from 'vitest';
import { levelNamed } from '../../levels';
import { guiText, watchGuiText } from '../support/gui-text';
import {
  animationFrames,
  apply,
  capture,
  click,
  fastestRenderer,
  middleOf,
  screenshot,
  stateOf,
  useBrowser,
} from '../support/page';
import { deltaE, mean } from '../support/picture';

const { open } = useBrowser(fastestRenderer());
const SIZE = { width: 192, height: 108 };
let page;
beforeAll(async () => void (page = await open('#/jet?time=0.3', { viewport: { width: 32, height: 18 } })));
const show = (change) => apply(page, { level: 'jet', playing: false, ...change });
const call = (method, ...words) => page.evaluate(([name, rest]) => lustro[name](...rest), [method, words]);

describe('compare with an option', () => {
  test('measures only the pixels that the option can change', async () => {
    await show({ versus: { shadow: 'none' } });
    const [whole, part] = [await call('compare', SIZE), await call('compare', SIZE, { option: 'shadow' })];
    expect(part.coverage).toBeLessThan(0.1);
    // The sides differ nowhere else, so the sum is nearly the same.
    expect((part.mean * part.coverage) / whole.mean).toBeCloseTo(1, 1);
  });
  test('names the cause when it cannot', async () => {
    await show({ options: { shadow: 'none' } });
    await expect(call('compare', SIZE, { option: 'colour' })).rejects.toThrow(/"jet" has no option "colour"/);
    await expect(call('compare', SIZE, { option: 'shadowMask' })).rejects.toThrow(/changes no pixel/);
    await expect(call('rank', 'light')).rejects.toThrow(/"Light" does not choose a trick/);
  });
  // Each view has a drawing that changes with the option, and nothing else that does.
  test.each([
    ['the light’s ball', 'jet', 'shadowFilter', { shadow: 'map', lightSize: 8 }, [-6, 9, -16], [-6, 20, -7]],
    ['the diagram of a ray', 'cornell', 'rayDepth', { illumination: 'whitted' }, [0, 3, 2], [0, 5.5, 2.8]],
  ])('does not count %s', async (_, level, option, options, position, target) => {
    await show({ level, options, camera: { position, target } });
    await expect(call('compare', SIZE, { option })).rejects.toThrow(/changes no pixel/);
  });
});

test('beside the truth, a still rasterised side is supersampled, and so nearer to it', async () => {
  const size = { width: 96, height: 54 };
  const shoot = async (change) => (
    await show({ level: 'diamond', camera: { position: [-1.5, 1.65, 0], target: [-6, 0, 3] }, ...change }),
    capture(page, size)
  );
  const [truth, plain] = [await shoot({ options: { renderer: 'traced' } }), await shoot({})];
  const beside = await shoot({ view: 'split', divider: 1, versus: { renderer: 'traced' } });
  expect(beside.difference(truth)).toBeLessThan(0.9 * plain.difference(truth));
});

test('a traced board still shows its map when the one that it borrowed from the other side is replaced', async () => {
  const own = await open('#/ninja?time=0&mapSize=32', { viewport: { width: 128, height: 72 }, before: watchGuiText });
  await own.keyboard.press('h');
  await own.evaluate(async () => {
    await lustro.apply({ view: 'split', divider: 0, versus: { renderer: 'traced', mapSize: '32' } });
    await lustro.apply({ options: { mapSize: '16' } });
    for (let frames; frames !== (frames = lustro.stats().frames);) await lustro.apply({});
  });
  // The caption that names the change lies over the board for a while.
  await expect.poll(() => guiText(own)).not.toMatch(/Map size/);
  const [shown, fresh] = [await screenshot(own), await capture(own)];
  const board = fresh.around([4.35, 1.75, 5.4], 0.7);
  expect(shown.difference(fresh, board)).toBeLessThan(2.3);
  await own.close();
});

describe('cost', () => {
  test('gives each side as if it were drawn alone', async () => {
    await show({ options: { shadow: 'soft' } });
    const alone = await call('cost');
    await apply(page, { time: 0.31 });
    const { drawCalls, triangles } = await call('stats');
    expect(alone).toEqual({ left: { milliseconds: expect.any(Number), drawCalls, triangles } });
    expect(alone.left.milliseconds).toBeGreaterThan(0);

    await show({ view: 'split', divider: 0.95, options: { shadow: 'none' }, versus: { shadow: 'soft' } });
    const { left, right } = await call('cost');
    expect(right).toMatchObject({ drawCalls, triangles });
    expect(left.drawCalls).toBeLessThan(drawCalls / 3);
  });
  test('counts a dynamic map in every frame, also on the side that could borrow it, and a static one never', async () => {
    const options = { mapSize: '16' };
    await show({ level: 'ninja', view: 'pair', options, versus: { reflectivity: 0.5 } });
    const { left, right } = await call('cost');
    expect(right.drawCalls).toBe(left.drawCalls);
    await show({ level: 'ninja', options: { ...options, capture: 'static' } });
    expect((await call('cost')).left.drawCalls).toBeLessThan(left.drawCalls / 2);
  });
  test('comes from the GPU’s timer where there is one', async () => {
    const before = (own) =>
      own.addInitScript(() => {
        const gl = WebGL2RenderingContext.prototype;
        const { getExtension, getParameter } = gl;
        const timer = { TIME_ELAPSED_EXT: 0x88bf, GPU_DISJOINT_EXT: 0x8fbb };
        Object.assign(gl, {
          getExtension(name) {
            return name === 'EXT_disjoint_timer_query_webgl2' ? timer : getExtension.call(this, name);
          },
          getParameter(name) {
            return name === timer.GPU_DISJOINT_EXT ? false : getParameter.call(this, name);
          },
          getQuery: () => 0,
          beginQuery() {},
          endQuery() {},
          getQueryParameter: (_, name) => (name === gl.QUERY_RESULT_AVAILABLE ? true : 1_250_000),
        });
      });
    const timed = await open('#/jet?time=0', { viewport: { width: 32, height: 18 }, before });
    expect((await timed.evaluate(() => lustro.cost())).left.milliseconds).toBe(1.25);
    await timed.close();
  });
});

describe('the pair', () => {
  const size = { width: 206, height: 100 };
  /** For each pixel of the left cell, its ΔE from the same pixel of the right. */
  const betweenCells = (picture) =>
    picture
      .pixels(([x]) => x < 100)
      .map(([x, y]) => ({ x, y, change: deltaE(picture.colour([x, y]), picture.colour([x + 106, y])) }));

  test('shows the same view twice, with the whole subject in each', async () => {
    await show({ level: 'diamond', view: 'pair' });
    expect(Math.max(...betweenCells(await capture(page, size)).map(({ change }) => change))).toBe(0);
    await show({ level: 'diamond', view: 'pair', versus: { refraction: 'single' } });
    const xs = betweenCells(await capture(page, size))
      .filter(({ change }) => change > 10)
      .map(({ x }) => x);
    expect(Math.min(...xs)).toSatisfy((x) => x > 0 && x < 20);
    expect(Math.max(...xs)).toSatisfy((x) => x > 80 && x < 99);
  });
});

test('the loupe opens where the sides differ most, and magnifies that spot of each', async () => {
  const size = { width: 320, height: 180 };
  const { camera } = levelNamed('jet').exhibits.find(({ id }) => id === 'close');
  const shoot = async (change) => (
    await show({ camera, view: 'split', divider: 1, versus: { shadow: 'none' }, ...change }),
    capture(page, size)
  );
  const [shadowed, lit, withLoupe] = [await shoot({}), await shoot({ divider: 0 }), await shoot({ loupe: 'auto' })];
  const frame = withLoupe.pixels(
    (pixel) => Math.min(...withLoupe.colour(pixel)) === 255 && Math.min(...shadowed.colour(pixel)) < 255,
  );
  const spot = [0, 1].map((axis) => mean(frame.map((pixel) => pixel[axis])));
  expect(deltaE(shadowed.colour(spot), lit.colour(spot))).toBeGreaterThan(20);

  for (const [ink, picture] of [
    [[255, 199, 87], shadowed],
    [[112, 212, 255], lit],
  ]) {
    // prettier-ignore
    const border = withLoupe.pixels((pixel) => deltaE(withLoupe.colour(pixel), ink) < 0.8);
    const middle = [0, 1].map((axis) => mean(border.map((pixel) => pixel[axis])));
    expect(deltaE(withLoupe.colour(middle), picture.colour(spot))).toBeLessThan(8);
  }
});

describe('on the screen', () => {
  let own;
  beforeAll(async () => void (own = await open('#/jet?time=0.3', { viewport: { width: 900, height: 560 } })));

  test('only an option that chooses a trick is compared with ray tracing', async () => {
    await middleOf(own, 'compare:shadow', 'truth');
    await middleOf(own, 'compare:light', 'another');
    expect(await own.evaluate(() => lustro.locate('compare:light', 'truth'))).toBeNull();
  });
  test('a subtle comparison opens the loupe, and Pair keeps it', async () => {
    await click(own, 'compare:shadow', 'another');
    await animationFrames(own);
    await click(own, 'tool', 'pair');
    expect(await stateOf(own)).toMatchObject({ view: 'pair', loupe: 'auto', versus: { shadow: 'cached' } });
    await own.keyboard.press('=');
    expect((await stateOf(own)).view).toBe('single');
  });
  test('Rank can be cancelled, lists every value from the best, and applies the one that is clicked', async () => {
    await own.keyboard.press('#');
    await own.getByRole('button', { name: 'Cancel' }).click();
    expect(await own.locator('#rank progress').count()).toBe(0);
    await own.getByRole('button', { name: 'Measure this view' }).click();
    const tiles = own.locator('#rank .tiles button');
    await tiles.first().waitFor();
    const texts = await tiles.allTextContents();
    expect([texts.length, await own.locator('#rank .dot').count()]).toEqual([6, 6]);
    expect(texts.join()).toMatch(/^1\. VolumeΔE [\d.]+ · [\d.]+ m?s.*2\. Map.*6\. None/);
    await tiles.first().click();
    expect((await stateOf(own)).options.shadow).toBe('volume');
  });
});
