// The production build, served under a sub-path, used as a person would use it.
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { levels } from '../../levels';
import { gzippedSizes, totalOf } from '../support/download';
import { animationFrames, apply, click, middleOf, stateOf, useBrowser } from '../support/page';

const { open, complaints } = useBrowser();
const LAPTOP = { viewport: { width: 1024, height: 768 } };
const positionOf = async (page) => (await stateOf(page)).camera.position;
const hashOf = (page) => page.evaluate(() => location.hash);

async function hold(page, key, until) {
  await page.keyboard.down(key);
  await expect.poll(async () => until((await stateOf(page)).camera), { interval: 20 }).toBe(true);
  await page.keyboard.up(key);
}

describe('with a mouse and a keyboard', () => {
  let page;
  beforeAll(async () => void (page = await open('#/jet?time=0.3', LAPTOP)));
  const reset = (change) => apply(page, { level: 'jet', playing: false, ...change });
  const option = async (id) => (await stateOf(page)).options[id];

  test('a click switches a technique, and the address bar follows', async () => {
    await click(page, 'shadow', 'none');
    expect(await option('shadow')).toBe('none');
    await expect.poll(() => hashOf(page)).toBe('#/jet?shadow=none&time=0.3');
    expect(await page.evaluate(() => lustro.locate('shadowMask'))).toBeNull();
  });
  test('the fine controls unfold, and a slider can be dragged', async () => {
    await reset();
    expect(await page.evaluate(() => lustro.locate('row:groundTilt'))).toBeNull();
    await click(page, 'more');
    await page.mouse.move(...(await middleOf(page, 'groundTilt')));
    await page.mouse.down();
    await page.mouse.move(...(await middleOf(page, 'groundTilt', 6)), { steps: 2 });
    await page.mouse.up();
    expect(await option('groundTilt')).toBe(6);
    await click(page, 'more');
  });
  test('the GUI works by keyboard alone, without moving the player', async () => {
    await reset();
    const before = await positionOf(page);
    for (const key of ['Tab', 'Tab', 'ArrowLeft']) await page.keyboard.press(key);
    expect(await option('shadow')).toBe('none');
    for (const key of ['ArrowDown', 'ArrowRight', 'Escape']) await page.keyboard.press(key);
    expect(await option('light')).toBe('point');
    expect(await positionOf(page)).toEqual(before);
  });
  test('T cycles the technique, H hides the GUI and ? lists the keys', async () => {
    await reset();
    await page.keyboard.press('t');
    expect(await option('shadow')).toBe('cached');
    await page.keyboard.press('Shift+T');
    expect(await option('shadow')).toBe('projected');
    const shown = (id) => page.evaluate((each) => lustro.locate(each) !== null, id);
    await page.keyboard.press('h');
    expect(await shown('shadow')).toBe(false);
    await page.keyboard.press('h');
    await page.keyboard.press('?');
    expect(await shown('help')).toBe(true);
    await page.keyboard.press('Escape');
    expect([await shown('help'), await shown('shadow')]).toEqual([false, true]);
  });
  test('an exhibit’s button goes there, and the panel shows its options', async () => {
    await click(page, 'exhibit', 'above');
    const { camera } = levels[3].exhibits.find(({ id }) => id === 'above');
    expect(await stateOf(page)).toMatchObject({ camera, options: { light: 'point' } });
    await click(page, 'shadowClip', false);
    expect(await option('shadowClip')).toBe(false);
    await click(page, 'exhibit', 'circuit');
    expect(await stateOf(page)).toMatchObject({ options: { light: 'directional' }, playing: true });
    await page.keyboard.press('p');
  });
  test('the level menu opens a level with progress, and Back returns to the picture that was left', async () => {
    await reset({ options: { shadow: 'map' } });
    // The level's model is held back, or the notice might come and go unseen.
    const noticed = page.getByText('Loading Pool…').waitFor();
    await page.route(/courtyard.*\.glb/, (route) => noticed.then(() => route.continue()));
    await click(page, 'level', 'pool');
    await noticed;
    await page.keyboard.press('p');
    await page.locator('#loading').waitFor({ state: 'hidden' });
    await page.goBack();
    await expect.poll(() => stateOf(page)).toMatchObject({ level: 'jet', options: { shadow: 'map' }, playing: false });
    await page.close();
  });
});

describe('moving', () => {
  let page;
  const camera = { position: [-10, 1.65, -10], target: [-10, 1.65, -5] };
  const pad = () => {
    window.pad = {
      id: 'Pad',
      index: 1,
      mapping: 'standard',
      axes: [0, 0, 0, 0],
      buttons: Array.from({ length: 17 }, () => ({ pressed: false })),
    };
    navigator.getGamepads = () => [null, window.pad];
  };
  beforeAll(
    async () =>
      void (page = await open('#/jet?time=0', {
        viewport: { width: 240, height: 160 },
        before: (fresh) => fresh.addInitScript(pad),
      })),
  );
  const reset = () => apply(page, { level: 'jet', playing: false, camera });

  test.each([
    ['KeyW', 2, 1],
    ['ArrowDown', 2, -1],
    ['KeyA', 0, 1],
    ['ArrowRight', 0, -1],
    ['Space', 1, 1],
  ])('%s moves along axis %d', async (key, axis, sign) => {
    await reset();
    await hold(page, key, ({ position }) => sign * (position[axis] - camera.position[axis]) > 0.4);
    await expect.poll(async () => (await positionOf(page))[1]).toBe(1.65);
  });
  test('keys go by their place, as on AZERTY, and are let go when the window loses focus', async () => {
    await reset();
    await page.evaluate(() =>
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'z', code: 'KeyW', bubbles: true })),
    );
    await expect.poll(async () => (await positionOf(page))[2]).toBeGreaterThan(-9.8);
    await page.evaluate(() => dispatchEvent(new Event('blur')));
    const stopped = await positionOf(page);
    await animationFrames(page, 5);
    expect(await positionOf(page)).toEqual(stopped);
  });
  test('dragging looks around, as does the mouse under pointer lock, and R returns to the viewpoint', async () => {
    await reset();
    await page.keyboard.press('h');
    await animationFrames(page);
    await page.mouse.move(100, 120);
    await page.mouse.down();
    await page.mouse.move(200, 120, { steps: 2 });
    await page.mouse.up();
    const lookX = async () => (await stateOf(page)).camera.target[0];
    await expect.poll(lookX).toBeLessThan(-11);
    await page.keyboard.press('m');
    await page.waitForFunction(() => document.pointerLockElement);
    const locked = await lookX();
    await page.evaluate(() =>
      document.pointerLockElement.dispatchEvent(new PointerEvent('pointermove', { movementX: -100 })),
    );
    await expect.poll(lookX).toBeGreaterThan(locked + 0.5);
    await page.keyboard.press('m');
    await page.keyboard.press('r');
    expect(levels[3].exhibits.map((exhibit) => exhibit.camera)).toContainEqual((await stateOf(page)).camera);
  });
  test('F flies and O orbits', async () => {
    await reset();
    await page.keyboard.press('f');
    await hold(page, 'Space', ({ position }) => position[1] > 5);
    await page.keyboard.press('o');
    const { target } = (await stateOf(page)).camera;
    await hold(page, 'd', ({ position }) => Math.abs(position[0] + 10) > 2);
    expect((await stateOf(page)).camera.target).toEqual(target);
  });
  test('a gamepad walks and switches the technique', async () => {
    await reset();
    await page.evaluate(() => void ((window.pad.axes[1] = -1), (window.pad.buttons[2].pressed = true)));
    await expect.poll(async () => (await positionOf(page))[2]).toBeGreaterThan(-9);
    await page.evaluate(() => void (window.pad.axes[1] = 0));
    expect((await stateOf(page)).options.shadow).toBe('cached');
  });
  test('P runs and stops the clock, and a paused picture is not drawn again', async () => {
    await reset();
    // A moment after the last movement, a slow machine draws the picture once more at full quality.
    await page.waitForTimeout(400);
    await apply(page, {});
    const frames = () => page.evaluate(() => lustro.stats().frames);
    const before = await frames();
    await animationFrames(page, 10);
    expect(await frames()).toBe(before);
    await page.keyboard.press('p');
    await expect.poll(async () => (await stateOf(page)).time).toBeGreaterThan(0.5);
    await expect.poll(() => hashOf(page)).not.toContain('time=');
    await page.close();
  });
});

test('on a phone the stick walks, a drag looks, and the controls fit and can be tapped', async () => {
  const page = await open('#/jet?camera=-10,1.65,-10,-10,1.65,-5&time=0', {
    viewport: { width: 360, height: 640 },
    hasTouch: true,
    isMobile: true,
  });
  const touch = await page.context().newCDPSession(page);
  const finger = (type, x, y) => touch.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y }] : [] });
  const [x, y] = await middleOf(page, 'stick');
  await finger('touchStart', x, y);
  await finger('touchMove', x, y - 50);
  await expect.poll(async () => (await positionOf(page))[2]).toBeGreaterThan(-9.5);
  await finger('touchEnd');
  await finger('touchStart', 200, 200);
  await finger('touchMove', 300, 200);
  await finger('touchEnd');
  await expect.poll(async () => (await stateOf(page)).camera.target[0]).toBeLessThan(-11);
  await page.touchscreen.tap(...(await middleOf(page, 'menu')));
  await page.touchscreen.tap(...(await middleOf(page, 'exhibit', 'hangar')));
  await page.touchscreen.tap(...(await middleOf(page, 'shadow', 'none')));
  expect((await stateOf(page)).options.shadow).toBe('none');
  await page.close();
});

test.each([1.5, 2])('at a pixel ratio of %f the GUI is drawn pixel for pixel where it is clicked', async (ratio) => {
  const page = await open('#/jet?time=0', { viewport: { width: 360, height: 400 }, deviceScaleFactor: ratio });
  await click(page, 'shadow', 'none');
  await page.mouse.move(0, 0);
  await apply(page, {});
  await animationFrames(page);
  const rect = await page.evaluate(() => lustro.locate('shadow', 'none').toJSON());
  const { data, width } = PNG.sync.read(await page.screenshot());
  const redAt = (x) => data[4 * (Math.round((rect.y + rect.height / 2) * ratio) * width + x)];
  const edge = Math.round(rect.x * ratio);
  expect(redAt(edge - 1)).toBeLessThan(60);
  expect(redAt(edge)).toBe(255);
  await page.close();
});

describe('when something is wrong', () => {
  test('a malformed link opens what it can, and names the rest as plain text', async () => {
    const page = await open('#/jet?shadow=none&light=<img src=x>&wings=2&time=1');
    expect((await stateOf(page)).options).toMatchObject({ shadow: 'none', light: 'directional' });
    expect(await page.getByRole('alert').innerText()).toMatch(/"light".*<img src=x>.*"wings"/s);
    expect(await page.locator('img').count()).toBe(0);

    const before = await stateOf(page);
    await expect(apply(page, { time: 5, options: { shadow: 'hard' } })).rejects.toThrow(/shadow must be one of/);
    await expect(page.evaluate(() => lustro.capture({ width: 0, height: 10 }))).rejects.toThrow(/size.width/);
    await expect(page.evaluate(() => lustro.probe(2, 0))).rejects.toThrow(/from 0 to 1/);
    expect(await stateOf(page)).toEqual(before);
    await page.close();
  });
  test('without WebGL 2 the page says so, and what to try', async () => {
    const page = await open('', {
      ready: false,
      before: (fresh) => fresh.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null)),
    });
    expect(await page.getByRole('alert').innerText()).toMatch(/needs WebGL 2.*acceleration/s);
    await expect(page.evaluate(() => lustro.ready)).rejects.toThrow(/WebGL 2/);
    await page.close();
  });
  test('a level that fails to load is named, another can be opened, and trying again works', async () => {
    let letThrough;
    const failed = new Promise((resolve) => (letThrough = resolve));
    const page = await open('#/jet?time=0', {
      ready: false,
      async before(fresh) {
        await fresh.route('**/airfield-*.glb', (route) => route.fulfill({ status: 404 }), { times: 1 });
        // Without `times`: when the last route expires, Playwright lets go of the requests that it holds.
        await fresh.route('**/airfield-sun-*', (route) => failed.then(() => route.continue()));
      },
    });
    // Another of its files arrives after the failure, and must not take the notice away.
    await page.getByRole('alert').waitFor();
    const late = page.waitForEvent('requestfinished', (request) => request.url().includes('airfield-sun-'));
    letThrough();
    await late;
    await animationFrames(page);
    expect(await page.getByRole('alert').innerText()).toMatch(/"Jet" did not load.*airfield.*404/s);
    expect(complaints.splice(0)).toEqual([expect.stringContaining('404')]);
    await apply(page, { level: 'pool', playing: false });
    await apply(page, { level: 'jet', playing: false });
    expect(await page.evaluate(() => lustro.stats().passes)).toContain('Draw the shadows');
    await page.close();
  });
});

describe.each(levels)('a visit to $id', (level) => {
  test('downloads no other level and no tool, under 450 kB of script and 1.5 MB in all, with under 150,000 triangles a frame', async () => {
    const page = await open(`#/${level.id}?time=${level.exhibits[0].time}`);
    const built = await readdir(join(inject('appFolder'), 'assets'));
    const sizes = await gzippedSizes(inject('appFolder'), page.requested);
    const names = sizes.map(([name]) => name);
    expect(totalOf(sizes)).toBeLessThan(1_500_000);
    expect(totalOf(sizes, /\.js$/)).toBeLessThanOrEqual(450_000);
    expect(names.filter((name) => name.startsWith('stage-'))).toHaveLength(1);
    expect(names.filter((name) => name.endsWith('.js')).length).toBeLessThan(50);
    expect(
      built.filter((name) => /^(probe|stepper|explain)-tool-.*js|^progressive-|^compositor-/.test(name)).length,
    ).toBeGreaterThanOrEqual(5);
    expect(
      names.filter((name) =>
        /^(probe|stepper|explain|explanations?|progressive|compositor|rank|measure|edits|traced-world)-/.test(name),
      ),
    ).toEqual([]);
    await apply(page, { time: level.exhibits[0].time + 0.1 });
    expect(await page.evaluate(() => lustro.stats().triangles)).toBeLessThan(150_000);
    await page.close();
  });
});
