import { describe, expect, test } from 'vitest';
import { causticUv } from '../../../materials/caustics/lookup';
import { BANDS } from '../../../src/optics/dispersion';
import { levelNamed } from '../../levels';
import { useLab } from '../support/lab';
import { useLevel } from '../support/page';
import { brightness, mean, plus } from '../support/picture';

const { lab, picture } = useLab({ width: 120, height: 120 });

test('the probe marks the texel that the shader reads', async () => {
  const points = [[0.2, -0.4, 0.3], [3, -1.5, -2], [-4, 2, 1]]; // prettier-ignore
  const pairs = points.map((point) => [[...point, 0], [0, 0, 0, 0]]); // prettier-ignore
  const read = await lab('evaluate', 'materials/caustics/layout.glsl', 'causticUv(a.xyz, tileOf(a.xyz)).xyxy', pairs);
  points.forEach((point, i) =>
    expect(Math.hypot(...plus(causticUv(point, [0, 0, 0]), read[i], -1))).toBeLessThan(1e-5),
  );
});

describe.each(['splatted', 'traced'])('a beam through a glass slab, %s,', (how) => {
  const DEPTH = 3;
  const FACETS = [[0, 1, 0, -0.5], [0, -1, 0, -0.5], [1, 0, 0, -2], [-1, 0, 0, -2], [0, 0, 1, -2], [0, 0, -1, -2]]; // prettier-ignore

  /** The floor glows with 1, so what lands on it is the rest. */
  function floorUnder(lamp, optics, middle) {
    const things = [
      { shape: ['box', [4, 1, 4]], at: [0, -0.5, 0], optics: { kind: 'glass', ...optics } },
      { shape: ['box', [40, 0.1, 40]], at: [0, -DEPTH - 0.1, 0], glow: [1, 1, 1] },
    ];
    const beam = { lamp, aim: [0, 0, 0], radius: 0.3, colour: [1, 1, 1] };
    const camera = { position: plus(middle, [0, 2, 0.01]), target: middle };
    return picture('caustics', { things }, camera, beam, how === 'splatted' && { facets: FACETS });
  }
  function centreOf(image, channel) {
    const landed = (pixel) => image.colour(pixel)[channel] - 1;
    const lit = image.pixels((pixel) => landed(pixel) > 0.2);
    return mean(lit.map((pixel) => image.groundAt(pixel, -DEPTH)[0] * landed(pixel))) / mean(lit.map(landed));
  }
  const GLASS = { medium: { ior: 1.5, cauchyB: 0 }, bands: BANDS.off };
  const SLANTED = [-100, 100, 0];

  test('keeps (1 − F)² of its light, and lights nothing else', async () => {
    const image = await floorUnder([0, 200, 0], GLASS, [0, -DEPTH, 0]);
    const spreading = (200 / (200 + DEPTH - 1 / 3)) ** 2;
    expect(Math.abs(image.at([0, -DEPTH, 0], 8)[0] - 1 - 0.96 ** 2 * spreading)).toBeLessThan(0.02);
    expect(image.at([0.6, -DEPTH, 0], 4)[0]).toBeCloseTo(1, 3);
  });

  test('lands where Snell’s law sends it', async () => {
    const x = DEPTH - 1 + Math.tan(Math.asin(Math.SQRT1_2 / 1.5));
    expect(Math.abs(centreOf(await floorUnder(SLANTED, GLASS, [x, -DEPTH, 0]), 0) - x)).toBeLessThan(0.02);
  });

  test('bends its blue more than its red', async () => {
    const flint = { medium: { ior: 1.5, cauchyB: 0.1 }, bands: BANDS.rgb };
    const image = await floorUnder(SLANTED, flint, [2.5, -DEPTH, 0]);
    expect(centreOf(image, 0) - centreOf(image, 2)).toBeGreaterThan(0.03);
  });
});

/** Pearson's r between what two pictures have gained over their plain versions. */
function correlation(pixels, ...pairs) {
  const [a, b] = pairs.map(([lit, plain]) => {
    const gains = pixels.map((pixel) => brightness(lit.colour(pixel)) - brightness(plain.colour(pixel)));
    const middle = mean(gains);
    return gains.map((gain) => gain - middle);
  });
  const product = (x, y) => mean(x.map((each, i) => each * y[i]));
  return product(a, b) / Math.sqrt(product(a, a) * product(b, b));
}

/** With and without caustics, from each renderer. */
async function allFour(shoot, exhibit, options, camera) {
  const pairOf = async (renderer) => [
    await shoot(exhibit, { ...options, renderer, caustics: true }, { camera }),
    await shoot(exhibit, { ...options, renderer, caustics: false }, { camera }),
  ];
  return [await pairOf('raster'), await pairOf('traced')];
}

describe('the diamond', () => {
  const { shoot } = useLevel(levelNamed('diamond'), { width: 128, height: 80 });

  test('throws spots that rays from the eye do not find, and both renderers put them in the same places', async () => {
    const camera = { position: [-1.6, 2.2, -1.6], target: [-1.6, 0, 0] };
    const [raster, traced] = await allFour(shoot, 'gem', { dispersion: 'spectral' }, camera);
    const floor = raster[0].pixels(([x]) => x > 32);
    const spots = floor.filter(
      (pixel) => brightness(raster[0].colour(pixel)) > brightness(raster[1].colour(pixel)) + 40,
    );
    expect(spots.length).toBeGreaterThan(0.02 * floor.length);
    expect(traced[1].difference(raster[1], spots)).toBeLessThan(0.25 * traced[1].difference(raster[0], spots));
    expect(correlation(floor, raster, traced)).toBeGreaterThan(0.8);
  });

  test('has a cloth that both renderers light alike', async () => {
    const camera = { position: [-1.6, 2.2, -1.6], target: [-1.6, 0, 0] };
    const raster = await shoot('gem', { cloth: true }, { camera });
    const traced = await shoot('gem', { cloth: true, renderer: 'traced' }, { camera });
    const cloth = raster.pixels(([x]) => x > 32);
    expect(traced.difference(raster, cloth)).toBeLessThan(2);
  });
});

describe('the pool', () => {
  const { shoot } = useLevel(levelNamed('pool'), { width: 128, height: 80 });

  test('has the same bright lines from sun rays as from its map', async () => {
    const camera = { position: [0.5, -0.4, -1.6], target: [0.5, -2, -1] };
    const [raster, traced] = await allFour(shoot, 'water', {}, camera);
    expect(correlation(raster[0].pixels(), raster, traced)).toBeGreaterThan(0.8);
  });
});
