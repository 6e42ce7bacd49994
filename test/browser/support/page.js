import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchBrowser } from '../../../scripts/browser';
import { hideExtensions } from './ledger';
import { Picture } from './picture';
import { holdToMinimums } from './strict-gpu';

/** Mesa draws about three times as fast, and compiles more slowly. It suits a test that mostly traces rays. */
export const fastestRenderer = () => (inject('hasMesa') ? 'mesa' : 'swiftshader');

/** Mesa goes without anisotropic filtering. The notice that says so would lie over what a test clicks. */
function closeNoticeOfMesa() {
  const isIt = ({ textContent }) =>
    /^Lustro runs here with some things off\.No anisotropic[^.]*\.Close$/.test(textContent);
  const close = () => [...document.querySelectorAll('#notices > *')].find(isIt)?.querySelector('button').click();
  addEventListener('DOMContentLoaded', () =>
    new MutationObserver(close).observe(document.querySelector('#notices'), { childList: true }),
  );
}

/** A browser for one test file. Any error, warning, program over WebGL 2's limits or request to another host
 * fails the test that caused it. */
export function useBrowser(renderer) {
  let browser;
  const complaints = [];
  beforeAll(async () => void (browser = await launchBrowser({ renderer, flags: inject('flags') })));
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(() => browser.close());

  /** A page opened `beside` another is a second tab, with the same storage. */
  async function open(hash, { url = inject('appUrl'), before, ready = true, beside, ...options } = {}) {
    const context =
      beside?.context() ?? (await browser.newContext({ viewport: { width: 160, height: 100 }, ...options }));
    const page = await context.newPage();
    if (!beside) page.on('close', () => void context.close().catch(() => {}));
    page.setDefaultTimeout(90_000);
    page.requested = [];
    // Chromium remarks on every readPixels, which capture has to use.
    page.on(
      'console',
      (message) =>
        ['error', 'warning'].includes(message.type()) &&
        !/GPU stall due to ReadPixels/.test(message.text()) &&
        complaints.push(message.text()),
    );
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('request', (request) => {
      page.requested.push(request.url());
      if (/^http/.test(request.url()) && new URL(request.url()).origin !== new URL(url).origin)
        complaints.push(`Contacted ${request.url()}`);
    });
    await page.addInitScript(holdToMinimums);
    // With it, spare time would go to pictures that no test asks for.
    if (renderer === 'mesa') await page.addInitScript(hideExtensions, 'parallel_shader_compile');
    if (renderer === 'mesa') await page.addInitScript(closeNoticeOfMesa);
    await before?.(page);
    await page.goto(url + hash);
    if (ready) await page.evaluate(() => (window.lustro ?? window.lab).ready);
    return page;
  }
  return { open, complaints };
}

export const apply = (page, change) => page.evaluate((each) => lustro.apply(each), change);
export const stateOf = (page) => page.evaluate(() => lustro.state());

export async function capture(page, size) {
  const { base64, width, height, camera, glError } = await page.evaluate(async (asked) => {
    const image = await lustro.capture(asked);
    let text = '';
    for (let i = 0; i < image.data.length; i += 8192) text += String.fromCharCode(...image.data.subarray(i, i + 8192));
    const glError = document.querySelector('canvas').getContext('webgl2').getError();
    return { base64: btoa(text), width: image.width, height: image.height, camera: lustro.state().camera, glError };
  }, size);
  expect(glError).toBe(0);
  return new Picture(Buffer.from(base64, 'base64'), width, height, camera);
}

/** What the screen shows, GUI and all. */
export async function screenshot(page, clip) {
  await animationFrames(page);
  const { data, width, height } = PNG.sync.read(await page.screenshot({ clip }));
  return new Picture(data, width, height, (await stateOf(page)).camera);
}

/** One page for a file's tests, and a way to photograph its level from an exhibit. Its screen is tiny, as only captures are looked at. */
export function useLevel(level, size = { width: 400, height: 250 }, before = undefined, renderer = undefined) {
  const { open } = useBrowser(renderer);
  const handle = {
    page: undefined,
    async go(exhibitId, options = {}, change = {}) {
      const { camera, time } = level.exhibits.find(({ id }) => id === exhibitId);
      await apply(handle.page, { level: level.id, camera, time, playing: false, options, ...change });
    },
    async shoot(exhibitId, options, { size: own = size, ...change } = {}) {
      await handle.go(exhibitId, options, change);
      return capture(handle.page, own);
    },
  };
  beforeAll(
    async () =>
      void (handle.page = await open(`#/${level.id}?time=0`, { viewport: { width: 16, height: 10 }, before })),
  );
  return handle;
}

/** The middle of a control, as a user would find it. */
export async function middleOf(page, id, value) {
  const rect = await page.evaluate(([a, b]) => lustro.locate(a, b ?? undefined)?.toJSON(), [id, value]);
  expect(rect, `the control ${id} ${value ?? ''}`).toBeTruthy();
  return [rect.x + rect.width / 2, rect.y + rect.height / 2];
}

export const click = async (page, id, value) => page.mouse.click(...(await middleOf(page, id, value)));

export const animationFrames = (page, count = 3) =>
  page.evaluate(async (n) => {
    for (let i = 0; i < n; i++) await new Promise(requestAnimationFrame);
  }, count);
