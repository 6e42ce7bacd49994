// An edit belongs to a side, and never reaches the truth.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { editOf, editorText, storeEdits, typeInEditor } from '../support/edits';
import { guiText, watchGuiText } from '../support/gui-text';
import { apply, capture, fastestRenderer, stateOf, useBrowser } from '../support/page';

const { open } = useBrowser(fastestRenderer());
const SIZE = { width: 96, height: 54 };
const WRONG_SNELL = editOf('materials/lib/refraction.glsl', 'float k = 1.0 - eta', 'eta = 1.0;\n  float k = 1.0 - eta');
const NO_CAUSTICS = editOf(
  'materials/water/sun-disc.frag.glsl',
  'void main() {',
  'void main() {\n  colour = vec4(3.0);\n  return;',
);
const withEdits = (link, edits, more, version) =>
  open(link, { before: (page) => Promise.all([watchGuiText(page), storeEdits(page, edits, version)]), ...more });

describe('with a wrong Snell’s law and wrong caustics', () => {
  const edits = { ...WRONG_SNELL, ...NO_CAUSTICS };
  let page;
  let shipped;
  const shoot = async (on, change) => (
    await apply(on, { level: 'pool', playing: false, ...change }),
    capture(on, SIZE)
  );
  const TRACED = { options: { renderer: 'traced' } };
  beforeAll(async () => {
    const tiny = { viewport: { width: 32, height: 18 } };
    const clean = await open('#/pool?time=3', tiny);
    shipped = { raster: await shoot(clean, {}), traced: await shoot(clean, TRACED) };
    shipped.ranking = await clean.evaluate((size) => lustro.rank('refraction', size), SIZE);
    await clean.close();
    page = await withEdits('#/pool?time=3', edits, tiny);
  });
  afterAll(() => page.close());

  test('a single view is edited, also a ray-traced one, unless it asks for the original', async () => {
    expect((await shoot(page, {})).difference(shipped.raster)).toBeGreaterThan(5);
    expect((await shoot(page, TRACED)).difference(shipped.traced)).toBeGreaterThan(2);
    expect((await shoot(page, { options: { shaders: 'original' } })).difference(shipped.raster)).toBe(0);
  });
  test('the original beside the edit, and the truth, borrow nothing from the edited side', async () => {
    const rightOf = (versus) => shoot(page, { view: 'split', divider: 0, versus });
    expect((await rightOf({ shaders: 'original' })).difference(shipped.raster)).toBe(0);
    expect((await rightOf({ renderer: 'traced' })).difference(shipped.traced)).toBe(0);
  });
  test('compare and Rank show the student’s error, against the same truth', async () => {
    await shoot(page, { versus: { renderer: 'traced' } });
    const { mean } = await page.evaluate((size) => lustro.compare(size), SIZE);
    expect(mean).toBeCloseTo((await capture(page, SIZE)).difference(shipped.traced), 3);
    const { values } = await page.evaluate((size) => lustro.rank('refraction', size), SIZE);
    const errorOf = (list, value) => list.find((each) => each.value === value).mean;
    expect(errorOf(values, 'snell')).toBeGreaterThan(3 * errorOf(shipped.ranking.values, 'snell'));
  });
});

test('the editor sets an edit beside the original, and the screen says wherever it is drawing', async () => {
  const page = await withEdits('#/jet?time=1&shadow=cached', {}, { viewport: { width: 1000, height: 500 } });
  const expectTags = (pattern) => expect.poll(() => guiText(page)).toMatch(pattern);
  const path = 'materials/shadow/flatten.frag.glsl';
  await page.keyboard.press('e');
  await page.getByLabel('GLSL file').selectOption(path);
  // It is a student's own variable, whatever `share` once was.
  await typeInEditor(
    page,
    (await editorText(page))
      .replace('void main() {', 'void main() {\n  float share = 0.5;')
      .replace('vec4(sampleWeight', 'vec4(share * sampleWeight'),
  );
  await page.getByText('Your edit is drawing').waitFor();
  await expectTags(/^Edited: flatten.frag.glsl/);
  // The texture is not drawn again for this frame, but it is still the edit's.
  await apply(page, { camera: { position: [0, 22.65, -45], target: [-3.5, 7.2, 0] } });
  expect(await page.evaluate(() => lustro.stats().passes)).not.toContain('Draw the shadow texture');
  await expectTags(/^Edited: flatten.frag.glsl/);

  await page.getByRole('button', { name: 'Compare with the original' }).click();
  expect(await stateOf(page)).toMatchObject({ view: 'split', versus: { shaders: 'original' } });
  await expectTags(/^Edited: flatten.frag.glsl .*Original shaders/);
  expect((await page.evaluate((size) => lustro.compare(size, { option: 'shaders' }), SIZE)).mean).toBeGreaterThan(5);
  await apply(page, { versus: { renderer: 'traced' } });
  await expectTags(/^Shadow: Cached, Edited: flatten.frag.glsl .*Ray traced \d/);

  await apply(page, { view: 'single' });
  await page.locator('#view').focus();
  await page.keyboard.press('h');
  await expectTags(/^Edited: flatten.frag.glsl/);
  await apply(page, { options: { shadow: 'none' } });
  await expect.poll(() => guiText(page)).not.toMatch(/Edited/);
  await page.close();
});

test('a stored edit that no longer compiles is kept, and shown beside today’s file', async () => {
  const edits = editOf(
    'materials/shadow/flatten.frag.glsl',
    'void main() {',
    'void main() {\n  functionThatHasGone();',
  );
  const [[path, text]] = Object.entries(edits);
  const page = await withEdits('#/jet?time=1', edits, { viewport: { width: 900, height: 500 } }, 1);
  const notice = page.locator('#notice-refused');
  expect(await notice.innerText()).toMatch(/flatten.frag.glsl does not compile.*line \d+: .*functionThatHasGone/s);
  expect(await guiText(page)).not.toMatch(/Edited/);
  await notice.getByRole('button', { name: 'Show it beside the original' }).click();
  await expect.poll(() => page.getByLabel('GLSL file').inputValue()).toBe(path);
  expect(await editorText(page)).toBe(text);
  await page.getByText(/functionThatHasGone.*The original is drawing/).waitFor();
  const original = page.getByLabel('The original file');
  expect([await original.isVisible(), await original.textContent()]).toEqual([
    true,
    text.replace('\n  functionThatHasGone();', ''),
  ]);
  expect(JSON.parse(await page.evaluate(() => localStorage.getItem('lustro.shaderEdits'))).drafts).toEqual(edits);
  await page.close();
});
