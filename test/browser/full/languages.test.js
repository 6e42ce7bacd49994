import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCatalogue } from '../../../scripts/catalogue-plugin';
import { valuesOf } from '../../../src/state/options';
import { levels } from '../../levels';
import { drop, load } from '../support/files';
import { guiText, watchGuiText } from '../support/gui-text';
import { animationFrames, apply, click, fastestRenderer, stateOf, useBrowser } from '../support/page';
import { servePseudo, watchPaintedText, wordsOn } from '../support/pseudo';

const { open, complaints } = useBrowser(fastestRenderer());
const { open: openQuickly } = useBrowser('swiftshader');
const viewport = { width: 640, height: 420 };
const POLISH = await readCatalogue(readFileSync('languages/pl.po', 'utf8'));
/** Where only words and ids are looked at, nothing need be drawn, and SwiftShader then makes no code either. */
const withoutDrawing = (page) =>
  page.addInitScript(() => {
    const proto = WebGL2RenderingContext.prototype;
    for (const name of ['drawElements', 'drawArrays', 'blitFramebuffer', 'generateMipmap']) {
      const draw = proto[name];
      proto[name] = function (...values) {
        if (window.isDrawing) draw.apply(this, values);
      };
    }
  });
const languageOf = (page) => page.evaluate(() => document.documentElement.lang);
const extras = (page) => page.requested.flatMap((url) => /\/(pl|hu|inter-latin-ext)-/.exec(url)?.[1] ?? []).sort();
const reopened = async (page, press) => {
  await Promise.all([page.waitForEvent('load'), press()]);
  await page.evaluate(() => lustro.ready);
};

test('a language is downloaded when it is chosen, is kept, and goes with a link but not into a recorded tour', async () => {
  const page = await open('#/jet?shadow=soft&time=1', { viewport, before: watchGuiText });
  expect([await languageOf(page), extras(page)]).toEqual(['en', []]);
  const steps = [{ link: '#/jet?time=1', caption: 'Shadow' }];
  await drop(page, { 'tour.json': JSON.stringify({ format: 'lustro-tour', version: 1, title: 'Jet', steps }) });
  await page.locator('#recorder').waitFor();
  await load(page, { 'a.obj': 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3' });
  await apply(page, { homework: 'snell,schlick' });
  await page.locator('.exercises').waitFor();
  const state = await stateOf(page);
  await click(page, 'tool', 'language');
  await page.getByText('No native speaker has checked them.').waitFor();
  await page.getByRole('button', { name: 'Polski' }).click();
  await page.getByText('Your own files must then be opened again.').waitFor();
  await reopened(page, () => page.getByRole('button', { name: 'Go on' }).click());
  expect([await languageOf(page), extras(page)]).toEqual(['pl', ['inter-latin-ext', 'inter-latin-ext', 'pl']]);
  expect(await stateOf(page)).toEqual(state);
  expect(await guiText(page)).toContain(POLISH['With ray tracing']);

  const tab = await open('#/jet?tour=recorded', { beside: page });
  expect(await tab.locator('.caption').textContent()).toBe('Shadow');
  expect(await tab.locator('#tour input').inputValue()).toMatch(/\/\?lang=pl#\/jet/);
  await page.close();
});

test('a browser in Hungarian is offered that once', async () => {
  const page = await open('#/jet?time=1', { locale: 'hu-HU' });
  expect([await languageOf(page), extras(page)]).toEqual(['en', []]);
  await page.getByRole('button', { name: 'Magyar' }).waitFor();
  await reopened(page, () => page.reload());
  expect(await page.locator('#notice-language').count()).toBe(0);
  await page.close();
});

test.each([
  ['xx', 'There is no language "xx".'],
  ['pl', 'The translation (Polski) did not load.'],
])('without a catalogue for %s, the page is in English and says why', async (language, cause) => {
  const page = await open(`?lang=${language}#/jet?time=1`, {
    before: (each) => each.route(/\/pl-/, (route) => route.abort()),
  });
  await page.getByText(cause).waitFor();
  expect(await languageOf(page)).toBe('en');
  expect(complaints.splice(0).filter((text) => !text.includes('ERR_FAILED'))).toEqual([]);
  await page.close();
});

test('the labels in a level have the language’s letters, from our own typeface', async () => {
  const before = (page) =>
    page.addInitScript(() => {
      const { strokeText } = CanvasRenderingContext2D.prototype;
      window.lettered = '';
      CanvasRenderingContext2D.prototype.strokeText = function (text, ...rest) {
        if (document.fonts.check(this.font, text)) window.lettered += text;
        strokeText.call(this, text, ...rest);
      };
    });
  for (const [language, letters] of Object.entries({ pl: 'ąćęłńóśźżŁŚ', hu: 'áéíóöőúüűÁÉ' })) {
    const page = await open(`?lang=${language}#/gallery?time=1`, { before });
    expect([...(await page.evaluate(() => window.lettered))]).toEqual(expect.arrayContaining([...letters]));
    await page.close();
  }
});

test('no id of a pass and no verdict depends on the language', async () => {
  const changes = levels.flatMap(({ id, options, exhibits }) =>
    exhibits.flatMap(({ camera, time, arrival, main: [option] }) =>
      (id === 'cornell' ? [] : valuesOf(options[option])).map((value) => ({
        level: id,
        camera,
        time,
        playing: false,
        pass: 'tone-map',
        options: { ...arrival, [option]: value },
      })),
    ),
  );
  const foundIn = async (language) => {
    const page = await openQuickly(`?lang=${language}#/jet?time=1`, { before: withoutDrawing });
    const found = await page.evaluate(async (all) => {
      const ids = [];
      for (const change of all) ids.push((await lustro.apply(change), lustro.stats().passIds));
      const ofPasses = (await lustro.exercises()).filter(({ starter }) => typeof starter !== 'string');
      const verdicts = await Promise.all(ofPasses.map(({ id, starter }) => lustro.mark(id, starter)));
      return { ids, verdicts: verdicts.map(({ passed, mistake }) => [passed, mistake]) };
    }, changes);
    await page.close();
    return found;
  };
  const [english, hungarian] = await Promise.all(['en', 'hu'].map(foundIn));
  expect(new Set(english.ids.flat()).size).toBeGreaterThan(100);
  expect(hungarian).toEqual(english);
});

describe.each([
  ['1024×768 in large text', { viewport: { width: 1024, height: 768 } }, true],
  ['a phone', { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true }, false],
])('in a pseudo-language, on %s', (_, context, largeText) => {
  /** What no language changes: names, keys, and a GLSL parameter in a diagram. */
  const NAMES = /^(Lustro|Phong|Gouraud|Snell|Schlick|Shift|Tab|English|Polski|Magyar|light)$/;

  test('no text is missed, and none is clipped', async () => {
    const before = (page) => Promise.all([servePseudo(page), watchPaintedText(page), withoutDrawing(page)]);
    const page = await openQuickly('?lang=pl&resolution=half#/jet?time=0', { ...context, before });
    const faults = new Set();
    const look = async (where) => {
      await animationFrames(page, 2);
      const { words, clipped } = await wordsOn(page);
      const english = words
        .flatMap((text) => text.match(/[\p{L}\d._/:-]+/gu) ?? [])
        .map((word) => word.replace(/[.:]$/, ''))
        .filter((word) => /^[A-Z]?[a-z]{3,}$/.test(word) && /[aeiouy]/.test(word) && !NAMES.test(word));
      for (const text of [...english.map((word) => `missed: ${word}`), ...clipped.map((each) => `clipped: ${each}`)])
        if (![...faults].some((known) => known.startsWith(text))) faults.add(`${text}, at ${where}`);
      await page.evaluate(() => document.querySelector('#notices').replaceChildren());
    };
    const uncover = (id, value) => page.evaluate(([a, b]) => void lustro.locate(a, b ?? undefined), [id, value]);

    for (const level of levels)
      for (const { id, camera, time, arrival, main, fine = [] } of level.exhibits) {
        const options = { ...arrival, ...(level.id === 'cornell' && { illumination: 'direct' }) };
        await apply(page, { level: level.id, exhibit: id, camera, time, options, playing: false, largeText });
        for (const option of [...main, ...fine].filter(
          (each) => level.options[each].kind === 'choice' || each === fine[0],
        )) {
          await uncover(option);
          await look(`${level.id} ${id} ${option}`);
        }
      }

    await apply(page, { level: 'jet', playing: false });
    for (const [id, value] of [
      ['level', 'cornell'],
      ['level', 'ninja'],
      ...['split', 'probe', 'fly', 'files'].map((tool) => ['tool', tool]),
    ]) {
      await uncover(id, value);
      await look(`the menu with ${value}`);
    }
    await click(page, 'tool', 'language');
    await look('the languages');
    await click(page, 'tool', 'help');
    await look('the keys');
    await page.keyboard.press('Escape');
    for (const tool of [
      'explain',
      'formula',
      'passes',
      'probe',
      'exercises',
      'present',
      'recorder',
      'course',
      'handout',
      'files',
    ]) {
      await click(page, 'tool', tool);
      await page.locator('.sheet').waitFor();
      await apply(page, {});
      await look(tool);
      await page.keyboard.press('Escape');
      await page.locator('.sheet').waitFor({ state: 'detached' });
    }
    const { camera } = await stateOf(page);
    for (const [change, selector] of [
      [{ view: 'difference', versus: { shadow: 'none' } }, 'canvas'],
      [{ view: 'pair', versus: { shadow: 'none' } }, 'canvas'],
      [{ probe: { ...camera, target: [0, 0, -12] }, working: 'all' }, '#probe .history'],
      [{ tour: 'circuit,8' }, '#tour'],
      [{ exercise: 'planarShadow' }, '.verdict'],
      [{ exercise: 'shadow' }, '.cm-editor'],
    ]) {
      await page.evaluate((is) => (window.isDrawing = is), 'probe' in change);
      await apply(page, { level: 'jet', playing: false, ...change });
      await page.locator(selector).first().waitFor({ state: 'attached' });
      await look(Object.keys(change)[0]);
    }
    expect([...faults]).toEqual([]);
    await page.close();
  });
});
