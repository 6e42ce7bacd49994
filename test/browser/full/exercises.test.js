// A student works and hands in, and a lecturer marks the class.
import { readFile } from 'node:fs/promises';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { EXERCISES } from '../../../materials/exercises';
import { SAVED_AS } from '../../fixtures';
import { FUNCTIONS, PASSES } from '../support/answers';
import { editOf, editorText, storeEdits, typeInEditor } from '../support/edits';
import { drop } from '../support/files';
import { apply, capture, fastestRenderer, stateOf, useBrowser } from '../support/page';

const { open } = useBrowser(fastestRenderer());
const ANSWERS = { ...FUNCTIONS, ...PASSES };
const SIZE = { width: 96, height: 60 };
const verdict = (page, text) => page.locator('#exercises .verdict', { hasText: text }).waitFor();
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const handIn = (name, answers, more) =>
  JSON.stringify({ format: 'lustro-answers', version: 1, name, answers, ...more });

/** The picture takes little time, and the sheet lies over it. */
async function openSmall(link, options) {
  const before = async (page) => {
    await options?.before?.(page);
    await page.addInitScript(() =>
      addEventListener('DOMContentLoaded', () => {
        const textContent =
          '#stage { flex: none !important; width: 96px; height: 60px } #notices { pointer-events: none; opacity: 0 }';
        document.head.append(Object.assign(document.createElement('style'), { textContent }));
      }),
    );
  };
  const page = await open(link, { viewport: { width: 1000, height: 900 }, ...options, before });
  await page.locator('#exercises .body > *').first().waitFor();
  return page;
}

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return readFile(await download.path(), 'utf8');
}

test('in each exercise, the starter’s picture is plainly wrong, and a right answer’s is the level’s own', async () => {
  const page = await openSmall('#/?exercise=all');
  const wrongPixels = async (shipped) =>
    (await capture(page, SIZE)).differences(shipped).filter((error) => error > 6).length;
  for (const { id, title } of EXERCISES.toSorted((a, b) => a.level.localeCompare(b.level))) {
    await apply(page, { exercise: id });
    await page.getByRole('heading', { name: title }).waitFor();
    await verdict(page, 'Edit the answer');
    await apply(page, { options: { shaders: 'original' } });
    const shipped = await capture(page, SIZE);
    await apply(page, { options: { shaders: 'edited' } });
    const ofStarter = await wrongPixels(shipped);
    expect(ofStarter, id).toBeGreaterThan(40);
    // As if another tab had written it.
    const stored = JSON.stringify({ version: 1, answers: { [id]: { answer: ANSWERS[id].right[2] } } });
    await page.evaluate((text) => localStorage.setItem('lustro.answers', text), stored);
    await verdict(page, 'Right.');
    // The block's own noise is in 3D, and matches on its front alone.
    expect(await wrongPixels(shipped), id).toBeLessThan(id === 'perlin' ? 0.7 * ofStarter : 12);
  }
  await page.close();
});

test('a student types, is told the mistake, probes, reloads and hands in, with a shader edit left as it was', async () => {
  const edits = editOf('materials/chrome/chrome.frag.glsl', 'reflectance), 1.0);', 'reflectance).ggg, 1.0);');
  const page = await openSmall('#/?homework=reflect,planarShadow,fog', { before: (each) => storeEdits(each, edits) });
  expect(await page.locator('#exercises').textContent()).toMatch(/solved 0 of 2.*lacks: fog/);
  await press(page, 'The reflected ray');
  await verdict(page, 'Edit the answer');
  await page.locator('#view').press('e');
  await page.getByText('would give the answer away').waitFor();
  expect(await page.locator('#explain').count()).toBe(0);

  await typeInEditor(page, 'vec3 reflectRay(vec3 I, vec3 N) {\n  return I - 2 * dot(N, I) * N;\n}');
  await verdict(page, 'Line 2: GLSL does not mix an int with a float. Write 2.0');
  const half = 'vec3 reflectRay(vec3 I, vec3 N) {\n  return I - watch(0.5 + 0.5) * dot(N, I) * N;\n}';
  await typeInEditor(page, half);
  await verdict(page, 'The factor 2 is missing');
  await press(page, 'Probe the worst pixel');
  await page
    .locator('#exercises')
    .getByText(/^result = \(/)
    .waitFor();
  await page.locator('.cm-line', { hasText: 'return' }).getByText('= 1').waitFor();
  expect(await page.locator('#probe').isVisible()).toBe(false);

  await page.reload();
  await verdict(page, 'The factor 2 is missing');
  expect(await editorText(page)).toBe(half);
  await press(page, 'Start again');
  await page.getByText('Earlier versions').click();
  await page.getByRole('button', { name: 'Restore' }).first().click();
  expect(await editorText(page)).toBe(half);
  await page.getByText('The solution', { exact: true }).click();
  await page.getByRole('button', { name: /^Show it/ }).click();
  await typeInEditor(page, await page.locator('#exercises pre').textContent());
  await verdict(page, 'Right.');

  await press(page, '‹ Back');
  await press(page, 'The passes of a planar shadow');
  await page.getByLabel('The ground: Stencil').selectOption('write');
  await page.getByLabel('The flattened jet: Stencil').selectOption('once');
  await page.getByLabel('The flattened jet: Blend').check();
  await verdict(page, 'Z-fighting');
  await page.getByLabel('The flattened jet: Depth').selectOption('off');
  await verdict(page, 'not the order');
  await page.getByLabel('The flattened jet: earlier').press('Enter');
  await verdict(page, 'Right.');
  await press(page, 'Stencil buffer');
  await expect
    .poll(() => stateOf(page))
    .toMatchObject({ pass: 'your-jet', buffer: 'stencil', exercise: 'planarShadow' });

  await press(page, '‹ Back');
  await page.getByText('solved 2 of 2').waitFor();
  await press(page, 'Hand in');
  await page.getByText('Type your name first').waitFor();
  await page.getByLabel('Your name').fill('Żaneta Kő');
  const file = JSON.parse(await saved(page, 'Hand in'));
  expect(file).toMatchObject({
    format: 'lustro-answers',
    version: 1,
    name: 'Żaneta Kő',
    answers: { reflect: { sawSolution: true } },
  });
  expect(Object.keys(file.answers.planarShadow)).toEqual(['answer']);

  await page.locator('#exercises').getByRole('button', { name: 'Close' }).click();
  await apply(page, { level: 'ninja', playing: false, options: { subject: 'sphere', glossMap: false } });
  const [r, , b] = (await capture(page, SIZE)).at([0, 1.5, -0.6], 3);
  expect(r).toBeCloseTo(b, 0);
  await page.close();
});

test('a lesson’s last step offers its exercise', async () => {
  const page = await open('#/gallery?tour=terms,4', { viewport: { width: 300, height: 300 } });
  await press(page, 'Exercise');
  await verdict(page, 'Edit the answer');
  expect(await stateOf(page)).toMatchObject({ exercise: 'phong', tour: '' });
  await page.close();
});

test('a lecturer drops a course site’s zip, and each file spoils at most its own row', async () => {
  const page = await openSmall('#/jet?time=0&exercise=schlick');
  await typeInEditor(page, FUNCTIONS.schlick.right[0]);
  await verdict(page, 'Right.');
  const own = await page.evaluate(() => localStorage.getItem('lustro.answers'));
  const { right, mistakes } = FUNCTIONS.schlick;
  const endless = 'float fresnelSchlick(float c, float f0) { for (;;) c += f0; return c; }';
  const whole = handIn('Ödön', { schlick: { answer: right[1] } });
  const files = {
    ...Object.fromEntries(
      Array.from({ length: 300 }, (_, i) => [
        `Student ${i}_assignsubmission_file/a.lustro.json`,
        handIn(`Student ${i}`, { schlick: { answer: mistakes.power } }),
      ]),
    ),
    ...Object.fromEntries(Object.values(SAVED_AS).map((save, i) => [`saved/${i}.json`, save(whole)])),
    'a.json': handIn('=1+1 <b>"x"</b>', {
      schlick: { answer: mistakes.cosine, passed: true },
      planarShadow: { answer: 'text' },
      fog: { answer: '' },
    }),
    'b.json': handIn('Endless', { schlick: { answer: endless, sawSolution: true } }),
    'cut.json': whole.slice(0, 70),
    'later.json': handIn('Later', {}, { version: 2 }),
    'broken.zip': 'PK',
    'inner.zip': zipSync({
      'c.json': strToU8(handIn('Zipped', { planarShadow: { answer: PASSES.planarShadow.right[0] } })),
    }),
    '__MACOSX/._a.json': 'litter',
    'photo.png': 'not a picture',
  };
  await drop(page, {
    'class.zip': zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, data]) => [
          name,
          typeof data === 'string' ? strToU8(data) : new Uint8Array(data),
        ]),
      ),
    ),
  });
  await page.getByText('300 × Schlick’s approximation').waitFor();
  const csv = await saved(page, 'Save as CSV');
  const rowOf = (start) => csv.split('\r\n').filter((row) => row.startsWith(`"${start}`));
  expect(csv.startsWith('\ufeff"name","file","right","schlick","planarShadow","note"')).toBe(true);
  expect(rowOf("'=1+1")).toEqual([
    `"'=1+1 <b>""x""</b>","a.json","0","cosine","does not run","Exercises that Lustro lacks: fog."`,
  ]);
  expect(rowOf('Ödön').filter((row) => row.includes('"1","right"'))).toHaveLength(Object.keys(SAVED_AS).length);
  expect(rowOf('Endless')[0]).toContain('does not run, saw the solution');
  expect(rowOf('Zipped')[0]).toContain('"1","","right"');
  expect([rowOf('cut')[0], rowOf('later')[0], rowOf('broken')[0]].join()).toMatch(
    /truncated.*version 2.*not a whole zip/,
  );
  expect(csv).not.toMatch(/MACOSX|photo/);
  expect(await page.locator('.class b').count()).toBe(0);

  await press(page, 'cosine');
  await verdict(page, 'You raise cos θ');
  await typeInEditor(page, 'overwritten');
  expect(await editorText(page)).toBe(mistakes.cosine);
  await press(page, '‹ Back');
  await page.getByText('300 × Schlick’s approximation').waitFor();
  expect(await page.evaluate(() => localStorage.getItem('lustro.answers'))).toBe(own);

  const unlike = Array.from({ length: 300 }, (_, i) => [
    `${i}.json`,
    handIn(`${i}`, { schlick: { answer: `${right[0]} // ${i}` } }),
  ]);
  await drop(page, Object.fromEntries(unlike));
  await press(page, 'Cancel');
  await page.getByRole('button', { name: 'not marked' }).first().waitFor();
  await page.close();
});
