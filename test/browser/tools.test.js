import { readFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { screenUvOf } from '../../src/render/view';
import { levelNamed } from '../levels';
import { viewOn } from '../screens';
import { animationFrames, apply, capture, click, middleOf, stateOf, useBrowser } from './support/page';
import { deltaE, inner, Picture, plus } from './support/picture';

const { open } = useBrowser();
const SIZE = { width: 200, height: 120 };
const passesOf = (page) => page.evaluate(() => lustro.stats().passes);

/** What the canvas shows, GUI and all. */
async function onScreen(page) {
  await animationFrames(page);
  await apply(page, {});
  await animationFrames(page);
  const { data, width, height } = PNG.sync.read(await page.locator('#view').screenshot());
  const { camera } = await stateOf(page);
  const view = viewOn({ width, height }, levelNamed('jet'), camera);
  const pixelOf = (point) => screenUvOf(view, point).map((uv, axis) => uv * (axis ? height : width));
  return Object.assign(new Picture(data, width, height, camera), { pixelOf });
}

const count = (picture, colour, within = 12) => {
  let found = 0;
  for (let i = 0; i < picture.data.length; i += 4)
    found += Number(colour.every((value, c) => Math.abs(picture.data[i + c] - value) < within));
  return found;
};

let page;
beforeAll(async () => void (page = await open('#/jet?time=0.3', { viewport: { width: 800, height: 500 } })));
const reset = (change) => apply(page, { level: 'jet', playing: false, ...change });

describe('comparing', () => {
  const versus = { shadow: 'none', light: 'point' };

  test('a split view is each side’s own picture, pixel for pixel', async () => {
    await reset();
    const left = await capture(page, SIZE);
    await reset({ options: versus });
    const right = await capture(page, SIZE);
    await reset({ view: 'split', versus, divider: 0.35 });
    const split = await capture(page, SIZE);
    expect(
      split.difference(
        left,
        split.pixels(([x]) => x < 70),
      ),
    ).toBe(0);
    expect(
      split.difference(
        right,
        split.pixels(([x]) => x >= 70),
      ),
    ).toBe(0);

    const { mean, p95 } = await page.evaluate((size) => lustro.compare(size), SIZE);
    expect(mean).toBeCloseTo(left.difference(right), 3);
    expect(p95).toBeCloseTo(left.differences(right).sort((a, b) => a - b)[0.95 * 200 * 120 - 1], 3);
  });
  test('the difference view is black where the sides agree and hot where they do not', async () => {
    await reset();
    const shadowed = await capture(page, SIZE);
    await reset({ options: { shadow: 'none' } });
    const bare = await capture(page, SIZE);
    await reset({ view: 'difference', versus: { shadow: 'none' } });
    const heat = await capture(page, SIZE);
    const change = (pixel) => deltaE(shadowed.colour(pixel), bare.colour(pixel));
    expect(heat.average(heat.pixels((pixel) => change(pixel) === 0))).toEqual([0, 0, 8]);
    expect(heat.average(heat.pixels((pixel) => change(pixel) > 25))[0]).toBeGreaterThan(200);
    const legend = await page.evaluate(() => lustro.locate('legend'));
    expect(legend).not.toBeNull();
  });
  test('one click compares a choice with another value, the divider drags, and B blinks', async () => {
    await reset();
    await click(page, 'compare:shadow', 'another');
    expect(await stateOf(page)).toMatchObject({ view: 'split', versus: { shadow: 'cached' } });
    const [x, y] = await middleOf(page, 'handle');
    // The loupe settles where the error is largest, and that can be under the handle.
    await apply(page, { loupe: [x / 800, y / 500] });
    (await middleOf(page, 'loupe')).forEach((value, axis) => expect(value).toBeCloseTo([x, y][axis], -1));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(200, y);
    await page.mouse.up();
    expect((await stateOf(page)).divider).toBe(0.25);
    for (const divider of [0, 1, 0]) {
      await page.keyboard.press('b');
      expect((await stateOf(page)).divider).toBe(divider);
    }
  });
  test('one click compares it with the truth, which shows its progress while the GUI keeps working', async () => {
    await reset();
    await click(page, 'compare:shadow', 'truth');
    expect(await stateOf(page)).toMatchObject({ view: 'split', versus: { renderer: 'traced' } });
    await expect.poll(() => page.evaluate(() => lustro.locate('progress') !== null)).toBe(true);
    await page.keyboard.press('v');
    await expect.poll(() => page.evaluate(() => lustro.locate('progress'))).toBeNull();
  });
});

describe('the probe', () => {
  test('leaves the clicked pixel’s rays in the world, and marks the texel that the trick read', async () => {
    const jet = { flight: 'manual', jetX: -4, jetY: 8, jetZ: -13, lightX: 0, lightY: 30, lightZ: -10 };
    const shadow = [-4, 0, -13 + 8 / 3];
    await reset({ options: { shadow: 'map', ...jet }, camera: { position: [-4, 12, -36], target: shadow } });
    await page.keyboard.press('h');
    await page.keyboard.press('q');
    await page.getByText('Click any pixel').waitFor();
    const before = await onScreen(page);
    const [x, y] = before.pixelOf(shadow);
    await page.locator('#view').click({ position: { x, y } });
    await page.getByText('Shadow ray, blocked by the jet').waitFor();
    const marked = await page
      .locator('#probe canvas')
      .evaluate((canvas) => [...canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data]);
    expect(count({ data: marked }, [255, 77, 217])).toBeGreaterThan(100);

    await expect.poll(() => page.url()).toMatch(/probe=-4,12,-36,/);
    await apply(page, { camera: { position: [22, 12, -22], target: [-4, 4, -18] } });
    const aside = await onScreen(page);
    const midway = plus(shadow, plus(before.camera.position, shadow, -1), 0.4);
    expect(Math.min(...aside.at(midway))).toBeGreaterThan(200);
    await page.getByRole('button', { name: 'Close' }).click();
    expect(Math.min(...(await onScreen(page)).at(midway))).toBeLessThan(200);
    await page.keyboard.press('h');
  });
});

describe('the pass stepper', () => {
  test('opens on the technique’s first step, and shows colour, depth, stencil and maps', async () => {
    // A step from the viewpoint, the view takes in the sky and the whole airfield.
    await reset({ camera: { position: [0, 22.65, -45], target: [-3.5, 7.2, 0] } });
    const all = await passesOf(page);
    await page.keyboard.press('h');
    await page.keyboard.press('u');
    await page.getByText('Step 1 of 5: Mark the ground').waitFor();
    expect(await stateOf(page)).toMatchObject({ pass: 'draw-and-mark-the-ground', buffer: 'stencil' });
    expect(await page.getByLabel('All passes').locator('option').count()).toBe(all.length);
    expect(await page.locator('#passes').innerText()).toMatch(
      /sets the stencil buffer.*1 draw call, \d+ triangles.*stencilOp\(KEEP, KEEP, REPLACE\)/s,
    );
    await page.getByRole('button', { name: 'Colour' }).click();
    const first = await onScreen(page);
    expect(first.colour([400, 3])).toEqual([0, 0, 0]);

    for (let i = 0; i < 3; i++) await page.keyboard.press('.');
    await page.getByText('Step 2 of 5: Draw the shadows').waitFor();
    await page.getByRole('button', { name: 'Stencil', exact: true }).click();
    const stencil = await onScreen(page);
    const [sky, ground] = [stencil.colour([400, 3]), stencil.at([-20, 0, 3])];
    const shadow = stencil.at([5.6, 0, -10.6]);
    expect([sky[0] < 50, ground[0] > ground[2] + 80, shadow[2] > shadow[0] + 80]).toEqual([true, true, true]);

    await page.getByRole('button', { name: 'Depth' }).click();
    const depth = await onScreen(page);
    expect(depth.at([0, 0, -15])[0]).toBeGreaterThan(depth.at([0, 0, 40])[0] + 10);

    await apply(page, { options: { shadow: 'map' } });
    await page.getByText('Step 1 of 3: Draw depth from the light').waitFor();
    const map = await onScreen(page);
    expect(count(map, [0, 0, 0], 2)).toBeGreaterThan(50_000);
    await page.keyboard.press('Tab');
    await page.getByRole('button', { name: 'Close' }).click();
    await page.keyboard.press('h');
    await apply(page, {});
    expect(await passesOf(page)).toContain('Tone-map');
  });
});

describe('the drawer', () => {
  async function replaceInEditor(from, to) {
    const text = await page.locator('.cm-content').evaluate((content) => content.cmTile.view.state.doc.toString());
    expect(text).toContain(from);
    await page.locator('.cm-content').click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(text.replace(from, to));
    return text.slice(0, text.indexOf(from)).split('\n').length;
  }
  const isGreen = async () => count(await capture(page, SIZE), [0, 200, 0], 56) > 20;

  test('explains the current technique, with its formula and its running GLSL', async () => {
    await reset();
    await page.keyboard.press('e');
    await page.getByRole('heading', { name: 'Planar projected shadow' }).waitFor();
    await expect.poll(() => page.locator('.cm-content').innerText()).toContain('shadowMatrix * pointWorld');
    expect(await page.locator('#explain math').first().textContent()).toMatch(/^M=\(π⋅l\)/);
    await apply(page, { options: { shadow: 'map' } });
    await page.getByRole('heading', { name: 'Shadow map' }).waitFor();
    await expect.poll(() => page.locator('.cm-content').innerText()).toContain('sampler2DShadow');
  });
  test('draws with an edit, keeps the last good shader past an error, survives a reload, and resets', async () => {
    await reset();
    await expect.poll(() => page.getByLabel('GLSL file').inputValue()).toContain('flatten.vert');
    await page.getByLabel('GLSL file').selectOption('materials/shadow/flatten.frag.glsl');
    expect(await isGreen()).toBe(false);
    await replaceInEditor('ground.ambient / (ground.ambient + directLight(ground, ground.normal, 0))', 'vec3(0, 2, 0)');
    await page.getByText('Your edit is drawing').waitFor();
    expect(await isGreen()).toBe(true);

    const line = await replaceInEditor('vec3(0, 2, 0)', 'nonsense');
    await page.getByText(new RegExp(`^Line ${line}: .*nonsense`)).waitFor();
    expect(await page.locator('.cm-lintRange-error').innerText()).toContain('vec4');
    expect(await isGreen()).toBe(true);
    expect(await page.evaluate(() => location.hash)).toBe('#/jet?time=0.3');

    await page.reload();
    await page.evaluate(() => lustro.ready);
    expect(await isGreen()).toBe(true);
    await page.getByRole('alert').getByRole('button', { name: 'Close' }).click();
    await page.keyboard.press('e');
    await page.getByLabel('GLSL file').selectOption('materials/shadow/flatten.frag.glsl');
    await page.getByText(new RegExp(`^Line ${line}: `)).waitFor();
    await page.getByRole('button', { name: 'Reset' }).click();
    await expect.poll(isGreen).toBe(false);
    await expect.poll(() => page.evaluate(() => localStorage.getItem('lustro.shaderEdits'))).toBeNull();
  });
  test('undoes a reset, saves the edits to a file and opens them again, and lets go of the keys on Esc', async () => {
    await page.getByRole('button', { name: 'Undo' }).click();
    await page.getByText(/^Line \d+: .*nonsense/).waitFor();
    expect(await isGreen()).toBe(true);
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save edits').click()]);
    const buffer = await readFile(await download.path());
    await page.getByRole('button', { name: 'Reset' }).click();
    await expect.poll(isGreen).toBe(false);

    const openFile = (bytes) =>
      page
        .locator('#explain input[type=file]')
        .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer: bytes });
    await openFile(buffer.subarray(0, 90));
    await page.getByText(/"mine.json" could not be read: .*truncated/).waitFor();
    await openFile(Buffer.from(`\ufeff${buffer}`, 'utf16le'));
    await expect.poll(isGreen).toBe(true);
    await page.getByRole('alert').getByRole('button', { name: 'Close' }).click();

    await page.locator('.cm-content').click();
    await page.keyboard.press('Escape');
    await page.keyboard.press('t');
    expect((await stateOf(page)).options.shadow).toBe('cached');
  });
  test('keeps a copy of saved edits that it cannot read, and says so', async () => {
    await page.evaluate(() => localStorage.setItem('lustro.shaderEdits', '{"version":99}'));
    await page.reload();
    expect(await page.getByRole('alert').innerText()).toContain('format 99');
    expect(await page.evaluate(() => localStorage.getItem('lustro.shaderEdits.unread'))).toBe('{"version":99}');
    await page.close();
  });
});

test('the drawer shows the stencil mirror as passes and state, and follows a step that is left out', async () => {
  const { position, target } = levelNamed('ninja').exhibits.find(({ id }) => id === 'floor').camera;
  const dojo = await open(`#/ninja?time=0&capture=static&mapSize=16&camera=${[...position, ...target]}`, {
    viewport: { width: 300, height: 200 },
  });
  await dojo.keyboard.press('e');
  const passes = () => dojo.getByRole('list', { name: 'Passes' }).innerText();
  expect(await passes()).toMatch(
    /Mark the mirror.*INCR.*colorMask\(false\).*Draw the reflection.*stencilFunc\(EQUAL, 1\); frontFace\(CW\).*Blend the mirror.*DECR.*Draw the world/s,
  );
  expect(await dojo.locator('.cm-content').isVisible()).toBe(false);
  await apply(dojo, { options: { mirrorWinding: false } });
  await expect.poll(passes).not.toContain('frontFace');
  await dojo.close();
});

test('lustro.probe obeys Snell and Fresnel in the diamond, down to its total reflections', async () => {
  const gem = await open('#/diamond?time=2');
  const root = await gem.evaluate(() => lustro.probe(0.42, 0.42));
  expect(root).toMatchObject({ kind: 'primary', weight: 1, hit: { object: 'brilliant', etaFrom: 1, etaTo: 2.417 } });
  const all = (ray) => [ray, ...ray.children.flatMap(all)];
  const sine = (ray, normal) => Math.sqrt(1 - inner(ray.direction, normal) ** 2);
  const totals = all(root).filter((ray) => {
    if (ray.hit?.object !== 'brilliant' || ray.weight < 0.1) return false;
    const { normal, etaFrom, etaTo } = ray.hit;
    const refracted = ray.children.find(({ kind }) => kind === 'refracted');
    expect(ray.children.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(ray.weight, 6);
    if (refracted) expect(etaTo * sine(refracted, normal)).toBeCloseTo(etaFrom * sine(ray, normal), 5);
    else expect(etaFrom * sine(ray, normal)).toBeGreaterThan(etaTo);
    return !refracted;
  });
  expect(totals.length).toBeGreaterThan(0);
  await gem.close();
});
