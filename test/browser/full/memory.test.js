// At 1920×1080, with targets in half floats as on a GPU. Draws are dropped, as only what is stored matters.
import { expect, test } from 'vitest';
import { TARGET_BYTES } from '../../../src/render/target';
import { guiText, watchGuiText } from '../support/gui-text';
import { hideExtensions, keepLedger } from '../support/ledger';
import { middleOf, screenshot, useBrowser } from '../support/page';

const { open } = useBrowser();

function watchPeak() {
  const gl = WebGL2RenderingContext.prototype;
  const { framebufferTexture2D } = gl;
  window.peak = 0;
  const note = () => void (window.peak = Math.max(window.peak, ledger().targetBytes));
  // Every pass starts by binding its target.
  gl.framebufferTexture2D = function (...parameters) {
    framebufferTexture2D.apply(this, parameters);
    note();
  };
  gl.clear = note;
  gl.drawElements = gl.blitFramebuffer = () => {};
}

const openLarge = (link) =>
  open(`?resolution=full#/${link}`, {
    viewport: { width: 1920, height: 1080 },
    async before(page) {
      await page.addInitScript(hideExtensions, 'debug_renderer_info');
      for (const script of [keepLedger, watchPeak]) await page.addInitScript(script);
      await watchGuiText(page);
    },
  });

test.each(['pool?view=split&vs.refraction=screen', 'ninja?view=split&vs.mirror=texture'])(
  'the targets of %s keep to the budget while its costs are measured',
  async (link) => {
    const page = await openLarge(`${link}&time=1`);
    await expect.poll(async () => (await guiText(page)).match(/ draws/g)?.length).toBe(2);
    const peak = await page.evaluate(() => window.peak);
    expect(peak).toBeGreaterThan(TARGET_BYTES / 2);
    expect(peak).toBeLessThanOrEqual(TARGET_BYTES);
    await page.close();
  },
);

test('a picture that needs more than the budget has the screen give up its largest target', async () => {
  const page = await openLarge('jet?time=1');
  await page.evaluate(() => lustro.capture({ width: 2560, height: 1440 }).then(() => {}));
  // Five half-float colours, four depths and the finished bytes; then the glow, and the screen's finished picture.
  const needed = 2560 * 1440 * (5 * 8 + 4 * 4 + 4);
  expect((await page.evaluate(() => window.peak)) / needed).toSatisfy((ratio) => ratio > 1 && ratio < 1.1);
  await page.close();
});

test('the screen keeps its picture when another is drawn in its target, and the GUI is then redrawn', async () => {
  const page = await open('#/jet?time=1', { viewport: { width: 700, height: 300 } });
  const LEFT_OF_THE_PANEL = { x: 0, y: 60, width: 380, height: 180 };
  const before = await screenshot(page, LEFT_OF_THE_PANEL);
  await page.evaluate(() => lustro.capture());
  const frames = await page.evaluate(() => lustro.stats().frames);
  await page.mouse.move(...(await middleOf(page, 'shadow', 'none')));
  expect((await screenshot(page, LEFT_OF_THE_PANEL)).difference(before)).toBe(0);
  expect(await page.evaluate(() => lustro.stats().frames)).toBe(frames);
  await page.close();
});
