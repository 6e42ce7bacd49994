// A user's cut-out and blended materials, by their pixels.
import { beforeAll, describe, expect, test } from 'vitest';
import { cubeObj, png } from '../../fixtures';
import { card, hueOf, objCard, onCard, shootCard, textured } from '../support/card';
import { load } from '../support/files';
import { apply, capture, useBrowser } from '../support/page';
import { brightness, deltaE, mirrored } from '../support/picture';
import { halveStructs } from '../support/strict-gpu';

const { open } = useBrowser();
const TINY = { viewport: { width: 16, height: 10 } };
let page;
beforeAll(async () => void (page = await open('#/ninja?time=0', TINY)));
const shoot = (files, how) => shootCard(page, files, how);

const GREEN = [0, 255, 0];
/** Green on the left. On the right it is black, and clear unless an alpha is given. */
const half = (alpha = 0) => png(8, 8, (u) => (u < 0.5 ? GREEN : [0, 0, 0, alpha]));
const cutOut = (more, image = half()) =>
  card({ image, material: textured({ alphaMode: 'MASK', doubleSided: true, ...more }) });
const pane = (alpha) =>
  card({
    material: { alphaMode: 'BLEND', doubleSided: true, pbrMetallicRoughness: { baseColorFactor: [0, 1, 0, alpha] } },
  });
const [LEFT, RIGHT] = [onCard(-0.5, 0), onCard(0.5, 0)];

describe.each(['raster', 'traced'])('in the %s renderer', (renderer) => {
  const how = { options: { renderer } };
  let nothing;
  beforeAll(async () => void (nothing = await shoot(pane(0), how)));

  test.each([
    ['MASK', cutOut()],
    ['MASK, under its cutoff', cutOut({ alphaCutoff: 0.8 }, half(180))],
    ['BLEND', cutOut({ alphaMode: 'BLEND' })],
    ['map_d with alpha', objCard('map_Kd a.png\nmap_d a.png', { 'a.png': half() })],
    ['a grey map_d', objCard('Kd 0 1 0\nmap_d a.png', { 'a.png': png(8, 8, (u) => Array(3).fill(u < 0.5 ? 255 : 0)) })],
  ])('%s cuts a hole', async (_, files) => {
    const picture = await shoot(files, how);
    expect(hueOf(picture.at(LEFT))).toBe('g');
    expect(deltaE(picture.at(RIGHT, 4), nothing.at(RIGHT, 4))).toBeLessThan(2);
  });

  test('MASK is opaque over its cutoff', async () => {
    const [masked, opaque] = [
      await shoot(cutOut({ alphaCutoff: 0.3 }, half(100)), how),
      await shoot(card({ image: half() }), how),
    ];
    expect(deltaE(masked.at(RIGHT, 4), opaque.at(RIGHT, 4))).toBeLessThan(1);
  });

  test('a pane hides more of the room as its alpha grows', async () => {
    const reds = [nothing.at(RIGHT, 6)[0]];
    for (const alpha of [0.3, 0.7, 1]) reds.push((await shoot(pane(alpha), how)).at(RIGHT, 6)[0]);
    reds.slice(1).forEach((red, i) => expect(red).toBeLessThan(reds[i] - 5));
  });
});

test('blending gives what rays give, and an MTL’s d is the same as a glTF’s alpha', async () => {
  const blended = await shoot(pane(0.5));
  const traced = await shoot(pane(0.5), { options: { renderer: 'traced' } });
  const spot = onCard(-0.4, 0.5);
  expect(deltaE(blended.at(spot, 6), traced.at(spot, 6))).toBeLessThan(3);
  expect((await shoot(objCard('Kd 0 1 0\nd 0.5'))).difference(blended)).toBeLessThan(0.05);
});

test('the clear texels’ black does not darken the edge of a cut-out', async () => {
  const stripes = (clear) =>
    cutOut(
      {},
      png(512, 1, (u) => ((512 * u) & 2 ? GREEN : [...clear, 0])),
    );
  expect((await shoot(stripes([0, 0, 0]))).difference(await shoot(stripes(GREEN)))).toBeLessThan(0.05);
});

test.each([{ mirror: 'stencil' }, { mirror: 'texture' }, { renderer: 'traced' }])(
  'the floor reflects a cut-out and a pane: %j',
  async (options) => {
    const how = { target: [0, -0.5, 0], metres: 3, options };
    const pictures = [];
    for (const files of [pane(0), cutOut(), pane(0.5)]) pictures.push(await shoot(files, how));
    const change = (i, point) => deltaE(pictures[i].at(mirrored(point), 3), pictures[0].at(mirrored(point), 3));
    expect(change(1, LEFT)).toBeGreaterThan(15);
    expect(change(1, RIGHT)).toBeLessThan(2);
    expect(change(2, LEFT)).toBeGreaterThan(5);
    expect(change(2, LEFT)).toBeLessThan(change(1, LEFT) - 3);
  },
);

test('the probe’s ray goes through a hole, and divides at a pane', async () => {
  const rayAt = async (files, point) => {
    await shoot(files, { target: point });
    return page.evaluate(() => lustro.probe(0.5, 0.5));
  };
  expect((await rayAt(cutOut(), LEFT)).hit.object).toBe('ninja');
  expect((await rayAt(cutOut(), RIGHT)).hit.object).not.toBe('ninja');
  const { children } = await rayAt(pane(0.25), RIGHT);
  expect(children.find(({ kind }) => kind === 'refracted').weight).toBeCloseTo(0.75);
});

describe('in the jet’s place, on an Adreno', () => {
  const CAMERA = { position: [0, 7, -25], target: [0, 0, -12] };
  const OVERHEAD = { jetX: 0, jetY: 10, jetZ: -12, jetHeading: 0, jetBank: 0, lightX: 0, lightZ: 0 };
  let jet;
  const before = (own) => own.addInitScript(halveStructs, true);
  beforeAll(async () => void (jet = await open('#/jet?time=1&flight=manual', { ...TINY, before })));

  /** By how much in all a card darkens the ground. The eye is under the card. */
  async function shadowOf(files, options) {
    const pictures = [];
    for (const each of [pane(0), files]) {
      await load(jet, each, { up: 'z' });
      await apply(jet, { camera: CAMERA, options: { renderer: 'raster', ...OVERHEAD, ...options } });
      pictures.push(await capture(jet, { width: 96, height: 72 }));
    }
    const [lit, shaded] = pictures;
    return lit
      .pixels()
      .reduce((sum, pixel) => sum + brightness(lit.colour(pixel)) - brightness(shaded.colour(pixel)), 0);
  }

  test.each([{ shadow: 'projected' }, { shadow: 'cached' }, { shadow: 'map' }, { renderer: 'traced' }])(
    'half a card casts half a shadow: %j',
    async (options) => {
      const whole = await shadowOf(pane(1), options);
      expect(whole).toBeGreaterThan(5000);
      expect((await shadowOf(cutOut(), options)) / whole).toBeCloseTo(0.5, 1);
    },
  );

  test('rays give a pane a lighter shadow', async () => {
    const fraction =
      (await shadowOf(pane(0.5), { renderer: 'traced' })) / (await shadowOf(pane(1), { renderer: 'traced' }));
    expect(fraction).toBeGreaterThan(0.15);
    expect(fraction).toBeLessThan(0.6);
  });
});

test('a pane is blended over the pool’s water', async () => {
  const pool = await open('#/pool?time=0', TINY);
  const pictures = [];
  for (const alpha of [0, 0.5, 1]) {
    await load(pool, pane(alpha));
    await apply(pool, { camera: { position: [1, 2.2, -1.5], target: [-1.15, 0.3, -0.4] } });
    pictures.push((await capture(pool, { width: 96, height: 72 })).at([-1.15, 0.5, -0.4], 2));
  }
  expect(pictures[1][2]).toBeLessThan(pictures[0][2] - 10);
  expect(pictures[1][2]).toBeGreaterThan(pictures[2][2] + 10);
  await pool.close();
});

test.each([
  ['from above', [-1.15, 1.6, -2.8]],
  ['from the side', [1.6, 0.9, -0.4]],
])('a model is seen under the pool’s water, %s, where rays see it', async (_, position) => {
  const page = await open('#/pool?time=0', { viewport: { width: 32, height: 24 } });
  await load(page, { 'red.obj': cubeObj(' 1 0 0') });
  const redIn = async (renderer) => {
    await apply(page, { options: { renderer }, camera: { position, target: [-1.15, -0.1, -0.4] } });
    const picture = await capture(page, { width: 96, height: 72 });
    const isRed = ([r, g, b]) => r > 1.5 * Math.max(g, b) && r > 50;
    return { picture, pixels: new Set(picture.pixels((pixel) => isRed(picture.colour(pixel))).map(String)) };
  };
  const [raster, traced] = [await redIn('raster'), await redIn('traced')];
  const wet = await page.evaluate(
    async (pixels) => {
      const found = [];
      for (const pixel of pixels) {
        const [x, y] = pixel.split(',').map(Number);
        if ((await lustro.probe((x + 0.5) / 96, (y + 0.5) / 72)).hit.object === 'water') found.push(pixel);
      }
      return found;
    },
    [...traced.pixels].filter((_, i) => i % 17 === 0),
  );
  expect(wet.length).toBeGreaterThan(8);
  expect(wet.filter((pixel) => raster.pixels.has(pixel)).length / wet.length).toBeGreaterThan(0.8);
  expect(raster.pixels.size / traced.pixels.size).toBeCloseTo(1, 1);
  await page.close();
});
