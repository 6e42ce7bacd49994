// Keyboards, menus, the wheel, gamepads, phones and drops, as people have them.
import { describe, expect, inject, test } from 'vitest';
import { bvhOf } from '../../bvh-fixture';
import { cubeObj, hdr, png } from '../../fixtures';
import { editOf } from '../support/edits';
import { drop } from '../support/files';
import { guiText, watchGuiText } from '../support/gui-text';
import { standInOn } from '../support/stand-in';
import { animationFrames, apply, middleOf, screenshot, stateOf, useBrowser } from '../support/page';
import { brightness } from '../support/picture';

const { open } = useBrowser();
const viewport = { width: 800, height: 450 };
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
const located = (page, id, value) => page.evaluate(([a, b]) => lustro.locate(a, b ?? undefined) !== null, [id, value]);

async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await animationFrames(page);
  }
}

describe('a keyboard', () => {
  test('with Dvorak’s layout reaches the commands that lie on movement keys, and the help names them', async () => {
    const page = await open('#/jet?time=0', { viewport: { width: 950, height: 520 }, before: watchGuiText });
    const session = await page.context().newCDPSession(page);
    const type = async (code, key) => {
      for (const kind of ['keyDown', 'keyUp']) await session.send('Input.dispatchKeyEvent', { type: kind, code, key });
      await animationFrames(page);
    };
    const before = await stateOf(page);
    await type('KeyV', 'k');
    expect(await stateOf(page)).toEqual({ ...before, options: { ...before.options, shadow: 'cached' } });
    await type('BracketLeft', '?');
    expect(await guiText(page)).toMatch(/, A O E Move.* K Next technique.* L Next exhibit.* D Explain/);
    await page.close();
  });

  test('takes the focus into a menu and out again, and scrolls the list of keys', async () => {
    const page = await open('#/jet?time=0', { viewport: { width: 700, height: 400 } });
    const before = await stateOf(page);
    await press(page, 'Tab', 'Enter', 'ArrowRight');
    expect(await stateOf(page)).toEqual(before);
    await press(page, 'Enter');
    expect((await stateOf(page)).exhibit).toBe('close');
    await press(page, 'Enter', 'ArrowLeft', 'Enter');
    expect((await stateOf(page)).exhibit).toBe(before.exhibit);

    await press(page, 'Escape', '?');
    const clip = { x: 150, y: 20, width: 300, height: 300 };
    const top = await screenshot(page, clip);
    await press(page, 'PageDown');
    expect((await screenshot(page, clip)).difference(top)).toBeGreaterThan(2);
    await press(page, 'Home');
    expect((await screenshot(page, clip)).difference(top)).toBe(0);
    expect((await stateOf(page)).tour).toBe('');
    await page.close();
  });
});

test('the panel starts at its top in each level', async () => {
  const page = await open('#/jet?time=0', { viewport: { width: 700, height: 220 } });
  const clip = { x: 420, y: 12, width: 250, height: 40 };
  await apply(page, { level: 'gallery', playing: false });
  const fresh = await screenshot(page, clip);
  await apply(page, { level: 'jet', playing: false });
  const top = await screenshot(page, clip);
  await page.mouse.move(500, 30);
  await page.mouse.wheel(0, 400);
  await page.mouse.move(10, 200);
  expect((await screenshot(page, clip)).difference(top)).toBeGreaterThan(2);
  await apply(page, { level: 'gallery', playing: false });
  expect((await screenshot(page, clip)).difference(fresh)).toBe(0);
  await page.close();
});

test('the wheel either zooms an embed or scrolls the page around it', async () => {
  const url = inject('appUrl');
  const body = `<body style="margin:0;height:3000px"><iframe src="${url}?embed#/jet?time=0" width="600" height="400"></iframe>`;
  const before = (page) => page.route('**/slides.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  const page = await open('slides.html', { viewport, before, ready: false });
  const [, embed] = page.frames();
  await embed.evaluate(() => lustro.ready);
  await page.mouse.click(100, 300);
  await press(page, 'o');
  const { camera } = await stateOf(embed);
  await page.mouse.wheel(0, 100);
  await expect.poll(async () => (await stateOf(embed)).camera).not.toEqual(camera);
  await press(page, 'o');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.mouse.move(110, 290);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await page.close();
});

test('a gamepad whose mapping is not standard does nothing', async () => {
  const pedals = () =>
    (navigator.getGamepads = () => [{ id: 'Pedals', index: 0, mapping: '', axes: [0, 0, -1, -1], buttons: [] }]);
  const page = await open('#/jet?time=0', { before: (each) => each.addInitScript(pedals) });
  await animationFrames(page, 10);
  expect(await page.evaluate(() => location.hash)).toBe('#/jet?time=0');
  await page.close();
});

test('a reload while piloting returns the jet to its circuit', async () => {
  const page = await open('#/jet?time=0.3');
  const before = await stateOf(page);
  await press(page, 'g', 'w');
  await expect.poll(() => page.url()).toContain('flight=manual');
  await page.reload();
  await page.evaluate(() => lustro.ready);
  expect(await stateOf(page)).toMatchObject({ options: { flight: 'circuit' }, camera: before.camera });
  await page.close();
});

test('the light, which is out of the jet’s first view, is dragged by its stand-in', async () => {
  const page = await open('#/jet?time=1', { viewport });
  const { options } = await stateOf(page);
  await page.mouse.move(...(await standInOn(page)));
  await page.mouse.down();
  await page.mouse.move(200, 120, { steps: 4 });
  await page.mouse.up();
  expect((await stateOf(page)).options).not.toEqual(options);
  await page.close();
});

test('on a phone a menu covers the stick, the jet climbs, and no full screen is offered where there is none', async () => {
  const noFullScreen = () => Object.defineProperty(document, 'fullscreenEnabled', { value: undefined });
  const before = (page) => Promise.all([watchGuiText(page), page.addInitScript(noFullScreen)]);
  const page = await open('#/jet?time=0.3', { ...PHONE, before });
  const stick = await middleOf(page, 'stick');
  const knob = async () => (await screenshot(page)).colour(stick);
  const bare = await knob();
  expect(brightness(bare)).toBeGreaterThan(190);
  await page.touchscreen.tap(...(await middleOf(page, 'menu')));
  expect(await knob()).not.toEqual(bare);
  expect([await located(page, 'tool', 'largeText'), await located(page, 'tool', 'fullScreen')]).toEqual([true, false]);

  await page.touchscreen.tap(...(await middleOf(page, 'tool', 'pilot')));
  expect(await guiText(page)).toMatch(/The stick steers/);
  const height = async () => (await stateOf(page)).camera.target[1];
  const low = await height();
  const [x, y] = await middleOf(page, 'climb', 1);
  const touch = await page.context().newCDPSession(page);
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  await expect.poll(height).toBeGreaterThan(low + 2);
  await page.close();
});

test('files dropped together are all used or named, and removing one takes back its option', async () => {
  const page = await open('#/ninja?time=0', { viewport });
  const edits = editOf('materials/lib/fresnel.glsl', '// Schlick', '// Christophe Schlick');
  const editsFile = (texts) =>
    JSON.stringify({ format: 'lustro-shader-edits', version: 2, drafts: texts, good: texts });
  await drop(page, {
    'cube.obj': cubeObj(),
    'sky.hdr': hdr(16, 8, () => [1, 0.5, 0.2]),
    'holiday.png': png(4, 4, () => [0, 0, 0]),
    'mine.json': editsFile(edits),
  });
  await page.getByText('The edits of "mine.json" are opened.').waitFor();
  expect(await page.locator('#notice-files p').allInnerTexts()).toEqual([
    expect.stringMatching(/^"holiday.png" is not used/),
  ]);
  await expect
    .poll(() => page.locator('#files').innerText())
    .toMatch(/cube.obj: 12 triangles.*Remove the environment/s);
  await drop(page, { 'none.json': editsFile({}) });
  await page.getByText('"none.json" holds no edits').waitFor();

  await drop(page, { 'walk.bvh': bvhOf({ frames: 10 }) });
  await expect
    .poll(async () => (await stateOf(page)).options)
    .toMatchObject({ capture: 'photo', animation: 'captured' });
  await page.getByText('Remove the capture').click();
  expect((await stateOf(page)).options.animation).not.toBe('captured');
  await press(page, '4');
  await page.getByText('Remove the environment').click();
  await press(page, '1');
  expect(await stateOf(page)).toMatchObject({ level: 'ninja', options: { capture: 'dynamic' } });
  await page.close();
});
