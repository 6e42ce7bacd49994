// The jet's shadow volumes, and the filters of its shadow map.
import { describe, expect, test } from 'vitest';
import { tour } from '../../../levels/jet/tour';
import { levelNamed } from '../../levels';
import { useLevel } from '../support/page';
import { brightness, mean, plus } from '../support/picture';

const { shoot } = useLevel(levelNamed('jet'), { width: 320, height: 200 });

/** How much of its brightness each pixel keeps with the shadows on. */
async function kept(options, camera, size) {
  const shadowed = await shoot('circuit', options, { camera, size });
  const bare = await shoot('circuit', { ...options, shadow: 'none', renderer: 'raster' }, { camera, size });
  const ofPixel = (pixel) => brightness(shadowed.colour(pixel)) / brightness(bare.colour(pixel));
  return { at: (point) => ofPixel(bare.pixelOf(point)), ofPixel, picture: shadowed };
}

/** The sun is straight above, and the jet's nose points along +x. */
const overhead = (jetY) => ({
  flight: 'manual',
  jetX: 0,
  jetY,
  jetZ: -13,
  jetHeading: 90,
  lightX: 0,
  lightY: 30,
  lightZ: 0,
});
const UNDER_THE_JET = [0, 0, -13];

describe('a shadow volume', () => {
  const volume = (volumeTest) => ({ ...overhead(8), shadow: 'volume', volumeTest });
  const SUNNY = [6, 0, -17];
  const AHEAD = [3, 0, -13];

  test.each(['pass', 'fail'])('by depth-%s is right from outside', async (volumeTest) => {
    const { at } = await kept(volume(volumeTest), { position: [-4, 3, -24], target: AHEAD });
    expect(at(AHEAD)).toBeLessThan(0.8);
    expect(at(SUNNY)).toBeGreaterThan(0.97);
  });

  test('by depth-pass breaks when the eye is in the shadow, and by depth-fail does not', async () => {
    const camera = { position: [-1, 1.7, -13], target: [5, 0, -15] };
    const [pass, fail] = [await kept(volume('pass'), camera), await kept(volume('fail'), camera)];
    expect(fail.at(AHEAD)).toBeLessThan(0.8);
    expect(fail.at(SUNNY)).toBeGreaterThan(0.97);
    expect(pass.at(SUNNY)).toBeLessThan(0.8);
  });
});

describe('a shadow map', () => {
  const map = { shadow: 'map', shadowFilter: 'hard' };

  test('has acne on the hangar’s roof without a bias', async () => {
    const speckled = async (shadowBias) => {
      const camera = { position: [8, 16, 12], target: [2, 7.5, 25] };
      const away = { flight: 'manual', jetX: 20, jetZ: -20 };
      const { ofPixel, picture } = await kept({ ...map, ...away, shadowMapSize: '512', shadowBias }, camera);
      return mean(picture.around(camera.target, 2).map((pixel) => Number(ofPixel(pixel) < 0.9)));
    };
    expect(await speckled(0)).toBeGreaterThan(0.2);
    expect(await speckled(0.1)).toBe(0);
  });

  test('lets the shadow come loose with a large one', async () => {
    const [foot, sun] = [[24, 0, 14], { lightX: -20, lightY: 12, lightZ: 0 }]; // prettier-ignore
    const { camera } = tour.find(({ set }) => set?.shadowBias === 2);
    const along = async (shadowBias) => {
      const { at } = await kept({ ...map, ...sun, shadowBias }, camera);
      return [1, 3].map((metres) => at(plus(foot, [metres, 0, 0])) < 0.85);
    };
    expect(await along(0.1)).toEqual([true, true]);
    expect(await along(2)).toEqual([false, true]);
  });

  test('has jagged texels when it is small', async () => {
    const camera = { position: [0, 6, -13.1], target: UNDER_THE_JET };
    const exact = await shoot('circuit', { ...overhead(12), shadow: 'volume' }, { camera });
    const error = async (shadowMapSize) =>
      (await shoot('circuit', { ...overhead(12), ...map, shadowMapSize }, { camera })).difference(exact);
    expect(await error('256')).toBeGreaterThan(3 * (await error('2048')));
  });

  describe('has a penumbra', () => {
    /** The fraction of the ground around the nose's shadow that is neither lit nor dark. */
    async function penumbra(options, jetY) {
      const camera = { position: [4, 2.5, -19], target: [4, 0, -13] };
      const size = { width: 160, height: 100 };
      const { ofPixel, picture } = await kept({ ...overhead(jetY), ...map, lightSize: 1.6, ...options }, camera, size);
      const ground = picture.pixels((pixel) =>
        ((p) => p && Math.abs(p[0] - 3.5) < 1 && Math.abs(p[2] + 13) < 2)(picture.groundAt(pixel)),
      );
      const levels = ground.map(ofPixel);
      const darkest = Math.min(...levels);
      return mean(levels.map((level) => Number(Math.abs((level - darkest) / (1 - darkest) - 0.5) < 0.35)));
    }
    const growth = async (options) => (await penumbra(options, 12)) / (await penumbra(options, 4));

    test('that PCF keeps the same at any height', async () =>
      expect(Math.abs((await growth({ shadowFilter: 'pcf' })) - 1)).toBeLessThan(0.3));

    test('that PCSS narrows near the object, and makes as wide as ray tracing does', async () => {
      const pcss = { shadowFilter: 'pcss' };
      expect(await growth(pcss)).toBeGreaterThan(2);
      const widths = (await penumbra(pcss, 12)) / (await penumbra({ ...pcss, renderer: 'traced' }, 12));
      expect(Math.abs(widths - 1)).toBeLessThan(0.25);
    });
  });
});
