// The probe's numbers and history, with the other tools and on other GPUs.
import { describe, expect, test } from 'vitest';
import { scanRows } from '../../../materials/pipeline/scanline';
import { CORNERS, GRID } from '../../../levels/workshop/scanned-triangle';
import { INKS } from '../../../src/level/working';
import { hash } from '../../../src/optics/random';
import { levelNamed } from '../../levels';
import { watchDriver } from '../support/driver';
import { editOf, storeEdits, typeInEditor } from '../support/edits';
import { aim, bytesOf, expectNear, inspect, inspectAsDrawn, sheetText, VIEWPORT } from '../support/inspect';
import { hideExtensions } from '../support/ledger';
import { apply, capture, fastestRenderer, screenshot, stateOf, useBrowser } from '../support/page';
import { inner, plus } from '../support/picture';
import { halveStructs } from '../support/strict-gpu';

const { open } = useBrowser(fastestRenderer());
const CHROME = 'materials/chrome/chrome.frag.glsl';
const LAW = 'vec3 R = I - 2.0 * dot(N, I) * N;';
const BALL = [0.2, 1.3, -0.6];
const ball = { subject: 'sphere', glossMap: false, mirror: 'none', capture: 'static' };
const AT_THE_BALL = '#/ninja?time=0&subject=sphere&mirror=none&capture=static';
const PROBED = `${AT_THE_BALL}&probe=0.1,1.35,-3.7,${BALL}`;
const DESK = { width: 730, height: 260 };
const outcomes = async (page) => (await inspect(page)).history.map(({ pass, outcome }) => `${pass}: ${outcome}`);

describe('a pixel’s history', () => {
  test('tells the stencil mirror’s whole algorithm, and each way of stopping a fragment', async () => {
    const page = await open('#/ninja?time=0&capture=static', { viewport: VIEWPORT });
    const still = { capture: 'static', mirrorDepth: 1 };
    const MIRRORED = 'draw-the-mirrored-world-in-the-floor';
    await aim(page, 'ninja', 'floor', [-0.2, 0, -1.6], still);
    expect((await outcomes(page)).filter((row) => row.endsWith('drawn'))).toEqual(
      ['mark-the-floor', MIRRORED, 'blend-the-floor'].map((pass) => `${pass}: drawn`),
    );
    await aim(page, 'ninja', 'floor', [-1, 0, -4.2], still);
    expect(await outcomes(page)).toContain(`${MIRRORED}: stencil`);
    expect((await outcomes(page)).join()).not.toContain('mark-the-floor');
    await aim(page, 'ninja', 'floor', [-1, 0, -4.2], { ...still, mirrorMask: false });
    expect(await outcomes(page)).toContain(`${MIRRORED}: drawn`);
    // What lies behind a standing mirror would be mirrored in front of it.
    for (const mirrorClip of [true, false]) {
      await aim(page, 'ninja', 'mirrors', undefined, { ...still, mirrorClip });
      expect((await outcomes(page)).includes('draw-the-mirrored-world-in-the-tilting-mirror: clipped')).toBe(
        mirrorClip,
      );
    }

    const overTheJet = { position: [-3, 19, -21], target: [2.6, 6.6, -14] };
    await aim(page, 'jet', 'close', undefined, { shadowDepth: 'offset' }, { camera: overTheJet });
    expect(await outcomes(page)).toContain('draw-the-shadows: depth');
    await aim(page, 'jet', 'close', undefined, { shadowDepth: 'last' }, { camera: overTheJet });
    expect((await outcomes(page)).slice(-2)).toEqual(['draw-the-rest: drawn', 'draw-the-shadows: drawn']);
    // Mirrored without reversing the winding, the roof faces away.
    await aim(page, 'ninja', 'floor', [-2.2, 0, -3.2], { ...still, mirrorWinding: false });
    expect(await outcomes(page)).toContain(`${MIRRORED}: culled`);
    await page.close();
  });

  test('opens the stepper at the row that is clicked', async () => {
    const page = await open('#/ninja?time=0&capture=static&exhibit=floor&probe=-1.2,1.65,-5.5,-0.2,0,-1.6', {
      viewport: DESK,
    });
    expect(await sheetText(page)).toContain('Stencil 0 → 1');
    await page.getByRole('button', { name: /Mark the floor/ }).click();
    await page.locator('#passes').waitFor();
    expect(await stateOf(page)).toMatchObject({ pass: 'mark-the-floor', buffer: 'stencil' });
    await page.close();
  });
});

describe('the working ends in the pixel', () => {
  test('on either side of a split, one of them edited and the other ray-traced', async () => {
    const edits = editOf(CHROME, LAW, 'vec3 R = -I;');
    const page = await open(AT_THE_BALL, {
      viewport: { width: 41, height: 25 },
      before: (each) => storeEdits(each, edits),
    });
    await aim(page, 'ninja', 'chrome', [0, 1.15, 0], ball, { view: 'split', versus: { renderer: 'traced' } });
    const { values: left } = await inspectAsDrawn(page, [18, 11]);
    expectNear(
      left.R,
      left.I.map((x) => -x),
    );
    const { values: right, history } = await inspectAsDrawn(page, [22, 11], 3);
    expectNear(right.R, plus(right.I, right.N, -2 * inner(right.N, right.I)));
    expect(history).toEqual([]);
    await apply(page, { versus: { mapping: 'sphere' } });
    expect((await inspectAsDrawn(page, [22, 11])).values.m).toBeGreaterThan(0);
    await page.close();
  });

  test('with no float targets and with 16-bit structs, and its numbers still have all 32 bits', async () => {
    const before = async (page) => {
      await page.addInitScript(hideExtensions, 'color_buffer');
      await page.addInitScript(halveStructs, true);
    };
    const page = await open(AT_THE_BALL, { viewport: VIEWPORT, before });
    await aim(page, 'ninja', 'chrome', BALL, ball);
    const { I, N, R } = (await inspectAsDrawn(page)).values;
    expectNear(R, plus(I, N, -2 * inner(N, I)), 1e-5);
    await aim(page, 'ninja', 'chrome', [-0.2, 0, -1.6], ball);
    expectNear((await inspectAsDrawn(page)).values.N, [0, 1, 0]);
    await page.close();
  });

  test('on a sign, and when it is asked for while the level loads', async () => {
    const { at } = levelNamed('workshop').exhibits[0].sign;
    const camera = [at[0] + 0.5, 2, at[2] - 0.2, at[0], 1, at[2]];
    const page = await open(`#/workshop?time=0&camera=${camera}`, { viewport: VIEWPORT, ready: false });
    const { values, history } = await inspect(page);
    expect(history.map(({ outcome }) => outcome)).toContain('drawn');
    expectNear(bytesOf(values), (await capture(page)).colour([40, 25]), 1);
    await page.close();
  });
});

describe('the sheet', () => {
  test('works out a typed direction, keeps it in the link, and draws R in the colour of its numbers', async () => {
    const page = await open(`${PROBED}&working=cube&camera=-0.5,3.1,-2.5,0.2,1.3,-0.7`, {
      viewport: { width: 730, height: 420 },
    });
    await sheetText(page);
    const ink = [16, 8, 0].map((shift) => (INKS.reflected >> shift) & 255);
    const pixelsOfR = async () => {
      await apply(page, {});
      const picture = await screenshot(page, await page.locator('#view').boundingBox());
      return picture.pixels((pixel) => picture.colour(pixel).every((x, i) => Math.abs(x - ink[i]) < 6)).length;
    };
    expect(await pixelsOfR()).toBeGreaterThan(30);

    const type = async (text) => {
      await page.getByLabel('Or type a direction').fill(text);
      await page.keyboard.press('Enter');
    };
    await type('1, 2');
    await page.getByText('Type three numbers').waitFor();
    await type('(−3.2, 5.1, −8.4)');
    const digits = async () => (await sheetText(page)).replace(/\s/g, '');
    await expect.poll(digits).toMatch(/face−Z.*\(0\.690,0\.196\)/);
    await expect.poll(() => page.url()).toContain('direction=-3.2,5.1,-8.4');
    expect(await pixelsOfR(), 'the pixel’s R is not the typed one').toBeLessThan(5);
    await apply(page, { working: 'sphere', direction: [1, 0, 0], options: { mapping: 'sphere' } });
    await expect.poll(digits).toContain('(0.854,0.500)');
    await page.close();
  });

  test('waits for its variant without holding up the picture', async () => {
    const before = async (page) => {
      await page.addInitScript(watchDriver, { parallel: true });
      await page.addInitScript(() => (driver.slow = /watchNote/));
    };
    const page = await open(PROBED, { viewport: DESK, before });
    await page.waitForFunction(() => driver.linked.some((source) => source?.includes('watchNote')));
    await apply(page, { options: { mapping: 'latlong' } });
    expect(await page.locator('#probe').textContent()).toContain('Reading the numbers');
    expect(await page.evaluate(() => driver.blocked.length)).toBe(0);
    await page.evaluate(() => (driver.slow = undefined));
    expect(await sheetText(page)).toContain('Latitude-longitude map');
    await page.close();
  });
});

describe('watch', () => {
  const WATCHING = `${LAW} watch(dot(N, I)); watch(mat2(1, 2, 3, 4)); watch(N.xz);
    for (int i = 0; i < 9; i++) watch(float(i * i));
    watch(sqrt(N.x)); watch(1.0 / max(N.x, 0.0));`;

  test('gives numbers, vectors, matrices and a loop’s first turns, in any function, and changes no picture', async () => {
    const edits = {
      ...editOf(CHROME, LAW, WATCHING),
      ...editOf(
        'materials/lib/vertex.glsl',
        'uvs = vec4(uv, lightmapUv);',
        'uvs = vec4(uv, lightmapUv); watch(2.0 * pointWorld);',
      ),
      ...editOf('materials/chrome/mip-level.glsl', '{\n', '{ watch(R + 0.0);\n'),
    };
    const pages = [];
    for (const own of [{}, edits]) {
      pages.push(await open(AT_THE_BALL, { viewport: VIEWPORT, before: (each) => storeEdits(each, own) }));
      await aim(pages.at(-1), 'ninja', 'chrome', BALL, ball);
    }
    const [plain, page] = pages;
    const { values, picture } = await inspectAsDrawn(page);
    expect(picture.difference(await capture(plain))).toBe(0);
    expectNear(values['dot(N, I)'], inner(values.N, values.I));
    expectNear(values['N.xz'], [values.N[0], values.N[2]]);
    expectNear(values['R + 0.0'], values.R);
    expectNear(values['2.0 * pointWorld'], plus([0, 2.3, 0], values.N, 1.7), 0.01);
    expect(values['mat2(1, 2, 3, 4)']).toEqual([1, 2, 3, 4]);
    expect(values['float(i * i)']).toEqual([0, 1, 4, 9, 16, 25]);

    // On the right half of the ball, N.x is negative.
    await aim(page, 'ninja', 'chrome', [0, 1.15, 0], ball);
    for (const [painted, isStripe] of [
      ['sqrt(N.x)', ([r, g, b]) => r > 200 && g < 40 && b > 200],
      ['1.0 / max(N.x, 0.0)', ([r, g, b]) => r < 40 && g > 200 && b > 200],
    ]) {
      await apply(page, { painted });
      const shown = await capture(page);
      const stripes = shown.pixels(
        (pixel) => Math.hypot(pixel[0] - 40, pixel[1] - 25) < 7 && isStripe(shown.colour(pixel)),
      );
      expect(stripes.length, painted).toBeGreaterThan(8);
      expect(stripes.filter(([x]) => x < 39)).toEqual([]);
    }
    await Promise.all(pages.map((each) => each.close()));
  });

  test('shows beside its line, and then in the sheet', async () => {
    const page = await open(AT_THE_BALL, { viewport: { ...DESK, height: 700 } });
    await page.keyboard.press('e');
    await page.locator('.cm-content', { hasText: 'Environment mapping' }).waitFor();
    await typeInEditor(page, editOf(CHROME, LAW, `${LAW} watch(reflectivity / 2.0);`)[CHROME]);
    await page.getByRole('button', { name: 'Choose a pixel' }).click();
    await apply(page, { probe: { position: [0.1, 1.35, -3.7], target: BALL } });
    await page.locator('.cm-line', { hasText: 'vec3 R' }).getByText('= 0.470').waitFor();
    await page.locator('#explain').getByRole('button', { name: 'Close' }).click();
    expect(await sheetText(page)).toMatch(/from your edit.*reflectivity \/ 2\.0 = 0\.470/);
    await page.close();
  });
});

test('the scan-line filler covers the same pixels as the GPU', async () => {
  // A GPU snaps corners to sixteenths of a pixel at worst. It may settle a pixel exactly on an edge either way.
  const random = (seed) =>
    [0, 1, 2].map((k) => GRID.map((size, axis) => Math.floor(16 * size * hash(seed, k, axis)) / 16));
  const middles = Array.from({ length: GRID[0] * GRID[1] }, (_, i) => [
    (i % GRID[0]) + 0.5,
    Math.floor(i / GRID[0]) + 0.5,
  ]);
  const hasTie = (corners) =>
    corners.some(([ax, ay], k) =>
      middles.some(([x, y]) => (corners[(k + 1) % 3][0] - ax) * (y - ay) === (corners[(k + 1) % 3][1] - ay) * (x - ax)),
    );
  const triangles = [
    CORNERS.map(({ at }) => at),
    ...Array.from({ length: 300 }, (_, seed) => random(seed)).filter((each) => !hasTie(each)),
  ];
  expect(triangles.length).toBeGreaterThan(100);
  const page = await open('#/jet?time=0', { viewport: { width: 16, height: 10 } });
  const covered = await page.evaluate(
    ([all, [width, height]]) => {
      const gl = new OffscreenCanvas(width, height).getContext('webgl2', { antialias: false });
      const program = gl.createProgram();
      for (const [type, text] of [
        [gl.VERTEX_SHADER, 'uniform vec2 corners[3]; void main() { gl_Position = vec4(corners[gl_VertexID], 0, 1); }'],
        [gl.FRAGMENT_SHADER, 'out lowp vec4 colour; void main() { colour = vec4(1); }'],
      ]) {
        const shader = gl.createShader(type);
        gl.shaderSource(shader, `#version 300 es\n${text}`);
        gl.compileShader(shader);
        gl.attachShader(program, shader);
      }
      gl.linkProgram(program);
      gl.useProgram(program);
      return all.map((corners) => {
        const bytes = new Uint8Array(4 * width * height);
        gl.uniform2fv(
          gl.getUniformLocation(program, 'corners'),
          corners.flatMap(([x, y]) => [(2 * x) / width - 1, (2 * y) / height - 1]),
        );
        gl.clear(gl.COLOR_BUFFER_BIT);
        gl.drawArrays(gl.TRIANGLES, 0, 3);
        gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
        return [...Array(width * height).keys()].filter((i) => bytes[4 * i]);
      });
    },
    [triangles, GRID],
  );
  const filled = (corners) =>
    scanRows(corners).flatMap(({ pixels }) => pixels.map(([x, y]) => Math.floor(y) * GRID[0] + Math.floor(x)));
  expect(triangles.map(filled)).toEqual(covered);
  await page.close();
});
