import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, inject, test } from 'vitest';
import { writeSingleFile } from '../../../scripts/single-file';
import { levelNamed } from '../../levels';
import { drop } from '../support/files';
import { apply, capture, click, fastestRenderer, stateOf, useBrowser } from '../support/page';

const { open } = useBrowser(fastestRenderer());
const viewport = { width: 800, height: 450 };
const SHORT = '?resolution=half&course=jet.shadow:projected,none';
const shown = (page, controls) =>
  page.evaluate((all) => all.filter((each) => lustro.locate(...each)).map(String), controls);
const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();
const reopened = async (page, name) => {
  await Promise.all([page.waitForEvent('load'), press(page, name)]);
  await page.evaluate(() => lustro.ready);
};
const saved = async (page, name) => (await Promise.all([page.waitForEvent('download'), press(page, name)]))[0];
const tourOf = (title, steps) => JSON.stringify({ format: 'lustro-tour', version: 1, title, steps });

describe('a course in a link', () => {
  test('is all that the GUI, the keys, the tour and Rank offer, until the whole playground is asked for', async () => {
    const page = await open(SHORT, { viewport, reducedMotion: 'reduce' });
    const controls = [['shadow', 'projected'], ['shadow', 'none'], ['shadow', 'soft'], ['light'], ['renderer'], ['more'], ['level', 'jet'], ['level', 'pool'], ['exhibit', 'close'], ['exhibit', 'hangar'], ['tool', 'pilot']]; // prettier-ignore
    expect(await shown(page, controls)).toEqual(['shadow,projected', 'shadow,none', 'level,jet', 'exhibit,close']);
    expect(await page.locator('#accessible p:not([hidden]) option').allTextContents()).toEqual([
      'Jet',
      'Shadows',
      'Close up',
      'Projected',
      'None',
    ]);
    const seen = [];
    for (const key of ['t', 't', '2', 'n', 'n', 'g']) {
      await page.keyboard.press(key);
      const { level, exhibit, options } = await stateOf(page);
      seen.push(`${level} ${exhibit} ${options.shadow} ${options.flight}`.replace(/^jet | circuit$/g, ''));
    }
    expect(seen).toEqual([
      'circuit none',
      'circuit projected',
      'circuit projected',
      'close projected',
      'circuit projected',
      'circuit projected',
    ]);
    const { values } = await page.evaluate(() => lustro.rank('shadow', { width: 32, height: 20 }));
    expect(values.map(({ value }) => value)).toEqual(['projected', 'none']);
    await page.keyboard.press('PageDown');
    await page.getByText('1 of 4').waitFor();
    await page.keyboard.press('PageDown');
    expect((await stateOf(page)).tour).toBe('circuit,4');
    await press(page, 'End the tour');
    await click(page, 'tool', 'course');
    await page.getByText('This is the course "Jet".').waitFor();
    await reopened(page, 'Show the whole playground');
    expect(await shown(page, controls)).toHaveLength(controls.length);
    await page.close();
  });

  test('names an unknown id, opens links to what it leaves out, and changes no picture that has no sign in it', async () => {
    const link = '#/jet?shadow=map&exhibit=hangar&camera=12,20,9,2,9,26&time=8.4';
    const [plain, page] = [await open(link), await open(`${SHORT};moon${link}`, { viewport })];
    await page.getByText('There is no level "moon"').waitFor();
    expect(await stateOf(page)).toEqual(await stateOf(plain));
    const [a, b] = [
      await capture(plain, { width: 160, height: 100 }),
      await capture(page, { width: 160, height: 100 }),
    ];
    expect(Math.max(...a.differences(b))).toBe(0);
    await plain.close();
    await page.evaluate(() => (location.hash = '#/jet?tour=circuit,2'));
    await page.getByText('2 of 8').waitFor();
    await page.evaluate(() => (location.hash = '#/gallery?time=0'));
    await expect
      .poll(() =>
        shown(page, [
          ['shading', 'flat'],
          ['level', 'jet'],
          ['level', 'gallery'],
        ]),
      )
      .toEqual(['shading,flat', 'level,jet']);
    await page.close();
  });

  test('opens at its first exhibit, and one outside it has no panel', async () => {
    const page = await open('?resolution=half&course=gallery.transparency', { viewport });
    expect((await stateOf(page)).exhibit).toBe('pane');
    await apply(page, { level: 'gallery', playing: false });
    for (const key of ['t', 'Tab', 'e', '#', 'u']) await page.keyboard.press(key);
    await page.locator('.sheet.bottom').waitFor();
    expect(await shown(page, [['options'], ['shading']])).toEqual([]);
    await page.close();
  });
});

test('the Course tool keeps what is ticked, and saves it as a file and as a page that opens offline as that course', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'lustro course '));
  await writeSingleFile(folder);
  const before = (page) =>
    page.route('**/lustro.html', (route) => route.fulfill({ path: join(folder, 'lustro.html') }));
  const page = await open('?resolution=half#/jet?time=1', { viewport, before });
  const title = 'Cienie </script><b>& $& "1"';
  await drop(page, { 'tour.json': tourOf('Week 1', [{ link: '#/jet?shadow=none&time=1', caption: title }]) });
  await page.locator('#recorder').waitFor();
  await click(page, 'tool', 'course');
  await page.getByLabel('Title').fill(title);
  await page.locator('[name=jet]').click();
  await page.locator('#course summary:visible').first().click();
  await page.locator('[name="jet.shadow:soft"]').click();
  await page.locator('[name="jet.shadow:soft"]:not(:checked)').waitFor();
  await press(page, 'Add the recorded tour');
  const syllabus = ['jet', 'jet.shadow:projected,cached,map,volume,none'];
  expect(await page.getByLabel('Link', { exact: true }).inputValue()).toBe(
    `${inject('appUrl')}?course=${syllabus.join(';')}`,
  );
  const file = await readFile(await (await saved(page, 'Save as a course file')).path(), 'utf8');
  expect(JSON.parse(file)).toMatchObject({ version: 1, title, syllabus, tours: [{ title: 'Week 1' }] });

  await page.getByLabel('Start from…').selectOption('The classic course');
  await page.locator('[name=pool]:checked').waitFor();
  await drop(page, { 'mine.json': Buffer.from(`\ufeff${file.replaceAll('\n', '\r\n')}`, 'utf16le') });
  await page.locator('[name=pool]:not(:checked)').waitFor();
  await (await saved(page, 'Save as a web page')).saveAs(join(folder, 'first.html'));
  await reopened(page, 'Try it');
  await page.getByText(`This is the course "${title}".`).waitFor();
  await page.keyboard.press('p');
  await page.mouse.click(400, 400);
  await click(page, 'tool', 'present');
  await expect
    .poll(() => page.getByLabel('Link', { exact: true }).inputValue())
    .toContain(`?course=${syllabus.join(';')}#`);
  await page.close();

  // A saved page can save another, in any language.
  const offline = (name, link) =>
    open(link, { url: pathToFileURL(join(folder, name)).href, offline: true, viewport, reducedMotion: 'reduce' });
  const first = await offline('first.html', '?lang=hu&resolution=half');
  await first.locator('#notice-course').getByText(title).waitFor();
  await first.evaluate(() => document.querySelector('#notices').replaceChildren());
  await click(first, 'tool', 'course');
  await first.locator('#course select').selectOption(title);
  await first.locator('[name=jet]:checked').waitFor();
  const [second] = await Promise.all([
    first.waitForEvent('download'),
    first.locator('#course p.buttons').last().locator('button').nth(1).click(),
  ]);
  await second.saveAs(join(folder, 'second.html'));
  await first.close();
  expect(await readFile(join(folder, 'second.html'), 'utf8')).toContain('## @babylonjs/core');

  const student = await offline('second.html', '?resolution=half');
  expect(await student.evaluate(() => document.documentElement.lang)).toBe('hu');
  expect(
    await shown(student, [
      ['shadow', 'map'],
      ['shadow', 'soft'],
      ['level', 'pool'],
    ]),
  ).toEqual(['shadow,map']);
  await student.evaluate(() => document.querySelector('#notices').replaceChildren());
  await click(student, 'tour', 'course-1');
  expect(await student.locator('.caption').textContent()).toBe(title);
  expect(student.requested.filter((each) => !/^(data|blob):/.test(each))).toHaveLength(1);
  await student.close();
  await rm(folder, { recursive: true });
});

test('a lesson is printed as a handout and as a worksheet, can be cancelled, and leaves the user’s picture as it was', async () => {
  const before = (page) => page.addInitScript(() => (window.print = () => (window.prints = (window.prints ?? 0) + 1)));
  const page = await open('?resolution=half&lang=en#/gallery?time=0', { viewport, before });
  const [state, picture] = [await stateOf(page), await capture(page, { width: 64, height: 40 })];
  const steps = (await levelNamed('jet').tour()).slice(0, 8);
  const texts = (selector) => page.locator(`#pages ${selector}`).allTextContents();
  await click(page, 'tool', 'handout');
  await page.getByLabel('What to print').selectOption('Planar shadows');
  await page.getByLabel('The QR codes lead to:').fill('example.edu/lustro/#/pool');
  await press(page, 'Print the handout');
  await page.waitForFunction(() => document.querySelector('#handout progress').value > 0);
  await press(page, 'Cancel');
  await page.getByText('Cancelled.').waitFor();
  expect(await page.evaluate(() => [window.prints, document.querySelector('#pages')])).toEqual([undefined, null]);

  await press(page, 'Print the handout');
  await page.waitForFunction(() => window.prints === 1);
  expect(await texts('.words p:not(.question)')).toEqual(steps.map(({ say }, i) => `${i + 1}. ${say}`));
  const each = (selector, name) =>
    page.locator(`#pages ${selector}`).evaluateAll((all, key) => all.map((node) => node[key]), name);
  expect(await each('a:has(.qr)', 'href')).toEqual(
    steps.map((_, i) => `https://example.edu/lustro/?lang=en#/jet?tour=circuit,${i + 1}`),
  );
  // The summary shows the fifth step's picture again.
  expect(new Set(await each('img', 'src')).size).toBe(7);
  expect(await texts('math')).not.toEqual([]);

  await press(page, 'Print the worksheet');
  await page.waitForFunction(() => window.prints === 2);
  const asking = steps.filter(({ ask }) => ask);
  expect(await texts('.words p')).toEqual(asking.map(({ ask }, i) => `${i + 1}. ${ask}`));
  expect(await texts('.answers li')).toEqual(asking.map(({ say }) => say));
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);

  await page.keyboard.press('Escape');
  expect(await page.locator('#pages').count()).toBe(0);
  expect(await stateOf(page)).toEqual(state);
  expect(Math.max(...picture.differences(await capture(page, { width: 64, height: 40 })))).toBe(0);
  await page.close();
});
