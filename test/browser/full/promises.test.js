// What people stored or wrote with an earlier release, in today's build.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveBuild } from '../../../scripts/site';
import { parseLink } from '../../../src/state/link';
import { levels } from '../../levels';
import { apply, capture, click, fastestRenderer, useBrowser } from '../support/page';

const { open } = useBrowser(fastestRenderer());
const SIZE = { width: 160, height: 100 };

describe('the local storage of 3bb013e', () => {
  const stored = JSON.parse(readFileSync('test/promises/3bb013e/local-storage.json', 'utf8'));
  const restore = (entries) => Object.entries(entries).forEach(([key, text]) => localStorage.setItem(key, text));
  let page;
  beforeAll(async () => {
    page = await open('#/ninja?time=0&subject=sphere&glossMap=off&mirror=none&capture=static&mapSize=16', {
      viewport: { width: 720, height: 480 },
      before: (fresh) => fresh.addInitScript(restore, stored),
    });
  });
  afterAll(() => page.close());

  test('draws with its edit of chrome.frag.glsl, which calls the shipped includes', async () => {
    expect(await page.getByRole('alert').innerText()).toMatch(/Your edited shaders are loaded.*chrome\.frag\.glsl/s);
    const picture = await capture(page, SIZE);
    const [red, green, blue] = picture.average(picture.around([0, 1.15, 0], 0.6));
    expect(green).toBeGreaterThan(30 + 2 * Math.max(red, blue));
  });
  test('draws with its edit of split.frag.glsl, which reads a shipped vertex shader’s output', async () => {
    const left = await capture(page, SIZE);
    await apply(page, { view: 'split', versus: { subject: 'torus' } });
    const split = await capture(page, SIZE);
    await apply(page, { view: 'single' });
    const differenceIn = (rows) => split.difference(left, split.pixels(([x, y]) => x < 70 && rows(y))); // prettier-ignore
    expect(differenceIn((y) => y >= 50)).toBe(0);
    expect(differenceIn((y) => y < 50)).toBeGreaterThan(1);
  });
  test('keeps the text that was being typed, the tour in progress and the resolution', async () => {
    await page.keyboard.press('Escape');
    await click(page, 'tool', 'recorder');
    const { steps } = JSON.parse(stored['lustro.tourDraft']);
    for (const [i, { caption, question = '' }] of steps.entries()) {
      expect(await page.getByLabel(`Step ${i + 1} caption`).inputValue()).toBe(caption);
      expect(await page.getByLabel(`Step ${i + 1} question`).inputValue()).toBe(question);
    }
    await page.keyboard.press('e');
    const typed = () => page.locator('.cm-content').evaluate((content) => content.cmTile.view.state.doc.toString());
    const draft = JSON.parse(stored['lustro.shaderEdits']).drafts['materials/chrome/chrome.frag.glsl'];
    await expect
      .poll(typed)
      .toBe(draft.replaceAll('vertexPlace', 'vertexCoordinate').replaceAll('mapPlace', 'mapCoordinate'));
    // The setting after "half" is "auto".
    await page.keyboard.press('z');
    expect(await page.evaluate(() => localStorage.getItem('lustro.resolution'))).toBe('auto');
  });
});

test('every pass that a link of 72381e5 could name keeps its id', async () => {
  const page = await open('#/ninja?time=0', { viewport: { width: 64, height: 36 } });
  // The stepper's sheet would change the shape of the view.
  await page.addStyleTag({ content: '.sheet { display: none !important }' });
  for (const [link, ids] of Object.entries(JSON.parse(readFileSync('test/promises/72381e5/passes.json', 'utf8')))) {
    const state = { ...parseLink(levels, link).state, pass: 'tone-map' };
    const now = await page.evaluate((each) => lustro.apply(each).then(() => lustro.stats().passIds), state);
    expect(now, link).toEqual(expect.arrayContaining(ids));
  }
  await page.close();
});

describe('a level from outside the project', () => {
  const asIfInLevels = {
    name: 'outside-level',
    enforce: 'pre',
    transform: (code, file) =>
      file.endsWith('src/main.ts')
        ? code.replace("'../levels/*/level.ts'", "['../levels/*/level.ts', '../test/outside-level/level.ts']")
        : null,
  };
  let site;
  let page;
  beforeAll(async () => {
    site = await serveBuild('index.html', [asIfInLevels]);
    page = await open('#/yard?time=0', { url: site.url, viewport: { width: 640, height: 300 } });
  });
  afterAll(() => site.close());
  const shoot = async (options, size = SIZE) => {
    await apply(page, { level: 'yard', playing: false, options });
    return capture(page, size);
  };
  const strongest = (colour) => 'rgb'[colour.indexOf(Math.max(...colour))];
  const [chromeTop, striped] = [[-1.8, 2.9, 1.1], [1.6, 2, 1.4]]; // prettier-ignore

  test('is drawn with a shipped technique and with its own surface, by both renderers', async () => {
    const coloursOf = (picture) => [chromeTop, striped].map((point) => strongest(picture.at(point, 2)));
    expect(coloursOf(await shoot({ finish: 'paint' }))).toEqual(['r', 'g']);
    expect(coloursOf(await shoot({}))).toEqual(['b', 'g']);
    expect(coloursOf(await shoot({ renderer: 'traced' }, { width: 80, height: 50 }))).toEqual(['b', 'g']);
    await apply(page, { options: { renderer: 'raster' } });
  });
  test('has a capture wait for its long computation, and runs its own shader', async () => {
    const picture = await shoot({ veil: true });
    expect(picture.colour([10, 90])).toSatisfy(([r, g, b]) => r < 3 && g < 3 && b > 190);
    expect(strongest(picture.at(striped, 2))).toBe('g');
  });
  test('works with the probe, the drawer and the tour', async () => {
    await apply(page, { level: 'yard', playing: false, camera: { position: [-2, 2, 7], target: [-2, 2, 0] } });
    await page.keyboard.press('h');
    await page.keyboard.press('q');
    await page.getByText('Click any pixel').waitFor();
    await page.locator('#view').click();
    await page.locator('#probe figcaption', { hasText: 'Yard map' }).waitFor();
    const ringed = await page.locator('#probe canvas').evaluate((canvas) => {
      const [x, y] = [canvas.width / 2, canvas.height / 2];
      return [...canvas.getContext('2d').getImageData(x, y, 1, 1).data.subarray(0, 3)];
    });
    expect(ringed).toSatisfy(([r, g, b]) => r === 255 && g < 80 && b > 210);
    await page.keyboard.press('e');
    await page.getByRole('heading', { name: 'The yard’s chrome' }).waitFor();
    await page.keyboard.press('PageDown');
    await page.getByText('A painted ball.').waitFor();
  });
});
