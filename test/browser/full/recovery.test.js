import { describe, expect, test } from 'vitest';
import { cubeObj, png } from '../../fixtures';
import { editOf, storeEdits } from '../support/edits';
import { load } from '../support/files';
import { hideExtensions } from '../support/ledger';
import { animationFrames, apply, capture, click, screenshot, useBrowser } from '../support/page';

const { open, complaints } = useBrowser();
const viewport = { width: 360, height: 400 };
const SMALL = { width: 160, height: 100 };
const forgive = (pattern) => expect(complaints.splice(0).filter((text) => !pattern.test(text))).toEqual([]);
const noticeOf = (page) => page.getByRole('alert').innerText();

describe('a lost context', () => {
  /** Runs `meanwhile` in the page while the context is lost, and resolves with its result once it is back. */
  const lose = (page, meanwhile = 'null') =>
    page.evaluate(async (code) => {
      const canvas = document.querySelector('canvas');
      const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const lost = new Promise((resolve) => canvas.addEventListener('webglcontextlost', resolve, { once: true }));
      extension.loseContext();
      const result = (0, eval)(code);
      await lost;
      setTimeout(() => extension.restoreContext(), 400);
      await lustro.apply({});
      return result;
    }, meanwhile);
  const CONTEXT_NEWS = /context lost|context successfully restored|CONTEXT_LOST_WEBGL/i;

  test('comes back to the same screen, with maps drawn once and the user’s files', async () => {
    const page = await open('#/ninja?time=0.5&mapSize=64&view=split&vs.capture=static', {
      viewport: { width: 240, height: 260 },
    });
    await load(page, { 'a.obj': cubeObj(' 1 0.5 0') });
    await load(page, { 'sky.png': png(64, 32, (u, v) => [255 * u, 255 * v, 90]) });
    const before = await screenshot(page);
    for (let time = 0; time < 2; time++) {
      await lose(page);
      expect((await screenshot(page)).difference(before)).toBe(0);
    }
    forgive(CONTEXT_NEWS);
    await page.close();
  });

  test('holds up a level that is loading and a ray-traced capture, and spoils neither', async () => {
    const page = await open('#/gallery?time=0', { viewport: { width: 64, height: 40 } });
    await lose(page, 'lustro.apply({ level: "jet", playing: false, options: { renderer: "traced" } })');
    const whole = await capture(page);
    await page.evaluate(() => void (window.capturing = lustro.capture()));
    const interrupted = await lose(page, 'window.capturing.then(({ data }) => [...data])');
    expect(whole.variance(whole.pixels())).toBeGreaterThan(100);
    expect(Buffer.from(interrupted).equals(whole.data)).toBe(true);
    forgive(CONTEXT_NEWS);

    await page.evaluate(() =>
      document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext(),
    );
    expect(await noticeOf(page)).toMatch(/not given the GPU back.*Try again/s);
    forgive(CONTEXT_NEWS);
    await page.close();
  });
});

describe('on other GPUs', () => {
  const without = (pattern, more) =>
    open('#/pool?time=3', {
      async before(page) {
        await page.addInitScript(hideExtensions, pattern);
        await more?.(page);
      },
    });
  const tour = async (page) => {
    const pictures = [];
    for (const level of ['pool', 'jet']) {
      await apply(page, { level, playing: false });
      pictures.push(await capture(page, SMALL));
    }
    await apply(page, { options: { renderer: 'traced' } });
    pictures.push(await capture(page, { width: 64, height: 40 }));
    await page.close();
    return pictures;
  };
  let usual;
  const differences = async (page) => {
    const pictures = await tour(page);
    usual ??= await tour(await open('#/pool?time=3'));
    return pictures.map((picture, i) => picture.difference(usual[i]));
  };

  test('half floats, which a real GPU gets, give the picture that whole ones do', async () =>
    expect(Math.max(...(await differences(await without('debug_renderer_info'))))).toBeLessThan(0.3));

  test('without float targets, anisotropy and storage, the picture is near it, and a notice says what is off', async () => {
    const forbidStorage = () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    const page = await without('color_buffer|anisotropic', (fresh) => fresh.addInitScript(forbidStorage));
    expect(await noticeOf(page)).toMatch(/No float render targets.*No anisotropic filtering.*No local storage/s);
    await page.keyboard.press('z');
    await apply(page, { view: 'difference', versus: { waves: 'flat' } });
    expect(Math.max(...(await differences(page)))).toBeLessThan(8);
  });
});

test('the notices that a page opens with leave with the first slide, as a clicker cannot close them', async () => {
  const before = async (fresh) => {
    await fresh.addInitScript(hideExtensions, 'anisotropic');
    await storeEdits(fresh, editOf('materials/chrome/chrome.frag.glsl', '2.0 * dot', '1.9 * dot'));
  };
  const page = await open('?course=jet#/jet?tour=close,3', { viewport, before, locale: 'pl' });
  expect(await page.locator('.notice').evaluateAll((all) => all.map(({ id }) => id).sort())).toEqual(
    ['course', 'edits', 'language', 'shortcomings'].map((topic) => `notice-${topic}`),
  );
  await page.keyboard.press('PageDown');
  await page.waitForFunction(() => lustro.state().tour === 'close,4');
  expect(await page.locator('.notice').count()).toBe(0);
});

test('a chunk that fails to load offers a retry, which returns to what was asked for', async () => {
  // The route is there from the start, as a busy page can slip a request past one that has just been added.
  let blocked = /compositor-.*js/;
  const block = (route) => (blocked?.test(route.request().url()) ? route.abort() : route.continue());
  const page = await open('#/jet?time=0', { viewport, before: (fresh) => fresh.route(/\.js$/, block) });
  await page.keyboard.press('v');
  expect(await noticeOf(page)).toMatch(/could not be drawn.*compositor/s);
  blocked = undefined;
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Try again' }).click()]);
  await page.evaluate(() => lustro.ready);
  expect(await page.evaluate(() => lustro.stats().passes)).toContain('Join the sides');

  blocked = /./;
  for (const ask of [
    () => page.keyboard.press('y'),
    () => page.keyboard.press('q'),
    () => load(page, { 'a.obj': '' }),
  ]) {
    await ask();
    expect(await noticeOf(page)).toContain('Try again');
    await page.keyboard.press('Escape');
  }
  // Other blocked files may still be failing until then.
  await page.close();
  forgive(/ERR_FAILED/);
});

test('while a new shader compiles, every frame shows the last picture', async () => {
  const slowCompiler = () => {
    const gl = WebGL2RenderingContext.prototype;
    const { getExtension, getProgramParameter } = gl;
    const COMPLETION_STATUS_KHR = 0x91b1;
    gl.getExtension = function (name) {
      return name === 'KHR_parallel_shader_compile' ? { COMPLETION_STATUS_KHR } : getExtension.call(this, name);
    };
    gl.getProgramParameter = function (program, name) {
      return name === COMPLETION_STATUS_KHR ? !window.compiling : getProgramParameter.call(this, program, name);
    };
  };
  const page = await open('#/jet?time=0.3', { viewport, before: (fresh) => fresh.addInitScript(slowCompiler) });
  const world = { x: 0, y: 60, width: 360, height: 90 };
  const before = await screenshot(page, world);
  await page.evaluate(() => (window.compiling = true));
  await click(page, 'shadow', 'map');
  await animationFrames(page, 10);
  expect((await screenshot(page, world)).difference(before)).toBe(0);
  await page.evaluate(() => ((window.compiling = false), lustro.apply({})));
  expect((await screenshot(page, world)).difference(before)).toBeGreaterThan(0);
  await page.close();
});
