// Nothing that a user has typed is lost, and an edit cannot hang the page.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { levels } from '../../levels';
import { editOf, editorText, storeEdits, typeInEditor } from '../support/edits';
import { drop } from '../support/files';
import { apply, capture, click, fastestRenderer, useBrowser } from '../support/page';

const { open } = useBrowser(fastestRenderer());
const SIZE = { width: 64, height: 36 };
const viewport = { width: 800, height: 450 };
const FLATTEN = 'materials/shadow/flatten.frag.glsl';
const LIGHTING = 'materials/lib/lighting.glsl';
const stored = (page, key) => page.evaluate((name) => localStorage.getItem(name), key);
const drafts = async (page) => JSON.parse(await stored(page, 'lustro.shaderEdits'))?.drafts;
const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();
const reload = async (page) => (await page.reload(), page.evaluate(() => lustro.ready));

async function edit(page, path) {
  if (!(await page.getByLabel('GLSL file').count())) await page.keyboard.press('e');
  await page.getByLabel('GLSL file').selectOption(path);
}

async function typeLine(page, line) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.insertText(`${line}\n`);
}

describe('shader edits', () => {
  test('survive a reload at once, a second tab, resets, Undo and a dropped model', async () => {
    const page = await open('#/jet?time=1', { viewport });
    const tab = await open('#/jet?time=1', { beside: page });
    await edit(tab, LIGHTING);
    await edit(page, FLATTEN);
    await typeLine(page, '// first');
    await reload(page);
    await typeLine(tab, '// second');
    await tab.close();
    expect(Object.values(await drafts(page)).map((text) => text.split('\n')[0])).toEqual(['// first', '// second']);

    await edit(page, FLATTEN);
    await drop(page, { 'a.obj': 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3' }, '.cm-content');
    await page.locator('#files').getByText('a.obj').first().waitFor();
    expect((await drafts(page))[FLATTEN]).toBe(`// first\n${readFileSync(FLATTEN, 'utf8')}`);
    await reload(page);

    await edit(page, FLATTEN);
    await press(page, 'Reset');
    await typeLine(page, '// third');
    await press(page, 'Undo');
    await expect.poll(() => editorText(page)).toMatch(/^\/\/ first/);
    await press(page, 'Reset');
    await edit(page, LIGHTING);
    await press(page, 'Reset');
    expect(await drafts(page)).toBeUndefined();

    await reload(page);
    await edit(page, FLATTEN);
    await page.getByText('Earlier versions (3)').click();
    for (const [row, path, line] of [
      [0, LIGHTING, '// second'],
      [2, FLATTEN, '// third'],
      [1, FLATTEN, '// first'],
    ]) {
      await page.getByRole('button', { name: 'Restore' }).nth(row).click();
      expect((await drafts(page))[path].split('\n')[0]).toBe(line);
    }
    await page.close();
  });

  test('Ctrl+Z after a reset brings back the draft and the version that had compiled', async () => {
    const page = await open('#/jet?time=1', { viewport });
    await edit(page, FLATTEN);
    await typeLine(page, '// good');
    await page.getByText('Your edit is drawing').waitFor();
    await typeLine(page, 'broken');
    await page.getByText('Your last correct version is drawing').waitFor();
    await press(page, 'Reset');
    await page.getByText('Type to change it').waitFor();
    await page.locator('.cm-content').press('ControlOrMeta+z');
    await page.getByText('Your last correct version is drawing').waitFor();
    await page.close();
  });

  test('stay off after a start that did not finish, and are offered back', async () => {
    const edits = editOf('materials/lib/refraction.glsl', 'float k = 1.0 - eta', 'eta = 1.0;\n  float k = 1.0 - eta');
    const page = await open('#/diamond?time=1', { before: (each) => storeEdits(each, edits) });
    const edited = await capture(page, SIZE);
    await expect.poll(() => stored(page, 'lustro.shaderEdits.starting')).toBeNull();
    await page.evaluate(() => localStorage.setItem('lustro.shaderEdits.starting', ''));
    await reload(page);
    expect((await capture(page, SIZE)).difference(edited)).toBeGreaterThan(1);
    await page.getByRole('button', { name: 'Use them again' }).dispatchEvent('click');
    expect((await capture(page, SIZE)).difference(edited)).toBe(0);
    await expect.poll(() => stored(page, 'lustro.shaderEdits.starting')).toBeNull();
    await page.close();
  });
});

describe('a loop in an edit', () => {
  const INNOCENT = 'for (int j = 0; j < 3; j++) x += 1.0;';
  test.each([
    [FLATTEN, 'while (true) { x += 1.0; }', 1],
    [FLATTEN, `for (int i = 0; i < 10; i--) {\n${INNOCENT} }`, 1],
    [FLATTEN, `${INNOCENT}\nfor (int i = 0; i < 2; i++)\ndo { x = -x; } while (x != 7.5);`, 3],
    ['materials/shadow/flatten.vert.glsl', 'for (;;) x += 1.0;', 1],
  ])('that does not end is named, and the original draws: %s, %s', async (path, loop, offset) => {
    const page = await open('#/jet?time=1', { viewport });
    const shipped = await capture(page, SIZE);
    const text = editOf(path, 'void main() {', `void main() {\nfloat x = 0.0; ${loop}`)[path];
    const line = text.slice(0, text.indexOf('void main')).split('\n').length + offset;
    await edit(page, path);
    await typeInEditor(page, text);
    await page
      .getByText(`Line ${line}: This loop has not ended after 20,000 turns. The original is drawing.`)
      .waitFor();
    await reload(page);
    expect(await page.locator('#notice-refused').innerText()).toContain(`line ${line}: This loop has not ended`);
    expect((await capture(page, SIZE)).difference(shipped)).toBe(0);
    await page.close();
  });

  test('that ends changes nothing: every shipped loop draws the same as an edit', async () => {
    const texts = Object.keys(import.meta.glob('/{materials,src}/**/*.glsl')).map((path) => [
      path.slice(1),
      readFileSync(`.${path}`, 'utf8'),
    ]);
    const edits = Object.fromEntries(
      texts.filter(([, text]) => /\b(for|while) \(/.test(text)).map(([path, text]) => [path, `${text}// mine\n`]),
    );
    const page = await open('#/jet?time=1', {
      viewport: { width: 16, height: 10 },
      before: (each) => storeEdits(each, edits),
    });
    for (const { id, exhibits } of levels)
      for (const { camera, arrival, time, ...exhibit } of exhibits) {
        const shoot = async (shaders) => {
          await apply(page, { level: id, camera, time, playing: false, options: { ...arrival, shaders } });
          return capture(page, SIZE);
        };
        const [original, edited] = [await shoot('original'), await shoot('edited')];
        expect(await page.locator('#notice-refused').count(), `${id} ${exhibit.id}`).toBe(0);
        expect(edited.difference(original), `${id} ${exhibit.id}`).toBeLessThan(0.1);
      }
    await page.close();
  }, 600_000);
});

describe('the tour in progress', () => {
  const tourOf = (title, count) =>
    JSON.stringify({
      format: 'lustro-tour',
      version: 1,
      title,
      steps: Array.from({ length: count }, () => ({ link: '#/jet?time=1', caption: title })),
    });
  const draft = async (page) => JSON.parse(await stored(page, 'lustro.tourDraft'));

  test('can be had back after a file, Esc and a reload, and never grows past what can be opened', async () => {
    const page = await open('#/jet?time=1', { viewport });
    await drop(page, { 'mine.json': tourOf('Mine', 1) });
    await page.getByLabel('Step 1 caption').fill('Unsaved');
    await drop(page, { 'long.json': tourOf('Long', 1000) });
    await press(page, 'Add its 1 step back');
    await page.getByText('A tour can have 1000 steps, not 1001.').waitFor();
    await page.keyboard.press('Escape');
    await reload(page);
    expect((await draft(page)).steps).toHaveLength(1000);
    await drop(page, { 'short.json': tourOf('Short', 2) });
    await page.getByText('Earlier versions (3)').click();
    await page.getByRole('listitem').filter({ hasText: 'Mine: 1 step' }).getByRole('button').first().click();
    expect((await draft(page)).steps[0].caption).toBe('Unsaved');
    await page.close();
  });

  test('of a newer version is left as it is while storage has no room for a copy', async () => {
    const newer = JSON.stringify({ format: 'lustro-tour', version: 2, filler: 'x'.repeat(3_000_000) });
    const before = (page) => page.addInitScript((text) => localStorage.setItem('lustro.tourDraft', text), newer);
    const page = await open('#/jet?time=1', { viewport, before });
    await click(page, 'tool', 'recorder');
    await page
      .getByText(/version 2.*There is no room for a copy/s)
      .first()
      .waitFor();
    await press(page, 'Record this picture');
    await page.getByLabel('Step 1 caption').waitFor();
    await page.getByText('will not survive a reload').waitFor();
    expect((await stored(page, 'lustro.tourDraft')) === newer).toBe(true);
    await page.close();
  });
});
