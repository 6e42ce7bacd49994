import { describe, expect, test } from 'vitest';
import { POLE } from '../../levels/pool/layout';
import { levelNamed } from '../levels';
import { animationFrames, apply, capture, stateOf, useLevel } from './support/page';
import { brightness, deltaE, inner, mean, mirrored, plus, unit } from './support/picture';

const courtyard = useLevel(levelNamed('pool'));
const { shoot } = courtyard;

const CALM = { waves: 'flat', reflection: 'none' };
const ABOVE = { position: [1, 2.5, -3.6], target: [1, -1, -0.5] };
const onWater = (picture, keep = () => true) =>
  picture.pixels((pixel) => {
    const point = picture.groundAt(pixel);
    return point && Math.abs(point[0]) < 2.8 && Math.abs(point[2]) < 3.8 && keep(point);
  });

/** Where light from a point under water crosses the surface on its way to the eye: the path of least time. */
function crossing(eye, point, ior) {
  const at = (t) => [eye[0] + t * (point[0] - eye[0]), 0, eye[2] + t * (point[2] - eye[2])];
  const time = (t) => Math.hypot(...plus(at(t), eye, -1)) + ior * Math.hypot(...plus(at(t), point, -1));
  return at(Array.from({ length: 2001 }, (_, i) => i / 2000).reduce((best, t) => (time(t) < time(best) ? t : best)));
}

test('the pole is as bright where it reaches over the deck as it is over the water', async () => {
  const camera = { position: [3.3, 1.1, -0.9], target: [3.5, 0.75, 0.4] };
  const picture = await shoot('water', CALM, { camera });
  // Across the middles of the two highest red stripes.
  const reds = [1.35, 1.55].flatMap((turns) =>
    [-0.04, -0.02, 0, 0.02, 0.04].map(
      (y) => picture.at(plus(plus(POLE.foot, POLE.direction, turns * Math.PI), [-0.7, 0.7, 0], y))[0],
    ),
  );
  expect(Math.min(...reds)).toBeGreaterThan(110);
});

describe('refraction', () => {
  // The middle of a red stripe, a metre down.
  const stripe = plus(POLE.foot, POLE.direction, 0.55 * Math.PI);
  const isRed = ([r, g]) => r > 2 * g;
  const clear = { ...CALM, absorption: 0 };

  test.each([1.333, 1.8])('at index %f shows the pole where Fermat’s principle puts it', async (ior) => {
    const picture = await shoot('water', { ...clear, ior }, { camera: ABOVE });
    expect(picture.at(crossing(ABOVE.position, stripe, ior))).toSatisfy(isRed);
    expect(picture.at(stripe)).not.toSatisfy(([r, g]) => r > g + 25);
  });
  test.each(['none', 'screen'])('as "%s" leaves the pole straight', async (refraction) =>
    expect((await shoot('water', { ...clear, refraction }, { camera: ABOVE })).at(stripe)).toSatisfy(isRed),
  );
  test('by the cheap formula follows T = normalize(I − cN)', async () => {
    const picture = await shoot('water', { ...clear, refraction: 'approximate' }, { camera: ABOVE });
    const miss = (pixel) => {
      const [T, offset] = [unit(plus(picture.rayAt(pixel), [0, -0.881, 0])), plus(stripe, picture.groundAt(pixel), -1)];
      return inner(offset, offset) - inner(offset, T) ** 2;
    };
    expect(
      picture.colour(onWater(picture).reduce((best, pixel) => (miss(pixel) < miss(best) ? pixel : best))),
    ).toSatisfy(isRed);
  });
  test('from a picture wobbles with the waves, and with none it does not', async () => {
    const wobble = async (refraction) => {
      const options = { refraction, reflection: 'none', caustics: false };
      const flat = await shoot('water', { ...options, waves: 'flat' }, { camera: ABOVE });
      return (await shoot('water', { ...options, waves: 'bump' }, { camera: ABOVE })).difference(
        flat,
        onWater(flat, ([x]) => x > 0.3),
      );
    };
    expect(await wobble('none')).toBeLessThan(0.1);
    expect(await wobble('screen')).toBeGreaterThan(1);
  });
  test('gives the tiles coloured edges with dispersion', async () => {
    const redOverBlue = async (dispersion) => {
      const picture = await shoot('water', { ...clear, dispersion }, { camera: ABOVE });
      const tint = (pixel) => picture.colour(pixel)[0] - picture.colour(pixel)[1];
      return mean(
        onWater(picture, ([, , z]) => z > -2.4)
          .filter(([, y]) => y > 0)
          .map(([x, y]) => Math.abs(tint([x, y]) - tint([x, y - 1]))),
      );
    };
    const off = await redOverBlue('off');
    for (const dispersion of ['rgb', 'spectral']) expect(await redOverBlue(dispersion)).toBeGreaterThan(1.3 * off);
  });
});

describe('reflection', () => {
  const MIRROR = { waves: 'flat', fresnel: 'constant', fresnelShare: 1 };

  test('puts each thing under itself only when it is planar', async () => {
    const things = [[4.6, 1.95, 4.4], [2.7, 1.5, 4.13], [0.9, 2, 4.13], [1.8, 2, 9], [0, 2, 9]]; // prettier-ignore
    const error = async (reflection) => {
      const picture = await shoot('low', { ...MIRROR, reflection });
      return mean(things.map((point) => deltaE(picture.at(point, 3), picture.at(mirrored(point), 3))));
    };
    const planar = await error('planar');
    expect(planar).toBeLessThan(8);
    expect(await error('cubemap')).toBeGreaterThan(2 * planar);
  });
  test.each(['exact', 'schlick', 'empirical', 'constant'])('by the %s term', async (fresnel) => {
    const [mirror, clear, picture] = [
      await shoot('low', MIRROR),
      await shoot('low', CALM),
      await shoot('low', { waves: 'flat', fresnel }),
    ];
    const hidden = (pixels) =>
      picture.difference(clear, pixels) / (picture.difference(clear, pixels) + picture.difference(mirror, pixels));
    const [far, near] = [hidden(onWater(picture, ([, , z]) => z > 1)), hidden(onWater(picture, ([, , z]) => z < -2.8))];
    if (fresnel === 'constant') expect(Math.abs(far - near)).toBeLessThan(0.12);
    else expect(far, 'hides the floor at a low angle').toBeGreaterThan(Math.max(0.6, near + 0.2));
  });
});

test('a bump map leaves the waterline straight, and geometry does not', async () => {
  /** How far the top of the wet band on the wall strays from a level line, in metres. */
  const stray = async (waves) => {
    const picture = await shoot('waterline', { waves, waveHeight: 2 }, { size: { width: 640, height: 400 } });
    const heights = Array.from({ length: 14 }, (_, i) => {
      const z = -2.8125 + i / 8;
      const top = brightness(picture.at([3, 0.17, z]));
      let y = 0.115;
      while (y > -0.1 && brightness(picture.at([3, y, z])) > 0.78 * top) y -= 0.002;
      return y;
    });
    return Math.max(...heights) - Math.min(...heights);
  };
  expect(await stray('bump')).toBeLessThan(0.015);
  expect(await stray('geometry')).toBeGreaterThan(0.04);
});

describe('the floor', () => {
  const floor = (options, time = 3) =>
    shoot('water', { refraction: 'none', reflection: 'none', absorption: 0, ...options }, { camera: ABOVE, time });
  const sunny = (picture) =>
    picture.pixels((pixel) =>
      ((p) => p && Math.abs(p[0] - 0.5) < 2 && p[2] > -2.4 && p[2] < 0.5)(picture.groundAt(pixel, -2)),
    );

  test('has caustics that move, and that come from the waves alone', async () => {
    const [even, focused] = [await floor({ caustics: false }), await floor({})];
    expect(focused.difference(even, sunny(even))).toBeGreaterThan(3);
    expect((await floor({}, 3.5)).difference(focused, sunny(even))).toBeGreaterThan(3);
    expect((await floor({ waves: 'flat' })).difference(even, sunny(even))).toBeLessThan(0.6);
  });
  test('loses red with depth', async () => {
    const camera = { position: [0, 3, 0], target: [0, -1, 2] };
    const [clear, tinted] = [
      await shoot('water', { ...CALM, refraction: 'none', absorption: 0 }, { camera }),
      await shoot('water', { ...CALM, refraction: 'none' }, { camera }),
    ];
    const kept = (point, channel) => tinted.at(point, 3)[channel] / clear.at(point, 3)[channel];
    const [shallow, deep] = [[0.3, -0.11, 3.8], [0.3, -2, 1]]; // prettier-ignore
    expect(kept(deep, 0)).toBeLessThan(kept(shallow, 0) - 0.2);
    expect(kept(deep, 0)).toBeLessThan(kept(deep, 2) - 0.2);
  });
});

test('from under water the sky ends 48.6° from the zenith, and beyond that the floor is mirrored', async () => {
  const [picture, windowOnly] = [await shoot('underwater', { waves: 'flat' }), await shoot('underwater', CALM)];
  const ring = (from, to) =>
    onWater(picture).filter(
      (pixel) =>
        ((angle) => angle > from && angle < to)((Math.acos(picture.rayAt(pixel)[1]) * 180) / Math.PI) &&
        Math.abs(pixel[0] - 150) < 60,
    );
  expect(brightness(windowOnly.average(ring(46.5, 48)))).toBeGreaterThan(
    brightness(windowOnly.average(ring(49.2, 51))) + 25,
  );
  expect(windowOnly.variance(ring(49.2, 53))).toBeLessThan(4);
  expect(picture.variance(ring(49.2, 53))).toBeGreaterThan(30);
});

describe('ripples', () => {
  const size = { width: 160, height: 100 };
  const { go } = courtyard;

  test('spread from a click, and setting the time forgets them', async () => {
    const { page } = courtyard;
    const calm = await shoot('water', { waveHeight: 0, caustics: false }, { camera: ABOVE, size });
    await page.setViewportSize({ width: 160, height: 100 });
    await animationFrames(page);
    await page.keyboard.press('h');
    await page.mouse.click(80, 50);
    const centre = calm.groundAt([80, 50]);
    const disturbed = async () => {
      const picture = await capture(page, size);
      const changed = onWater(calm, ([x]) => x > 0).filter(
        (pixel) => deltaE(picture.colour(pixel), calm.colour(pixel)) > 6,
      );
      return mean(changed.map((pixel) => Math.hypot(...plus(calm.groundAt(pixel), centre, -1))));
    };
    const atFirst = await disturbed();
    expect(atFirst).toBeLessThan(0.6);
    await apply(page, { playing: true });
    await expect.poll(disturbed).toBeGreaterThan(atFirst + 0.25);
    await apply(page, { playing: false, time: 3 });
    expect((await capture(page, size)).difference(calm)).toBe(0);
  });
  test('follow someone who wades', async () => {
    const { page } = courtyard;
    await go('water', {}, { camera: { position: [0, 1.27, 3.5], target: [0, 0, 0] }, playing: true });
    await page.keyboard.down('w');
    await expect.poll(async () => (await stateOf(page)).camera.position[2]).toBeLessThan(3.3);
    await page.keyboard.up('w');
    await animationFrames(page);
    await expect.poll(() => page.evaluate(() => lustro.stats().passes)).toContain('Move the ripples on');
  });
});

test('a wave that is seen edge on has no black pixel', async () => {
  const picture = await courtyard.shoot('low', {}, { size: { width: 360, height: 400 } });
  const water = picture.pixels(([, y]) => y > 250);
  expect(water.filter((pixel) => Math.max(...picture.colour(pixel)) === 0)).toEqual([]);
});
