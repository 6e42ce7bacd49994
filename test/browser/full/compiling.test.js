// The page goes on while a driver compiles, and uses its spare time on what comes next.
import { describe, expect, test } from 'vitest';
import { levelNamed } from '../../levels';
import { watchDriver } from '../support/driver';
import { editOf, typeInEditor } from '../support/edits';
import { animationFrames, apply, capture, click, stateOf, useBrowser } from '../support/page';

const { open } = useBrowser();
const SIZE = { width: 64, height: 36 };
const VOLUME = 'The tint is for people who look at a volume';
const SHADOW_MAP = 'The grey is for people who look at the map';
const BLUR = 'Spreads light along one line';
const TONE_MAP = 'The one step where linear light becomes sRGB';
const GUI = 'uniform sampler2D gui;';
const BOARD = 'Shows the map itself on a board';
const TRACER = 'One more ray through each pixel';

/** `slow` is a piece of the source of the programs that never finish. */
const openWith = (link, { parallel = true, slow, ...options } = {}) =>
  open(link, {
    ...options,
    async before(page) {
      await page.addInitScript(watchDriver, { parallel });
      if (slow) await page.addInitScript((text) => (driver.slow = new RegExp(text)), slow);
    },
  });
const release = (page) => page.evaluate(() => (driver.slow = undefined));
const ask = (page, change) => page.evaluate((each) => void lustro.apply(each), change);
const count = (page, list, text = '') =>
  page.evaluate(([name, part]) => [...driver[name]].filter((source) => source?.includes(part)).length, [list, text]);
const passes = (page) => page.evaluate(() => lustro.stats().passes);
const noticeOf = (page) =>
  page
    .locator('#loading')
    .evaluate((box) => (box.hidden || getComputedStyle(box).opacity < 1 ? '' : box.innerText.trim()));

describe('while one program does not finish', () => {
  test('a step is recorded as it was asked for, and not as the next picture turns out', async () => {
    const page = await openWith('#/jet?time=0', { slow: VOLUME, viewport: { width: 900, height: 400 } });
    await click(page, 'tool', 'recorder');
    await ask(page, { options: { shadow: 'volume' } });
    await page.getByText('Record this picture').click();
    await apply(page, { options: { shadow: 'none' } });
    await page.getByLabel('Go to step 1').click();
    expect((await stateOf(page)).options.shadow).toBe('volume');
    await page.close();
  });

  test('the page says so, nobody walks on unseen, and any newer request wins', async () => {
    const page = await openWith('#/jet?time=0', { slow: VOLUME });
    const waitForVolume = async () => {
      await ask(page, { level: 'jet', playing: false, options: { shadow: 'volume' } });
      await expect.poll(() => noticeOf(page)).toBe('Compiling shaders…');
    };
    await waitForVolume();
    const { camera } = await stateOf(page);
    await page.keyboard.press('w', { delay: 300 });
    expect((await stateOf(page)).camera).toEqual(camera);

    for (const shadow of ['projected', 'none']) {
      await apply(page, { options: { shadow } });
      expect((await passes(page)).includes('Draw the shadows')).toBe(shadow === 'projected');
      expect(await noticeOf(page)).toBe('');
      await waitForVolume();
    }
    await apply(page, { level: 'diamond', playing: false });
    expect(await noticeOf(page)).toBe('');

    await waitForVolume();
    await release(page);
    await expect.poll(() => count(page, 'drawn', VOLUME)).toBeGreaterThan(0);
    await expect.poll(() => noticeOf(page)).toBe('');
    expect(await count(page, 'blocked')).toBe(0);
    await page.close();
  });

  test('a drag is not lost', async () => {
    const page = await openWith('#/jet?camera=-10,1.65,-10,-10,1.65,-5&time=0', {
      slow: VOLUME,
      viewport: { width: 360, height: 640 },
    });
    await ask(page, { options: { shadow: 'volume' } });
    await expect.poll(() => noticeOf(page)).toBe('Compiling shaders…');
    await page.mouse.move(200, 200);
    await page.mouse.down();
    await page.mouse.move(300, 200);
    await page.mouse.up();
    await animationFrames(page);
    await release(page);
    await apply(page, {});
    expect((await stateOf(page)).camera.target[0]).toBeCloseTo(-10 - 5 * Math.sin(0.34), 2);
    await page.close();
  });

  test('both sides of a split, and all the ray tracer’s stages, compile beside it; the picture is then right', async () => {
    const page = await openWith('#/jet?time=0', { slow: `${VOLUME}|${TRACER}`, viewport: SIZE });
    const split = { view: 'split', options: { shadow: 'volume' }, versus: { renderer: 'traced' } };
    await ask(page, split);
    for (const text of [VOLUME, TRACER, 'A pixel has converged', 'marks where one is not enough'])
      await expect.poll(() => count(page, 'linked', text), text).toBeGreaterThan(0);
    expect(await count(page, 'drawn', VOLUME)).toBe(0);
    await release(page);
    const plain = await open('#/jet?time=0', { viewport: SIZE });
    await apply(plain, split);
    expect((await capture(page)).difference(await capture(plain))).toBe(0);
    await Promise.all([page.close(), plain.close()]);
  });

  test('a ranking that waits for it does not hold up the screen', async () => {
    const page = await openWith('#/jet?time=0', { slow: TRACER, viewport: { width: 700, height: 300 } });
    await click(page, 'tool', 'rank');
    await expect.poll(() => count(page, 'linked', TRACER)).toBe(1);
    await page.waitForTimeout(1000);
    await apply(page, { options: { shadow: 'none' } });
    expect(await passes(page)).not.toContain('Draw the shadows');
    expect(await noticeOf(page)).toBe('');
    await page.close();
  });
});

test('an edit is compiled once for each variant, all at once, and nothing waits for the result', async () => {
  const page = await openWith('#/jet?time=0', { slow: 'A SLOW EDIT', viewport: { width: 800, height: 300 } });
  const before = await capture(page, SIZE);
  await page.keyboard.press('e');
  await page.getByLabel('GLSL file').selectOption('materials/lib/lighting.glsl');
  const [text] = Object.values(
    editOf(
      'materials/lib/lighting.glsl',
      'return lightColour[light] *',
      '/* A SLOW EDIT */ return 0.1 * lightColour[light] *',
    ),
  );
  await typeInEditor(page, text);
  // The plain surface, and the shadow.
  await expect.poll(() => count(page, 'linked', 'A SLOW EDIT')).toBe(2);
  await page.getByText('Compiling…', { exact: true }).waitFor();
  await apply(page, { time: 0.5 });
  await apply(page, { time: 0 });
  await release(page);
  await page.getByText('Your edit is drawing').waitFor();
  expect((await capture(page, SIZE)).difference(before)).toBeGreaterThan(5);
  expect([await count(page, 'linked', 'A SLOW EDIT'), await count(page, 'blocked')]).toEqual([2, 0]);
  await page.close();
});

test('a driver that blocks gets one program a task, after the notice has been painted, and none that nobody asked for', async () => {
  const page = await openWith('#/jet?time=0', { parallel: false });
  const linked = await count(page, 'linked');
  await page.waitForTimeout(1500);
  expect(await count(page, 'linked')).toBe(linked);
  const links = await page.evaluate(async () => {
    const seen = [];
    let [inThisTask, framesWithNotice] = [0, 0];
    const onFrame = () => (
      (framesWithNotice += !document.getElementById('loading').hidden),
      requestAnimationFrame(onFrame)
    );
    onFrame();
    driver.onLink = () => {
      seen.push({ inThisTask: ++inThisTask, isTold: framesWithNotice > 0 });
      scheduler.postTask(() => (inThisTask = 0), { priority: 'user-blocking' });
    };
    await lustro.apply({ options: { renderer: 'traced' } });
    return seen.slice(0, 5);
  });
  expect(links).toEqual(Array(5).fill({ inThisTask: 1, isTold: true }));
  await page.close();
});

test('while the first level downloads, the finish is prepared, and the GUI neither waits for it nor goes', async () => {
  const page = await open('#/jet?time=0', {
    ready: false,
    async before(fresh) {
      await fresh.addInitScript(watchDriver, { parallel: true });
      await fresh.addInitScript((text) => (driver.slow = new RegExp(text)), TONE_MAP);
      await fresh.route('**/airfield-*.glb', () => {});
    },
  });
  await expect.poll(() => count(page, 'drawn', GUI)).toBe(1);
  const shot = () => page.screenshot({ style: '#loading { visibility: hidden }' });
  const withGui = await shot();
  await release(page);
  for (const drawn of [BLUR, TONE_MAP]) await expect.poll(() => count(page, 'drawn', drawn)).toBe(1);
  expect(withGui.equals(await shot())).toBe(true);
  expect(await noticeOf(page)).toBe('Loading Jet…');
  await page.close();
});

test('the ninja and the board each have one program, for themselves and for their images in the floor', async () => {
  const page = await openWith('#/ninja?time=1', { viewport: SIZE, parallel: false });
  expect([await count(page, 'drawn', '#define GLOSS_MAP'), await count(page, 'drawn', BOARD)]).toEqual([1, 1]);
  await page.close();
});

describe('in spare time', () => {
  /** Resolves once nothing has been linked or drawn for the first time for a while. */
  async function settled(page) {
    for (let last; ; await page.waitForTimeout(4000)) {
      const now = `${await count(page, 'linked')} ${await count(page, 'drawn')}`;
      if (now === last) return;
      last = now;
    }
  }

  test('a still page draws a pixel with each value of the main option and with the ray tracer, and shows none of it', async () => {
    const page = await openWith('#/jet?time=0', { viewport: SIZE });
    const [picture, frames] = [await page.screenshot(), await page.evaluate(() => lustro.stats().frames)];
    for (const text of [VOLUME, SHADOW_MAP, TRACER])
      await expect.poll(() => count(page, 'drawn', text), text).toBeGreaterThan(0);
    await settled(page);
    expect(await page.evaluate(() => lustro.stats().frames)).toBe(frames);
    expect((await page.screenshot()).equals(picture)).toBe(true);

    const added = await page.evaluate(
      async (values) => {
        const from = driver.linked.length;
        for (const shadow of values) await lustro.apply({ options: { shadow } });
        return driver.linked.slice(from);
      },
      Object.keys(levelNamed('jet').options.shadow.values),
    );
    expect(added).toEqual([]);
    await page.close();
  });

  test('a moving page compiles them, and draws with none', async () => {
    const page = await openWith('#/jet', { viewport: SIZE });
    for (const text of [VOLUME, SHADOW_MAP, TRACER])
      await expect.poll(() => count(page, 'linked', text), text).toBeGreaterThan(0);
    await animationFrames(page, 30);
    for (const text of [VOLUME, SHADOW_MAP, TRACER]) expect(await count(page, 'drawn', text), text).toBe(0);
    await page.close();
  });

  test('turning round in the workshop then compiles nothing', async () => {
    const page = await openWith('#/workshop?time=0', { viewport: SIZE });
    await settled(page);
    const added = await page.evaluate(async () => {
      const from = driver.linked.length;
      const { position } = lustro.state().camera;
      for (const [x, z] of [
        [1, 0],
        [0, 1],
        [-1, 0],
        [0, -1],
      ])
        await lustro.apply({ camera: { position, target: [position[0] + x, position[1], position[2] + z] } });
      return driver.linked.length - from;
    });
    expect(added).toBe(0);
    await page.close();
  });
});
