import { describe, expect, test } from 'vitest';
import { SIGN_FACE, signFoot } from '../../../src/level/sign';
import { product, transformPoint } from '../../../src/optics/mat4';
import { screenUvOf } from '../../../src/render/view';
import { defaultsOf, isActive, valuesOf } from '../../../src/state/options';
import { levelNamed, levels } from '../../levels';
import { SCREENS, viewOn } from '../../screens';
import {
  animationFrames,
  apply,
  click,
  middleOf,
  screenshot,
  stateOf,
  fastestRenderer,
  useBrowser,
} from '../support/page';

const { open } = useBrowser(fastestRenderer());
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
const CARDS = ['options', 'details', 'places', 'toolbar', 'advice', 'stick'];
const isShown = (page, id) => page.evaluate((each) => lustro.locate(each) !== null, id);

describe.each([
  ['1280×720', { viewport: { width: 1280, height: 720 } }, false],
  ['1024×768', { viewport: { width: 1024, height: 768 } }, false],
  ['large text', { viewport: { width: 1280, height: 720 } }, true],
  ['a phone', PHONE, false],
])('on %s', (name, context, largeText) => {
  test('no card covers the subject of any exhibit on arrival', async () => {
    const { width, height } = context.viewport;
    const page = await open('?resolution=half#/jet?time=0', context);
    for (const level of levels) {
      await apply(page, {
        level: level.id,
        playing: false,
        largeText,
        options: level.id === 'cornell' ? { illumination: 'direct' } : {},
      });
      // No frame is drawn between these changes.
      const cardsOf = await page.evaluate(
        ([changes, ids]) =>
          changes.map((change) => (lustro.apply(change), ids.flatMap((id) => lustro.locate(id)?.toJSON() ?? []))),
        [
          level.exhibits.map(({ camera, arrival }) => ({ level: level.id, playing: false, camera, options: arrival })),
          CARDS,
        ],
      );
      level.exhibits.forEach(({ id, camera, time, subject, follow }, i) => {
        const points = follow?.(defaultsOf(level.options), time) ?? subject;
        const uvs = points.map((point) => screenUvOf(viewOn(SCREENS[name], level, camera), point));
        const [xs, ys] = [uvs.map(([u]) => u * width), uvs.map(([, v]) => v * height)];
        const box = { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
        expect(Math.min(box.left, box.top, width - box.right, height - box.bottom), id).toBeGreaterThan(0);
        expect(Math.max((box.right - box.left) / width, (box.bottom - box.top) / height), id).toBeGreaterThan(0.25);
        expect(cardsOf[i].length).toBeGreaterThanOrEqual(4);
        const over = cardsOf[i].filter(
          (card) => card.left < box.right && card.right > box.left && card.top < box.bottom && card.bottom > box.top,
        );
        expect(over, id).toEqual([]);
        const covered = cardsOf[i].reduce((sum, card) => sum + card.width * card.height, 0) / (width * height);
        if (name === '1280×720') expect(covered, id).toBeLessThanOrEqual(0.18);
      });
    }
    await page.close();
  });
});

test('hiding the GUI changes at most 18% of the pixels, so the picture holds still', async () => {
  const page = await open('#/jet?time=0.3', { viewport: { width: 1280, height: 720 } });
  const shown = await screenshot(page);
  await page.keyboard.press('h');
  await expect.poll(() => isShown(page, 'advice')).toBe(false);
  const changed = (await screenshot(page)).differences(shown).filter((deltaE) => deltaE > 0).length / (1280 * 720);
  expect(changed).toSatisfy((fraction) => fraction > 0.1 && fraction <= 0.18);
  await page.close();
});

test.each([
  ['a laptop', { viewport: { width: 800, height: 500 } }],
  ['a phone', PHONE],
])('on %s, locate uncovers every control, and a press there works it', async (_, context) => {
  const page = await open('?resolution=half#/jet?time=0', context);
  const { exhibits, options } = levelNamed('jet');
  const ids = [...exhibits[0].main, ...exhibits[0].fine].filter((id) => isActive(options[id], defaultsOf(options)));
  const tools = ['pause', 'viewpoint', 'fly', 'orbit', 'pilot', 'split', 'difference', 'probe', 'passes', 'explain', 'tour', 'recorder', 'files', 'present', 'resolution', 'help']; // prettier-ignore
  const controls = [
    ...ids.flatMap((id) => [[id], ...valuesOf(options[id]).map((value) => [id, value])]),
    ...ids.filter((id) => options[id].kind !== 'range').map((id) => [`compare:${id}`, 'another']),
    ...levels.map(({ id }) => ['level', id]),
    ...exhibits.map(({ id }) => ['exhibit', id]),
    ...tools.map((name) => ['tool', name]),
    ['more'],
  ];
  const isOnScreen = (rect) =>
    rect && rect.left >= 0 && rect.top >= 0 && rect.right <= innerWidth && rect.bottom <= innerHeight;
  expect(
    await page.evaluate(`${JSON.stringify(controls)}.filter((each) => !(${isOnScreen})(lustro.locate(...each)))`),
  ).toEqual([]);

  const press = async (id, value) =>
    context.hasTouch ? page.touchscreen.tap(...(await middleOf(page, id, value))) : click(page, id, value);
  await press('groundTilt', -5);
  await press('shadowBlendOnce', false);
  await press('light', 'point');
  await press('tool', 'split');
  expect(await stateOf(page)).toMatchObject({
    view: 'split',
    options: { groundTilt: -5, shadowBlendOnce: false, light: 'point' },
  });
  await page.close();
});

test('a tooltip shows under the pointer, and a menu closes with Esc or a press elsewhere', async () => {
  const page = await open('?resolution=half#/jet?time=0', { viewport: { width: 800, height: 450 } });
  await page.mouse.move(...(await middleOf(page, 'tool', 'tour')));
  expect(await isShown(page, 'tooltip')).toBe(true);
  for (const close of [() => page.keyboard.press('Escape'), () => page.mouse.click(30, 430)]) {
    await click(page, 'group', 'inspect');
    expect([await isShown(page, 'tools'), await isShown(page, 'tooltip')]).toEqual([true, false]);
    await close();
    expect(await isShown(page, 'tools')).toBe(false);
  }
  await page.close();
});

test.each([
  ['stays under the pointer when dragging it widens the view', '', true],
  ['cannot be dragged in a course that leaves its place out', '&course=jet.shadow', false],
])('the light’s ball %s', async (_, course, moves) => {
  const screen = { width: 640, height: 400 };
  const level = levelNamed('jet');
  const page = await open(`?resolution=half${course}#/jet?time=10`, { viewport: screen });
  const pixelOfBall = async () => {
    const { camera, options, time } = await stateOf(page);
    const view = viewOn(screen, level, camera, { options, time });
    const [u, v] = screenUvOf(view, [options.lightX, options.lightY, options.lightZ]);
    return [u * screen.width, v * screen.height];
  };
  const [[x, y], { options }] = [await pixelOfBall(), await stateOf(page)];
  await page.keyboard.press('Escape');
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 60, y - 80, { steps: 4 });
  await page.mouse.up();
  if (moves) expect(await pixelOfBall()).toEqual([expect.closeTo(x + 60, -0.5), expect.closeTo(y - 80, -0.5)]);
  else expect((await stateOf(page)).options).toEqual(options);
  await page.close();
});

describe('a console', () => {
  const level = levelNamed('jet');
  const face = product(signFoot(level.exhibits.find(({ id }) => id === 'hangar').sign), SIGN_FACE);
  // Six values lie in two rows of three. These are the middles of the third and the sixth, in widths of the sign.
  const [soft, none] = [[0.323, -0.115, 0], [0.323, -0.238, 0]].map((point) => transformPoint(face, point)); // prettier-ignore
  const camera = { position: transformPoint(face, [0, -0.1, 1.3]), target: none };
  const pixelOf = (point, screen) => {
    const [u, v] = screenUvOf(viewOn(screen, level, camera), point);
    return [u * screen.width, v * screen.height];
  };
  const visit = async (context) => {
    const page = await open('#/jet?time=0', context);
    await apply(page, { camera });
    await page.keyboard.press('h');
    await animationFrames(page);
    return page;
  };
  const shadowOf = async (page) => (await stateOf(page)).options.shadow;

  test('switches the technique with the GUI hidden, by a click or the crosshair, and marks the chosen button', async () => {
    const screen = { width: 640, height: 400 };
    const page = await visit({ viewport: screen });
    const frameOfSoft = async () => {
      await animationFrames(page);
      await apply(page, {});
      return (await screenshot(page)).colour(pixelOf(transformPoint(face, [0.323, -0.0625, 0.007]), screen));
    };
    expect((await frameOfSoft())[0]).toBeLessThan(150);
    await page.mouse.click(...pixelOf(soft, screen));
    expect(await shadowOf(page)).toBe('soft');
    expect(await frameOfSoft()).toSatisfy(([red, , blue]) => red > 200 && red > blue + 50);

    await page.keyboard.press('m');
    await expect.poll(() => isShown(page, 'crosshair')).toBe(true);
    // So small a view is not shifted, and has the camera's target in its middle.
    await page.setViewportSize({ width: 240, height: 150 });
    await animationFrames(page);
    await page.evaluate(() => document.pointerLockElement.dispatchEvent(new PointerEvent('pointerdown')));
    expect(await shadowOf(page)).toBe('none');
    await page.close();
  });
  test('is worked by a tap', async () => {
    const page = await visit(PHONE);
    await page.touchscreen.tap(...pixelOf(none, SCREENS['a phone']));
    expect(await shadowOf(page)).toBe('none');
    await page.close();
  });
});
