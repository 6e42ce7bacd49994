// Every ranking that theory predicts, at each exhibit's own subject. docs/comparing.md explains the close ones.
import { beforeAll, describe, expect, test } from 'vitest';
import { ownOptions } from '../../../src/level/level';
import { MEASURED_SIZE } from '../../../src/measure/size';
import { conditionsOf, defaultsOf } from '../../../src/state/options';
import { levelNamed, levels } from '../../levels';
import { apply, capture, fastestRenderer, useBrowser } from '../support/page';
import { deltaE, mean } from '../support/picture';

const SIZE = { width: 160, height: 90 };
const PATH_TRACED_SIZE = { width: 64, height: 36 };
/** The ninja is thin. In a smaller picture than Rank's own, most of his pixels are edges, which no mapping changes. */
const SIZES = { 'ninja mapping': MEASURED_SIZE };
const MARGIN = 1.1;

/** "a << b" says that b's error is a tenth more than a's, at least. "a < b" gives only the order. */
const RANKINGS = {
  'ninja mapping': ['distance << cube < sphere', 'box << cube'],
  'ninja capture': ['dynamic << static << photo'],
  'ninja mirror': ['stencil << texture << cubemap << none', 'stencil << screen << none'],
  'ninja blur': ['prefiltered << mip < none'],
  'diamond refraction': ['bounces << double', 'bounces << single < approximate < none'],
  'diamond dispersion': ['spectral < rgb', 'spectral < off'],
  'diamond fresnel': ['exact < schlick < empirical << constant'],
  'diamond mapping': ['distance << cube', 'distance << sphere'],
  'diamond caustics': ['true << false'],
  'pool refraction': ['snell << approximate << screen < none'],
  'pool reflection': ['planar << cubemap << none', 'screen << cubemap'],
  'pool caustics': ['true << false'],
  'pool fresnel': ['exact << schlick << constant', 'schlick << empirical'],
  'jet shadow': ['map << projected << none', 'map << cached << none', 'map << soft << none', 'volume << projected'],
  'jet shadowFilter': ['pcss << pcf < hard'],
  'gallery shading': ['phong << gouraud < flat', 'phong << phongMap'],
  'workshop bump': [
    'geometry << normal << none << baked',
    'geometry << height << none',
    'geometry << offset < none',
    'geometry << parallax << normal',
  ],
  'workshop detail': ['dense << coarseMapped << coarse'],
  'workshop interpolation': ['perspective << affine'],
  'workshop filtering': ['anisotropic < mipmap << linear << nearest'],
  'workshop visibility': ['zbuffer << painter << none'],
  'cornell illumination': ['radiosity << whitted << direct << forward', 'path << whitted'],
  'cornell volume': ['raycast << splat'],
};

const { open } = useBrowser(fastestRenderer());
const openSmall = (opener) => opener('#/jet?time=0', { viewport: { width: 16, height: 10 } });
let page;
beforeAll(async () => void (page = await openSmall(open)));

async function expectRanking(name, chains, options, change, on = page) {
  const [level, id] = name.split(' ');
  const { camera, time, arrival } = levelNamed(level).exhibits.find((exhibit) => ownOptions(exhibit).includes(id));
  const conditions = conditionsOf(levelNamed(level).options, id, {
    ...defaultsOf(levelNamed(level).options),
    ...arrival,
  });
  await apply(on, {
    level,
    camera,
    time,
    playing: false,
    options: { ...arrival, ...conditions, ...options },
    ...change,
  });
  const { values } = await on.evaluate(
    (words) => lustro.rank(...words),
    [id, SIZES[name] ?? (level === 'cornell' ? PATH_TRACED_SIZE : SIZE)],
  );
  const errorOf = (wanted) => values.find(({ value }) => String(value) === wanted).mean;
  for (const words of chains.map((chain) => chain.split(' '))) {
    for (let i = 1; i < words.length; i += 2) {
      const [better, sign, worse] = words.slice(i - 1);
      expect
        .soft(errorOf(worse) / errorOf(better), `${better} ${sign} ${worse}`)
        .toBeGreaterThan(sign === '<<' ? MARGIN : 1);
    }
  }
}

test('every option that chooses a trick has a ranking', () => {
  const tricks = levels.flatMap(({ id, options }) =>
    Object.keys(options).flatMap((each) => (options[each].imitates ? `${id} ${each}` : [])),
  );
  expect(Object.keys(RANKINGS).sort()).toEqual(tricks.sort());
});

const { 'workshop filtering': filtering, ...others } = RANKINGS;

test.each(Object.entries(others))('%s: %j', (name, chains) => expectRanking(name, chains));

describe('on SwiftShader, as Lustro switches anisotropic filtering off on Mesa', () => {
  const browser = useBrowser();
  test(`workshop filtering: ${filtering}`, async () =>
    expectRanking('workshop filtering', filtering, {}, {}, await openSmall(browser.open)));
});

test.each(['cube', 'sphere', 'latlong', 'box', 'distance'])(
  'a dynamic %s map beats a static one by a tenth',
  async (mapping) => {
    const errorOf = async (capture) => {
      await apply(page, {
        level: 'ninja',
        time: 1,
        playing: false,
        options: { mapping, capture },
        versus: { renderer: 'traced' },
      });
      return (await page.evaluate((size) => lustro.compare(size, { option: 'capture' }), SIZE)).mean;
    };
    expect((await errorOf('dynamic')) / (await errorOf('static'))).toBeLessThan(0.9);
  },
);

describe('the causes of the surprises', () => {
  // Beside the truth a picture is supersampled, so it has no aliasing.
  const besideTruth = { view: 'split', divider: 1, versus: { renderer: 'traced' } };

  test('two refractions beat one where light does leave at the second face: in a glass ball', () =>
    expectRanking('diamond refraction', ['double << single'], { subject: 'sphere', medium: 'glass' }));

  test('a planar reflection beats screen space once the columns leave the screen', () =>
    expectRanking(
      'pool reflection',
      ['planar < screen'],
      {},
      { camera: { position: [1.2, 0.9, -3.8], target: [0.2, -1.2, 2] } },
    ));

  test('the empirical Fresnel term beats a constant once it is tuned', () =>
    expectRanking('pool fresnel', ['empirical << constant'], { fresnelBias: 0.02, fresnelPower: 5 }));

  test('RGB dispersion beats none once the map’s own error is left out', async () => {
    const shoot = async (dispersion) => {
      await apply(page, {
        level: 'diamond',
        playing: false,
        ...besideTruth,
        options: { mapping: 'distance', dispersion },
      });
      return capture(page, SIZE);
    };
    const spectral = await shoot('spectral');
    const error = async (dispersion) => (await shoot(dispersion)).difference(spectral);
    expect((await error('off')) / (await error('rgb'))).toBeGreaterThan(MARGIN);
  });

  test('a blur lowers the error of detail that is out of place, and raises that of detail that is in place', async () => {
    const shoot = async (options) => {
      await apply(page, {
        level: 'diamond',
        playing: false,
        ...besideTruth,
        options: { subject: 'sphere', medium: 'glass', ...options },
      });
      return capture(page, SIZE);
    };
    const truth = await shoot({ renderer: 'traced' });
    const ball = truth.around([0, 1.6, 0], 0.48);
    const blurred = (picture, [x, y]) => picture.average([[x, y], [x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]]); // prettier-ignore
    const gainOf = (picture) =>
      picture.difference(truth, ball) / mean(ball.map((pixel) => deltaE(blurred(picture, pixel), truth.colour(pixel))));
    expect(gainOf(await shoot({ mapping: 'cube' }))).toBeGreaterThan(1);
    expect(gainOf(await shoot({ mapping: 'distance' }))).toBeLessThan(1);
  });
});
