import { describe, expect, test } from 'vitest';
import { benchNotes } from '../../levels/diamond/bench';
import { levelNamed } from '../levels';
import { useLevel } from './support/page';
import { brightness, deltaE, inner, mean, plus, unit } from './support/picture';

const { shoot } = useLevel(levelNamed('diamond'), { width: 320, height: 200 });

const BALL = [0, 1.6, 0];
const GEM = [0, 1.55, -0.25];
const PLAIN = { dispersion: 'off' };
const LENS = { ...PLAIN, subject: 'sphere', medium: 'glass' };
const gem = (options, change) => shoot('gem', options, change);
const onGem = (picture) => picture.around(GEM, 0.36);
const saturation = (picture) =>
  mean(onGem(picture).map((pixel) => Math.max(...picture.colour(pixel)) - Math.min(...picture.colour(pixel))));

describe('a glass ball', () => {
  /** The wall behind it is dark blue, and the floor below that is bright. */
  const brighterBelow = (picture) =>
    brightness(picture.at([0, 1.6 - 0.3, -0.42], 9)) - brightness(picture.at([0, 1.6 + 0.3, -0.42], 9));
  const from = (metres, options) =>
    gem(
      { ...LENS, fresnel: 'constant', fresnelShare: 0, ...options },
      { camera: { position: [0, 1.6, -metres], target: BALL } },
    );

  test('keeps the room upright with no refraction, and turns it over with two', async () => {
    expect(brighterBelow(await from(1.5, { refraction: 'none' }))).toBeGreaterThan(15);
    expect(brighterBelow(await from(2.4, { refraction: 'double' }))).toBeLessThan(-15);
  });
  test('turns it over with one refraction too, from beyond n / (n − 1) radii', async () =>
    expect(brighterBelow(await from(3.5, { refraction: 'single', medium: 'diamond' }))).toBeLessThan(-15));
  test('shows the room in the direction that each formula gives', async () => {
    const clear = { ...LENS, medium: 'water', fresnel: 'constant', fresnelShare: 0 };
    // With the ball filling the view and bending nothing, the picture is the map itself, by direction.
    const room = await gem({ ...clear, refraction: 'none' }, { camera: { position: [0, 1.6, -0.66], target: BALL } });
    const camera = { position: [0, 1.6, -2], target: BALL };
    const snell = (I, N, eta) =>
      plus(plus([0, 0, 0], I, eta), N, -(eta * inner(N, I) + Math.sqrt(1 - eta * eta * (1 - inner(N, I) ** 2))));
    const formulas = {
      none: (I) => I,
      single: (I, N) => snell(I, N, 1 / 1.333),
      approximate: (I, N) => unit(plus(I, N, -0.881)),
      // The chord through a ball meets the far side at the angle at which it left the near one.
      double: (I, N) =>
        ((T) => snell(T, plus(plus([0, 0, 0], N, -1), T, 2 * inner(N, T)), 1.333))(snell(I, N, 1 / 1.333)),
    };
    for (const refraction of Object.keys(formulas)) {
      const picture = await gem({ ...clear, refraction }, { camera });
      const errorOf = (formula) =>
        mean(
          picture.around(BALL, 0.33).map((pixel) => {
            const [I, offset] = [picture.rayAt(pixel), plus(camera.position, BALL, -1)];
            const b = inner(offset, I);
            const N = unit(plus(offset, I, -b - Math.sqrt(b * b - inner(offset, offset) + 0.52 ** 2)));
            return deltaE(picture.colour(pixel), room.at(plus(room.camera.position, formula(I, N))));
          }),
        );
      const others = Object.entries(formulas).filter(([name]) => name !== refraction);
      expect(errorOf(formulas[refraction]), refraction).toBeLessThan(
        0.5 * Math.min(...others.map(([, formula]) => errorOf(formula))),
      );
    }
  });
  test('reflects at its rim and not in its middle, unless the Fresnel term is a constant', async () => {
    const shot = (options) => gem({ ...LENS, refraction: 'none', ...options });
    const [clear, mirror] = [
      await shot({ fresnel: 'constant', fresnelShare: 0 }),
      await shot({ fresnel: 'constant', fresnelShare: 1 }),
    ];
    const middle = clear.around(BALL, 0.25);
    const within = new Set(clear.around(BALL, 0.5).map(String));
    const rim = clear.around(BALL, 0.515).filter((pixel) => !within.has(String(pixel)));
    const towardMirror = (picture, pixels) =>
      picture.difference(clear, pixels) / (picture.difference(clear, pixels) + picture.difference(mirror, pixels));
    for (const options of [{ fresnel: 'exact' }, { fresnel: 'schlick' }, { fresnel: 'empirical', fresnelBias: 0.04 }]) {
      const picture = await shot(options);
      expect(towardMirror(picture, rim)).toBeGreaterThan(1.5 * towardMirror(picture, middle));
    }
    expect(towardMirror(await shot({ fresnel: 'constant' }), middle)).toBeGreaterThan(0.4);
  });
  test('is garbled through a sphere map, whose rim is where refraction looks, and when looked up per vertex', async () => {
    const options = { ...LENS, refraction: 'double' };
    const cube = await gem(options);
    // Straight through the middle is the one direction that a sphere map smears round its whole rim.
    const middle = cube.around(BALL, 0.1);
    const refracted = (await gem({ ...options, mapping: 'sphere' })).difference(cube, middle);
    const mirror = { ...options, fresnel: 'constant', fresnelShare: 1 };
    expect((await gem({ ...mirror, mapping: 'sphere' })).difference(await gem(mirror), middle)).toBeLessThan(
      refracted / 1.5,
    );
    expect((await gem({ ...options, lookup: 'vertex' })).difference(cube, cube.around(BALL, 0.5))).toBeGreaterThan(3);
  });
});

describe('the brilliant', () => {
  test('in a vacuum is the same whichever way it refracts', async () => {
    const [straight, bounced] = [await gem({ medium: 'vacuum', refraction: 'none' }), await gem({ medium: 'vacuum' })];
    expect(bounced.difference(straight)).toBeLessThan(0.1);
  });
  test('at a custom index of 2.417 is diamond', async () =>
    expect((await gem({ medium: 'custom', ior: 2.417 })).difference(await gem({}))).toBeLessThan(0.05));
  test('shows far more facets than it has only with bounces', async () => {
    const shot = (refraction) =>
      gem(
        { ...PLAIN, refraction, fresnel: 'constant', fresnelShare: 0 },
        { camera: { position: [0, 2.6, -0.55], target: [0, 1.6, -0.26] } },
      );
    // Through the table, one refraction sees only the plain velvet below.
    const [single, bounces] = [await shot('single'), await shot('bounces')];
    const table = single.around([0, 1.8, -0.36], 0.12);
    expect(bounces.detail(table)).toBeGreaterThan(2 * single.detail(table));
    expect(brightness(bounces.average(table))).toBeGreaterThan(brightness(single.average(table)) + 40);
  });
  test('settles as bounces are added', async () => {
    const all = await gem({ ...PLAIN, bounces: 8 });
    const errors = [];
    for (const bounces of [1, 3, 6]) errors.push((await gem({ ...PLAIN, bounces })).difference(all, onGem(all)));
    expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  });
  test('has fire only with dispersion, and more as that is exaggerated', async () => {
    const off = await gem(PLAIN);
    expect((await gem({ dispersionScale: 0 })).difference(off)).toBeLessThan(0.05);
    for (const dispersion of ['rgb', 'spectral']) {
      const physical = saturation(await gem({ dispersion }));
      expect(physical).toBeGreaterThan(1.2 * saturation(off));
      expect(saturation(await gem({ dispersion, dispersionScale: 4 }))).toBeGreaterThan(1.2 * physical);
    }
  });
  test('is its paint at transmittance 0, whatever the refraction', async () =>
    expect(
      (await gem({ transmittance: 0 })).difference(await gem({ transmittance: 0, refraction: 'single' })),
    ).toBeLessThan(0.05));
  test('as a prism shows a part of the room that is not behind it', async () => {
    const [bent, straight] = [
      await gem({ ...LENS, subject: 'prism' }),
      await gem({ ...LENS, subject: 'prism', refraction: 'none' }),
    ];
    expect(bent.difference(straight, bent.around(BALL, 0.25))).toBeGreaterThan(15);
  });
});

describe('on the optical bench', () => {
  const held = (benchAngle) => ({ benchMedium: 'glass', benchTurning: false, benchAngle, benchSpread: 0 });
  /** A point on the board, at an angle above the level from the middle of the half-disc. The board's x runs along +z. */
  const beside = (degrees, metres = 0.7) => [
    5.66,
    1.85 + metres * Math.sin((degrees * Math.PI) / 180),
    1.15 + metres * Math.cos((degrees * Math.PI) / 180),
  ];
  const size = { width: 640, height: 400 };
  const lit = (picture, degrees) => brightness(picture.at(beside(degrees), 1));

  test('the beam leaves the half-disc at Snell’s angle, and past 41.8° is totally reflected', async () => {
    const [passing, trapped] = [await shoot('bench', held(30), { size }), await shoot('bench', held(50), { size })];
    expect(lit(passing, 30 - 48.59)).toBeGreaterThan(180);
    expect(lit(passing, 0)).toBeLessThan(40);
    expect(lit(trapped, 2 * 50 - 180)).toBeGreaterThan(180);
    for (let degrees = -38; degrees < 30; degrees += 2) expect(lit(trapped, degrees)).toBeLessThan(60);
  });
  test('the angles are written beside the rays', () => {
    const texts = (angle) => benchNotes(held(angle), 0).labels.map(({ text }) => text);
    expect(texts(30)).toEqual(expect.arrayContaining(['θ₁ 30°', 'θ₂ 19°', 'θ₂ 49°']));
    expect(texts(50)).toEqual(expect.arrayContaining(['θ₁ 50°', 'θ₂ 31°', 'total']));
  });
  test('blue is bent more than red', async () => {
    const picture = await shoot('bench', { ...held(38), benchSpread: 10 }, { size });
    const fan = Array.from({ length: 80 }, (_, i) => [-22 - i / 3, picture.at(beside(-22 - i / 3, 0.9))]);
    const strongest = (channel) =>
      fan.reduce((best, each) =>
        2 * each[1][channel] - brightness(each[1]) > 2 * best[1][channel] - brightness(best[1]) ? each : best,
      );
    expect(strongest(2)[0]).toBeLessThan(strongest(0)[0] - 2);
    expect(deltaE(strongest(2)[1], strongest(0)[1])).toBeGreaterThan(50);
  });
});

test('the polished floor is darker under a bench, sheen and all', async () => {
  const onFloor = (radius) => [radius * Math.sin(0.49), 0, radius * Math.cos(0.49)];
  const picture = await shoot('gem', {}, { camera: { position: plus(onFloor(6), [0, 0.8, 0]), target: onFloor(9) } });
  expect(brightness(picture.at(onFloor(9.3)))).toBeLessThan(0.7 * brightness(picture.at(onFloor(8.45))));
});
