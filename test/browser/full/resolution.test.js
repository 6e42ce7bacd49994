import { expect, test } from 'vitest';
import { animationFrames, apply, capture, click, screenshot, useBrowser } from '../support/page';

const { open } = useBrowser();
const viewport = { width: 800, height: 500 };

/** Notes the width of the last 3D picture, and has the GPU take at least 100 ms over each frame on any machine. */
function slowGpu() {
  const gl = WebGL2RenderingContext.prototype;
  const { blitFramebuffer, getSyncParameter } = gl;
  gl.blitFramebuffer = function (...parameters) {
    if (this.getParameter(this.DRAW_FRAMEBUFFER_BINDING)) window.drawnWidth = parameters[2];
    blitFramebuffer.apply(this, parameters);
  };
  gl.getSyncParameter = function (fence, name) {
    fence.firstAsked ??= performance.now();
    return performance.now() - fence.firstAsked < 200 ? this.UNSIGNALED : getSyncParameter.call(this, fence, name);
  };
}

test('on a slow GPU a moving picture shrinks, but not a still one, a capture or the GUI, and a setting overrides it', async () => {
  const page = await open('#/jet?time=0.3', { viewport, before: (fresh) => fresh.addInitScript(slowGpu) });
  const drawnWidth = () => page.evaluate(() => window.drawnWidth);
  const rect = await page.evaluate(() => lustro.locate('shadow', 'projected').toJSON());
  const button = { x: rect.x + 8, y: rect.y + 4, width: 60, height: 20 };
  const [still, sharpButton] = [await capture(page), await screenshot(page, button)];

  await apply(page, { playing: true });
  await expect.poll(drawnWidth).toBeLessThan(600);
  expect((await screenshot(page, button)).difference(sharpButton)).toBe(0);
  const captured = await page.evaluate(async () => {
    lustro.apply({ time: 0.3 });
    return (await lustro.capture()).data.reduce((sum, byte) => sum + byte);
  });
  expect(captured).toBe(still.data.reduce((sum, byte) => sum + byte));
  await apply(page, { playing: false });
  expect(await drawnWidth()).toBe(800);

  await click(page, 'tool', 'resolution');
  await apply(page, { playing: true });
  expect(await drawnWidth()).toBe(800);
  await apply(page, { playing: false });
  await page.keyboard.press('z');
  await page.reload();
  await page.evaluate(() => lustro.ready);
  expect(await drawnWidth()).toBe(400);
  expect(await page.evaluate(async () => (await lustro.probe(0.5, 0.5), (await lustro.capture()).width))).toBe(800);
  await page.keyboard.press('h');
  expect((await screenshot(page, button)).difference(sharpButton)).toBeGreaterThan(5);
  await page.close();
});

test('a hidden tab draws no frames, and goes on when it is shown', async () => {
  const page = await open('#/jet');
  const framesAfter = (hidden) =>
    page.evaluate(async (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      await lustro.apply({});
      return lustro.stats().frames;
    }, hidden);
  const before = await framesAfter(true);
  await animationFrames(page, 30);
  expect(await framesAfter(false)).toBe(before);
  await page.waitForFunction((frames) => lustro.stats().frames > frames, before);
  await page.close();
});
