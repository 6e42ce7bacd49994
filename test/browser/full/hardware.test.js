// Faults of real GPUs, as far as they can be brought about or counted from outside the page.
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { levelNamed, levels } from '../../levels';
import { animationFrames, apply, capture, click, middleOf, screenshot, stateOf, useBrowser } from '../support/page';
import { standInOn } from '../support/stand-in';
import { brightness } from '../support/picture';
import { halveStructs, loseWhatIsInvalidated } from '../support/strict-gpu';

const { open } = useBrowser();
const TINY = { viewport: { width: 16, height: 10 } };
const SIZE = { width: 96, height: 60 };
const scripted = (...scripts) => ({
  before: (page) => Promise.all(scripts.map((script) => page.addInitScript(...[script].flat()))),
});

/** Notes each draw in `window.draws`: the pixels that it may cover, its shaders, and whether a flush follows it. */
function noteDraws() {
  const gl = WebGL2RenderingContext.prototype;
  const { drawElements, flush } = gl;
  window.draws = [];
  gl.drawElements = function (...parameters) {
    const [, , width, height] = this.getParameter(this.isEnabled(gl.SCISSOR_TEST) ? gl.SCISSOR_BOX : gl.VIEWPORT);
    const shaders = this.getAttachedShaders(this.getParameter(gl.CURRENT_PROGRAM));
    draws.push({ pixels: width * height, text: shaders.map((shader) => this.getShaderSource(shader)).join() });
    if (!window.skipsDraws) drawElements.apply(this, parameters);
  };
  gl.flush = function () {
    if (draws.length) draws.at(-1).isFlushed = true;
    flush.call(this);
  };
}

describe('flat varyings', () => {
  test('are in none of the ninja’s draws', async () => {
    const page = await open('#/ninja?time=0', scripted(noteDraws));
    const flat = await page.evaluate(() => draws.map(({ text }) => /^flat\b/m.test(text)));
    expect(flat.length).toBeGreaterThan(50);
    expect(flat).not.toContain(true);
    await page.close();
  });

  test('come from the first corner where the browser offers that, and flat shading looks the same', async () => {
    const gallery = levelNamed('gallery');
    const { camera } = gallery.exhibits.find(({ main }) => main.includes('shading'));
    // Without the extension, the first corner is had by turning each triangle back as it is uploaded.
    const offer = (isOffered) => {
      const gl = WebGL2RenderingContext.prototype;
      const { getExtension, bufferData } = gl;
      const extension = { FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d, provokingVertexWEBGL: (mode) => (window.mode = mode) };
      gl.getExtension = function (name) {
        return name === 'WEBGL_provoking_vertex' ? (isOffered ? extension : null) : getExtension.call(this, name);
      };
      gl.bufferData = function (target, data, usage) {
        const isTurned = window.mode === 0x8e4d && target === gl.ELEMENT_ARRAY_BUFFER;
        bufferData.call(this, target, isTurned ? data.map((_, i) => data[i % 3 === 2 ? i - 2 : i + 1]) : data, usage);
      };
    };
    const pictures = [];
    for (const isOffered of [false, true]) {
      const page = await open('#/gallery?time=0', { ...TINY, ...scripted([offer, isOffered]) });
      await apply(page, { camera, options: { shading: 'flat' } });
      pictures.push(await capture(page, SIZE));
      expect(await page.evaluate(() => window.mode)).toBe(isOffered ? 0x8e4d : undefined);
      await page.close();
    }
    expect(pictures[1].difference(pictures[0])).toBe(0);
  });
});

test('structs of 16 bits ruin the traced pool, unless the GPU is known to have them', async () => {
  const pictures = [];
  for (const scripts of [[], [[halveStructs, false]], [[halveStructs, true]]]) {
    const page = await open('#/pool?time=0&renderer=traced', { ...TINY, ...scripted(...scripts) });
    pictures.push(await capture(page, { width: 48, height: 30 }));
    await page.close();
  }
  expect(pictures[1].difference(pictures[0])).toBeGreaterThan(10);
  expect(pictures[2].difference(pictures[0])).toBeLessThan(0.5);
});

test('a frame gives up its samples, and the depth of its picture and of each face of its map', async () => {
  const page = await open('#/ninja?time=0', scripted(loseWhatIsInvalidated));
  await page.evaluate(() => (window.invalidated = { colour: 0, depth: 0 }));
  await apply(page, { time: 1 });
  expect(await page.evaluate(() => invalidated)).toEqual({ colour: 1, depth: 7 });
  await page.close();
});

test.each([
  ['path tracing', '#/cornell?time=0&illumination=path', 'hitRoom', 'previous;', 400_000],
  [
    'the ray-made sphere map',
    '#/ninja?time=0&mapping=sphere&sphereSource=rays&mapSize=512',
    'waitingRays',
    'mapCentre;',
    8192,
  ],
])('%s keeps each draw short, and hands it over by itself', async (_, link, one, other, most) => {
  const viewport = { width: 1920, height: 1200 };
  const page = await open(link, { viewport, ...scripted(noteDraws, () => (window.skipsDraws = true)) });
  const slow = await page.evaluate(
    (words) =>
      draws.filter(({ text }) => words.every((word) => text.includes(word))).map((draw) => ({ ...draw, text: '' })),
    [one, other],
  );
  await page.close();
  expect(slow.length).toBeGreaterThan(1);
  for (const { pixels, isFlushed } of slow) expect([pixels <= most, isFlushed]).toEqual([true, true]);
});

const countUploads = () => {
  const { texImage2D } = WebGL2RenderingContext.prototype;
  window.uploads = 0;
  WebGL2RenderingContext.prototype.texImage2D = function (...parameters) {
    window.uploads += parameters.length === 6;
    texImage2D.apply(this, parameters);
  };
};

test('a light’s stand-in moves with no upload of the GUI', async () => {
  const page = await open('?resolution=full#/jet?time=1', {
    viewport: { width: 800, height: 450 },
    ...scripted(countUploads),
  });
  const [from, before] = [await standInOn(page), await page.evaluate(() => uploads)];
  await apply(page, { time: 8 });
  const to = await standInOn(page);
  expect(Math.hypot(to[0] - from[0], to[1] - from[1])).toBeGreaterThan(5);
  expect(before).toBeGreaterThan(0);
  expect(await page.evaluate(() => uploads)).toBe(before);
  await page.close();
});

test('the touch stick’s knob moves with no upload of the GUI', async () => {
  const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
  const page = await open('?resolution=full#/jet?camera=-10,1.65,-10,-10,1.65,-5&time=0', {
    ...phone,
    ...scripted(countUploads),
  });
  const touch = await page.context().newCDPSession(page);
  const [x, y] = await middleOf(page, 'stick');
  const push = async (type, right) => {
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: x + right, y }] });
    await animationFrames(page);
    const picture = await screenshot(page);
    return [-30, 30].map((side) => brightness(picture.colour([x + side, y])) > 190);
  };
  expect(await push('touchStart', 0)).toEqual([false, false]);
  expect(await push('touchMove', 40)).toEqual([false, true]);
  const before = await page.evaluate(() => uploads);
  expect(before).toBeGreaterThan(0);
  expect(await push('touchMove', -40)).toEqual([true, false]);
  expect(await push('touchMove', 40)).toEqual([false, true]);
  expect(await page.evaluate(() => uploads)).toBe(before);
  await page.close();
});

test('an 8K JPEG needs no canvas larger than an old iPad’s', async () => {
  const limitCanvas = () => {
    window.OffscreenCanvas = class extends OffscreenCanvas {
      getContext(...parameters) {
        return this.width * this.height > 4096 * 4096 ? null : super.getContext(...parameters);
      }
    };
  };
  const page = await open('#/ninja?time=0', { ...TINY, ...scripted(limitCanvas) });
  const jpeg = await sharp({ create: { width: 8192, height: 4096, channels: 3, background: '#10c010' } })
    .jpeg()
    .toBuffer();
  await page.evaluate(
    async (url) => lustro.load([new File([await (await fetch(url)).blob()], 'sky.jpg')]),
    `data:;base64,${jpeg.toString('base64')}`,
  );
  const picture = await capture(page, SIZE);
  expect(
    picture.pixels((pixel) => picture.colour(pixel).reduce((red, other, c) => (c === 1 ? other - red : red)) > 60)
      .length,
  ).toBeGreaterThan(20);
  await page.close();
});

test('on a harsh GPU, Check this computer finds a planted wrong shader and nothing else', async () => {
  const plant = () => {
    const { shaderSource } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.shaderSource = function (shader, text) {
      const isRasterGem = text.includes('directionThrough');
      shaderSource.call(this, shader, isRasterGem ? text.replace('ray = reflect(ray, exitNormal);', '') : text);
    };
  };
  const scripts = scripted([halveStructs, true], loseWhatIsInvalidated, plant);
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await open('#/jet?time=0&shadow=map', {
    viewport: { width: 640, height: 300 },
    permissions,
    ...scripts,
  });
  page.setDefaultTimeout(400_000);
  const before = await stateOf(page);
  await click(page, 'tool', 'check');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: 'Check again' }).click();
  await page.getByText('Diamond: ').waitFor();
  expect(await page.locator('#check progress').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Copy the report' }).click();
  const report = await page.evaluate(() => navigator.clipboard.readText());

  const count = levels.reduce((sum, { exhibits }) => sum + exhibits.length + 1, 0);
  const wrong = report.match(/^Wrong in .*?\./gm);
  expect(wrong, report).toContain(`Wrong in diamond/${levelNamed('diamond').exhibits[0].id}.`);
  expect(
    wrong.filter((line) => !/diamond\/(?!traced\.)/.test(line)),
    report,
  ).toEqual([]);
  expect(await page.locator('#check .verdict').textContent()).toMatch(`${wrong.length} of ${count} pictures`);
  expect(report.match(/\d ms a frame/g)).toHaveLength(levels.length);
  expect(report).toContain('GPU: Adreno');
  expect(await stateOf(page)).toEqual(before);
  // The limits were really counted: the tracers are near them.
  expect(await page.evaluate(() => mostUsed)).toSatisfy(
    (most) => most['fragment vectors'] > 150 && most['fragment samplers'] > 10,
  );
  await page.close();
}, 480_000);
