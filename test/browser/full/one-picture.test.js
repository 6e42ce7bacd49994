// Every tag, number and export describes the picture on the screen, also when tools are used together.
import { readFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { afterEach, describe, expect, test } from 'vitest';
import { attitudeOf } from '../../../levels/jet/flight';
import { cubeStl, hdr } from '../../fixtures';
import { editOf, storeEdits } from '../support/edits';
import { drop } from '../support/files';
import { guiText, watchGuiText } from '../support/gui-text';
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
import { deltaE, Picture } from '../support/picture';

const browser = useBrowser(fastestRenderer());
const viewport = { width: 640, height: 360 };
const LIGHT_NINJA = 'capture=static&mapSize=16&mirror=none';
let page;
async function open(link, { edits, ...more } = {}) {
  const before = async (fresh) => Promise.all([watchGuiText(fresh), edits && storeEdits(fresh, edits)]);
  page = await browser.open(link, { viewport, permissions: ['clipboard-read', 'clipboard-write'], before, ...more });
  await page.evaluate(() => document.getElementById('notices').replaceChildren());
}
afterEach(() => page.close());

const expectTags = (pattern) => expect.poll(() => guiText(page)).toMatch(pattern);
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
async function shiftClick(id, value) {
  await page.keyboard.down('Shift');
  await click(page, id, value);
  await page.keyboard.up('Shift');
}
async function settledScreen(clip) {
  await animationFrames(page);
  await apply(page, {});
  return screenshot(page, clip ?? (await page.locator('#view').boundingBox()));
}
const countOf = (picture, colour) => picture.pixels((pixel) => deltaE(picture.colour(pixel), colour) < 12).length;

describe('the figures', () => {
  test('of the difference are of the close-up on the screen, and agree with each other', async () => {
    await open('#/jet?time=1');
    await shiftClick('shadow', 'none');
    await page.keyboard.press('x');
    const FIGURES = /ΔE ([\d.]+) where “Shadow” acts That is (\d+)% of the picture. Over the whole, it is ([\d.]+)\./;
    await expectTags(FIGURES);
    const [mean, percent, whole] = FIGURES.exec(await guiText(page))
      .slice(1)
      .map(Number);
    // The sides differ nowhere else. The percentage is rounded up.
    expect(whole).toBeGreaterThan((0.9 * mean * (percent - 1)) / 100);
    expect(whole).toBeLessThan((1.1 * mean * percent) / 100);
  });

  test('of both sides’ cost are measured at the size that the sides have', async () => {
    await open('#/jet?time=1&view=pair&vs.renderer=traced', { ready: false });
    await page.evaluate(async () => {
      const { viewport: setViewport } = WebGL2RenderingContext.prototype;
      window.sizes = new Set();
      WebGL2RenderingContext.prototype.viewport = function (x, y, width, height) {
        window.sizes.add(`${width}×${height}`);
        setViewport.call(this, x, y, width, height);
      };
      await lustro.ready;
    });
    await expectTags(/Shadow: Projected [\d.]+ m?s · \d+ draws.*Ray traced [\d.]+ m?s · \d+ draws/);
    // Only the canvas has the whole size, and nothing that is measured has a glow of a quarter of that.
    expect(await page.evaluate(() => [...window.sizes])).not.toContain(`${viewport.width / 4}×${viewport.height / 4}`);
  });
});

describe('Rank', () => {
  const tiles = () => page.locator('#rank .tiles').waitFor();
  const old = () => page.getByText('Out of date');

  test('shows the view on the screen, says which picture it measures, and marks what has become old', async () => {
    await open('#/jet?time=1', { viewport: { width: 900, height: 500 } });
    await page.keyboard.press('u');
    await page.getByText('Step 1 of').waitFor();
    await page.keyboard.press('#');
    await page.getByText('the finished picture, not the pass on the screen').waitFor();
    await page.locator('#passes').getByRole('button', { name: 'Close' }).click();
    await page.getByText('not the pass on the screen').waitFor({ state: 'detached' });
    await tiles();
    // In the whole airfield, the jet's blue paint covers less than 1% of a tile.
    const blue = await page
      .locator('#rank canvas')
      .first()
      .evaluate((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return (
          data.filter((value, i) => i % 4 === 2 && value > data[i - 2] + 100 && value > data[i - 1] + 70).length /
          (data.length / 4)
        );
      });
    expect(blue).toBeGreaterThan(0.01);

    await page.locator('#rank .tiles button[value=volume]').click();
    await apply(page, {});
    await animationFrames(page);
    expect(await old().isVisible()).toBe(false);
    await apply(page, { options: { light: 'point' } });
    await old().waitFor();
    await apply(page, { options: { light: 'directional' } });
    await old().waitFor({ state: 'hidden' });
    await drop(page, { 'sky.hdr': hdr(64, 32, () => [40, 80, 200]) });
    await old().waitFor();
    await press('Measure this view');
    await page.getByLabel('Ranking').waitFor();
    expect(await old().isVisible()).toBe(false);
  });

  test('is marked as old when the paused ball is dragged', async () => {
    await open('#/pool?time=0&waves=flat&camera=-1.15,1,-1.9,-1.15,0.12,-0.407', {
      viewport: { width: 760, height: 200 },
    });
    await page.keyboard.press('h');
    await page.keyboard.press('#');
    await page.getByLabel('Option to rank').selectOption('reflection');
    await page.locator('#rank .tiles button[value=planar]').waitFor();
    const { x, y, width, height } = await page.locator('#view').boundingBox();
    for (let across = 0.1; across < 1 && !(await old().isVisible()); across += 0.05) {
      await page.mouse.move(x + across * width, y + height / 2);
      if ((await page.locator('#view').evaluate((canvas) => canvas.style.cursor)) !== 'move') continue;
      await page.mouse.down();
      await page.mouse.move(x + across * width, y + height / 4, { steps: 3 });
      await page.mouse.up();
      break;
    }
    await old().waitFor();
    expect((await stateOf(page)).camera.target).toEqual([-1.15, 0.12, -0.407]);
  });
});

describe('the tags', () => {
  test('against the truth name a technique that is drawing', async () => {
    await open('#/jet?time=1&shadow=map');
    await click(page, 'compare:shadowFilter', 'truth');
    await expectTags(/^Filter: PCF .*Ray traced/);
    await click(page, 'shadow', 'none');
    await expectTags(/^Shadow: None .*Ray traced/);
  });

  test('of two ray-traced sides say that nothing differs, or what does', async () => {
    await open('#/jet?time=1');
    await shiftClick('shadow', 'none');
    await expectTags(/^Shadow: Projected .*Shadow: None/);
    await click(page, 'renderer', 'traced');
    await expectTags(/^Ray traced .*The same: it ignores “Shadow”/);
    await click(page, 'shadow', 'soft');
    await expectTags(/^Ray traced, Light size: 1.6 m .*Ray traced, Light size: 0 m/);
  });

  test('name a dropped model by its file', async () => {
    await open(`#/ninja?time=1&view=pair&vs.subject=sphere&${LIGHT_NINJA}`);
    await expectTags(/^Object: Ninja .*Object: Sphere/);
    await drop(page, { 'bracket.stl': cubeStl });
    await expectTags(/^Object: bracket.stl .*Object: Sphere/);
  });
});

describe('the probe', () => {
  const sheet = () => page.locator('#probe').innerText();

  test('gives the drawn term’s share beside the true one, and words for things', async () => {
    await open('#/diamond?time=2&fresnel=constant&fresnelShare=1&probe=0,1.65,-2.25,0.1,1.6,0', {
      viewport: { width: 800, height: 300 },
    });
    await expect.poll(sheet).toMatch(/Drawn: Constant\s+True\s+Reflected\s+100%\s+[12]\d%\s+Refracted\s+0%\s+[78]\d%/);
    await apply(page, { options: { fresnel: 'exact' } });
    await expect.poll(sheet).toMatch(/Drawn: Exact\s+True\s+Reflected\s+(\d+%)\s+\1\s+Refracted\s+(\d+%)\s+\2/);
    await apply(page, { probe: { position: [0, 1.65, -2.25], target: [0, 3.5, 6] } });
    await expect.poll(sheet).toMatch(/From the eye: wall at/);
  });

  test('follows the scene as time runs and as a model is dropped, as its link does', async () => {
    await open('#/jet?time=1');
    await page.keyboard.press('h');
    await apply(page, {
      options: { flight: 'manual', jetX: 0, jetY: 9, jetZ: 0 },
      camera: { position: [0, 30, -6], target: [0, 9, 0] },
    });
    await apply(page, { probe: { position: [0, 30, -6], target: [0, 9, 0] } });
    await expect.poll(sheet).toMatch(/From the eye: jet/);
    await drop(page, { 'crate.stl': cubeStl });
    await expect.poll(() => page.locator('#probe').textContent()).toMatch(/From the eye: crate.stl/);
    await press('Remove the model');
    await page.locator('#files').getByRole('button', { name: 'Close' }).click();

    await apply(page, { options: { flight: 'circuit' }, time: 0.3 });
    const atJet = { position: [0, 22.65, -46.5], target: attitudeOf({ flight: 'circuit' }, 0.3).position };
    await apply(page, { probe: atJet, camera: atJet });
    await expect.poll(sheet).toMatch(/From the eye: jet/);
    await page.keyboard.press('p');
    await expect.poll(sheet).toMatch(/From the eye: ground/);
    await page.keyboard.press('p');
    const before = await settledScreen();
    const text = await sheet();
    await expect.poll(() => page.url()).toMatch(/time=/);
    await page.reload();
    await page.evaluate(() => lustro.ready);
    await page.keyboard.press('h');
    await expect.poll(sheet).toBe(text);
    const after = await settledScreen();
    expect(
      after.difference(
        before,
        after.pixels(([, y]) => y > 60),
      ),
    ).toBeLessThan(0.1);
  });
});

describe('Present', () => {
  async function savedPicture() {
    if (!(await page.locator('#present').isVisible())) await click(page, 'tool', 'present');
    await page.getByLabel('Picture size').selectOption('1280×720');
    const [download] = await Promise.all([page.waitForEvent('download'), press('Save as PNG')]);
    const { data, width, height } = PNG.sync.read(await readFile(await download.path()));
    await page.locator('#present').getByRole('button', { name: 'Close' }).click();
    return new Picture(data, width, height, (await stateOf(page)).camera);
  }
  /** Left of the panel, under the top bar, and not at the divider's handle. */
  const isFree = ([x, y]) => x < 975 && y > 54 && Math.hypot(x - 384, y - 603) > 24;

  test.each([
    [
      'a split with a loupe',
      'view=split&vs.shadow=none&divider=0.3&loupe=0.2,0.6',
      /^Shadow: Projected [\d.]+ m?s.*Shadow: None \d/,
    ],
    ['a pair', 'view=pair&vs.shadow=none', /^Shadow: Projected.*Shadow: None/],
    ['a difference', 'view=difference&vs.shadow=none', /ΔE [\d.]+ where “Shadow” acts.*50\+/],
  ])('saves %s as it is on the screen, less the controls', async (_, query, words) => {
    await open(`#/jet?time=1&${query}`, { viewport: { width: 1280, height: 720 } });
    const saved = await savedPicture();
    const screen = await settledScreen();
    expect(saved.difference(screen, screen.pixels(isFree))).toBeLessThan(0.1);
    expect(await guiText(page, -1)).toMatch(words);
    expect(await guiText(page, -1)).not.toMatch(/More options|Measuring/);
  });

  test('saves a probe’s rays, and the name and the legend of a pass', async () => {
    await open('#/jet?time=1&shadow=map&probe=-20,30,-30,5,0,-10');
    await page.getByText('The true rays').waitFor();
    const pink = (picture) => countOf(picture, [255, 110, 225]);
    const onScreen = pink(await settledScreen());
    expect(onScreen).toBeGreaterThan(20);
    expect(pink(await savedPicture())).toBeGreaterThan(2 * onScreen);

    await apply(page, { level: 'jet', playing: false, pass: 'draw-the-shadows', buffer: 'stencil' });
    await page.getByText('See them in the stencil buffer').first().waitFor();
    await savedPicture();
    expect(await guiText(page, -1)).toMatch(/^Draw the shadows .*0 1 2 3$/);
  });

  test('gives a slide the divider and the loupe at the same places on the subject', async () => {
    await open('#/jet?time=1&view=split&vs.shadow=none&divider=0.3&loupe=0.2,0.6', {
      viewport: { width: 720, height: 600 },
    });
    await click(page, 'tool', 'present');
    await press('Copy for a slide');
    await page.getByText('Copied.').waitFor();
    const source = /src="([^"]+)"/.exec(await clipboard())[1].replaceAll('&amp;', '&');
    /** The direction of the pixel under a control, as the probe finds it. */
    const directionsOf = async () => {
      await page.keyboard.press('q');
      await page.addStyleTag({ content: '#probe, #present { display: none }' });
      await page.locator('#probe').waitFor({ state: 'attached' });
      await settledScreen();
      const spots = [await middleOf(page, 'loupe'), await middleOf(page, 'handle')];
      await page.keyboard.press('h');
      await settledScreen();
      const found = [];
      for (const spot of spots) {
        await page.mouse.click(...spot);
        found.push((await stateOf(page)).probe.target);
      }
      return found;
    };
    await page.locator('#present').getByRole('button', { name: 'Close' }).click();
    const [loupe, divider] = await directionsOf();
    await page.close();
    await open('', { url: source, viewport: { width: 960, height: 540 } });
    await expectTags(/^Shadow: Projected.*Shadow: None/);
    const [slideLoupe, slideDivider] = await directionsOf();
    // These points are 100 m away.
    loupe.forEach((metres, axis) => expect(Math.abs(slideLoupe[axis] - metres)).toBeLessThan(0.3));
    expect(Math.abs(slideDivider[0] - divider[0])).toBeLessThan(0.6);
  });

  test('copies the moment on the screen while time runs', async () => {
    await open('#/jet');
    await click(page, 'tool', 'present');
    await page.getByLabel('Link', { exact: true }).waitFor();
    const from = (await stateOf(page)).time + 1;
    await expect.poll(async () => (await stateOf(page)).time).toBeGreaterThan(from + 1.5);
    await press('Copy the link');
    await page.getByText('Copied.').waitFor();
    const time = Number(/#\/jet\?time=([\d.]+)&playing=true$/.exec(await clipboard())[1]);
    expect(time).toBeGreaterThan(from);
    await expect.poll(async () => (await stateOf(page)).time).toBeGreaterThan(time);
  });
});

test('a recorded step says that it cannot hold an edit, a model or ripples', async () => {
  const edits = editOf('materials/water/water.frag.glsl', 'vec4(light, 1.0)', 'vec4(light.bgr, 1.0)');
  await open('#/pool?time=0&shaders=original', { edits, viewport: { width: 900, height: 300 } });
  const notice = page.locator('#notice-step');
  const record = async (count) => {
    if (!(await page.locator('#recorder').isVisible())) await click(page, 'tool', 'recorder');
    await press('Record this picture');
    await page.getByLabel(`Step ${count} caption`).waitFor();
  };
  await record(1);
  expect(await notice.count()).toBe(0);
  await apply(page, { options: { shaders: 'edited' } });
  await page.locator('#view').click({ position: { x: 170, y: 240 } });
  await drop(page, { 'buoy.stl': cubeStl });
  await page.getByText('12 triangles').waitFor();
  await record(2);
  expect(await notice.innerText()).toMatch(
    /cannot hold: your edit of water.frag.glsl, your file "buoy.stl" and the ripples/,
  );
});

test('a reload returns to the same exhibit, and to the stepper’s technique', async () => {
  await open(`#/ninja?time=1&${LIGHT_NINJA}`, { viewport: { width: 900, height: 300 } });
  const reload = async (pattern) => {
    await expect.poll(() => page.url()).toMatch(pattern);
    await page.reload();
    await page.evaluate(() => lustro.ready);
  };
  // Back by the sign, the mirror floor's viewpoint is the nearer one.
  await page.keyboard.down('s');
  await expect.poll(async () => (await stateOf(page)).camera.position[2]).toBeLessThan(-6);
  await page.keyboard.up('s');
  await reload(/exhibit=chrome/);
  await expectTags(/^Chrome .*Environment map/);

  await page.keyboard.press('r');
  await apply(page, { options: { mirror: 'stencil' } });
  await page.keyboard.press('u');
  await page.getByLabel('Topic').selectOption('mirror');
  await page.getByText('Step 1 of 5: Mark the mirror').waitFor();
  await page.locator('#view').focus();
  await page.keyboard.press('PageDown');
  await reload(/pass=draw-the-mirrored-world.*topic=mirror/);
  await page.getByText('Step 2 of 5: Draw the reflection').waitFor();
});
