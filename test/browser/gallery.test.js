import { describe, expect, test } from 'vitest';
import { sculptureLight } from '../../levels/gallery/exhibits';
import { ROW, SCREENS, SCULPTURE_CENTRE, STATIONS } from '../../levels/gallery/layout';
import { levelNamed } from '../levels';
import { useLevel } from './support/page';
import { brightness, deltaE, mean, mirrorPointOnBall, plus, toward } from './support/picture';

const level = levelNamed('gallery');
const { shoot } = useLevel(level);

describe('shading', () => {
  const [{ camera, time }] = level.exhibits;
  const highlight = mirrorPointOnBall(camera.position, SCULPTURE_CENTRE, 0.6, (point) =>
    toward(point, sculptureLight(time)),
  );
  /** The glaze is red, so green comes from the highlight alone. */
  const glint = async (options) => (await shoot('shading', options)).at(highlight, 2)[1];

  test('Gouraud loses a highlight that Phong keeps, and finds it on a fine mesh', async () => {
    expect(await glint({ shading: 'phong' })).toBeGreaterThan(215);
    expect(await glint({ shading: 'gouraud' })).toBeLessThan(150);
    expect(await glint({ shading: 'gouraud', tessellation: 64 })).toBeGreaterThan(200);
  });
  test('flat shading has one colour to a face', async () => {
    const evenShare = async (shading) => {
      const picture = await shoot('shading', { shading });
      return mean(
        picture
          .around(plus(SCULPTURE_CENTRE, [0.15, 0.3, 0]), 0.2)
          .map(([x, y]) => Number(deltaE(picture.colour([x, y]), picture.colour([x + 2, y])) < 0.8)),
      );
    };
    expect(await evenShare('flat')).toBeGreaterThan(0.7);
    expect(await evenShare('phong')).toBeLessThan(0.5);
  });
  test('a Phong map has its highlight where a distant light would put it', async () => {
    const distant = mirrorPointOnBall(
      plus(SCULPTURE_CENTRE, toward(SCULPTURE_CENTRE, camera.position), 1e3),
      SCULPTURE_CENTRE,
      0.6,
      () => toward(SCULPTURE_CENTRE, sculptureLight(time)),
    );
    expect((await shoot('shading', { shading: 'phongMap' })).at(distant, 2)[1]).toBeGreaterThan(215);
  });
});

describe('a light source', () => {
  const { point } = STATIONS.sources;
  const wall = (x, y) => point([x, y, -1.2]);
  const lit = (source, options) => shoot('sources', { source, lightCount: 1, ...options });

  test('that is ambient shows no shape, and a directional one lights a plane evenly', async () => {
    const [ambient, directional, bulb] = [await lit('ambient'), await lit('directional'), await lit('point')];
    expect(deltaE(ambient.at(point([0, 1, 0.6])), ambient.at(wall(0, 3)))).toBeLessThan(1);
    expect(deltaE(directional.at(wall(1.7, 3.2)), directional.at(wall(0.6, 3.2)))).toBeLessThan(1.5);
    expect(bulb.at(wall(-1.2, 2.6))[0]).toBeGreaterThan(bulb.at(wall(1.7, 3.2))[0] + 40);
  });
  test('that is a spot lights only its cone, and the three colours add', async () => {
    const [one, three] = [await lit('spot'), await lit('spot', { lightCount: 3 })];
    expect(brightness(one.at(wall(-1, 2.8)))).toBeLessThan(30);
    const top = point([0, 1.4, 0.4]);
    expect(one.at(top)[0]).toBeGreaterThan(one.at(top)[2] + 100);
    expect(Math.min(...three.at(top))).toBeGreaterThan(150);
  });
  test('with an area has a softer edge to its light than a point', async () => {
    const steepest = async (source) => {
      const picture = await lit(source);
      return Math.max(
        ...picture
          .around(point([0, 1, 0.1]), 0.42)
          .map(([x, y]) => Math.abs(picture.colour([x, y])[0] - picture.colour([x + 1, y])[0])),
      );
    };
    expect(await steepest('area')).toBeLessThan(await steepest('point'));
  });
});

describe('Phong’s terms', () => {
  const ball = (picture, i) => picture.around(STATIONS.terms.point([1.15 * (i - 1.5), 2.35, 0]), 0.36);

  test('each show alone on a ball, and the sum is black without them', async () => {
    const [usual, dark] = [await shoot('terms'), await shoot('terms', { ambient: 0, diffuse: 0, specular: 0 })];
    expect(usual.variance(ball(usual, 0))).toBeLessThan(1);
    expect(usual.variance(ball(usual, 1))).toBeGreaterThan(300);
    expect(brightness(dark.average(ball(dark, 3)))).toBeLessThan(2);
    const specularOnly = await shoot('terms', { ambient: 0, diffuse: 0 });
    expect(
      Math.abs(brightness(specularOnly.average(ball(usual, 3))) - brightness(usual.average(ball(usual, 2)))),
    ).toBeLessThan(6);
  });
  test('the exponent shrinks the highlight, and narrows the lobe about the mirror direction', async () => {
    const [wide, narrow] = [await shoot('terms', { shininess: 4 }), await shoot('terms', { shininess: 150 })];
    expect(brightness(wide.average(ball(wide, 2)))).toBeGreaterThan(5 * brightness(narrow.average(ball(wide, 2))));
    const onLobe = (degrees) =>
      STATIONS.terms.point([
        0.7 * Math.sin((degrees * Math.PI) / 180),
        0.72 + 0.7 * Math.cos((degrees * Math.PI) / 180),
        0.7,
      ]);
    expect([
      brightness(narrow.at(onLobe(45))) > 120,
      brightness(narrow.at(onLobe(20))) > 120,
      brightness(wide.at(onLobe(20))) > 120,
    ]).toEqual([true, false, true]);
  });
});

test('attenuation dims the bust far from the light, and a depth cue the one far from the eye', async () => {
  const head = (picture, i) => brightness(picture.at(STATIONS.row.point(plus(ROW[i], [0.1, 0.68, 0.05])), 1.5));
  const [even, attenuated, cued] = [
    await shoot('distance', { attenuation: false }),
    await shoot('distance'),
    await shoot('distance', { attenuation: false, depthCue: true }),
  ];
  expect(head(attenuated, 4)).toBeLessThan(0.65 * head(even, 4));
  expect(head(attenuated, 1)).toBeGreaterThan(0.95 * head(even, 1));
  expect(head(cued, 4) / head(even, 4)).toBeLessThan(head(cued, 1) / head(even, 1) - 0.2);
});

test('the pane hides the knot at 0, vanishes at 1, and blends as the ray tracer does', async () => {
  const onPane = (picture) => picture.around(STATIONS.pane.point([-0.45, 1.5, 0.9]), 0.5);
  const [opaque, clear] = [await shoot('pane', { transparency: 0 }), await shoot('pane', { transparency: 1 })];
  expect(opaque.variance(onPane(opaque))).toBeLessThan(2);
  expect(clear.variance(onPane(clear))).toBeGreaterThan(300);
  const size = { width: 128, height: 80 };
  const [blended, traced] = [await shoot('pane', {}, { size }), await shoot('pane', { renderer: 'traced' }, { size })];
  expect(deltaE(blended.average(onPane(blended)), traced.average(onPane(blended)))).toBeLessThan(2);
});

test('wax glows on the side away from its lamp: most where it is thin, and reddest where it is thick', async () => {
  const [opaque, wax] = [await shoot('wax', { subsurface: 0 }), await shoot('wax', { subsurface: 1 })];
  const gainAt = (point) => plus(...[wax, opaque].map((picture) => picture.at(STATIONS.wax.point(point), 1)), -1);
  const [ear, belly] = [gainAt([0.15, 2.1, 0.05]), gainAt([0.05, 1.35, 0.22])];
  expect(ear[0]).toBeGreaterThan(80);
  expect(ear[1]).toBeGreaterThan(belly[1] + 30);
  expect(belly[0]).toBeGreaterThan(belly[1] + 15);
});

test('the screens hold one channel each', async () => {
  const screens = async (colourModel) => {
    const picture = await shoot('colour', { colourModel });
    return SCREENS.map((at) => picture.average(picture.around(STATIONS.colour.point(at), 0.5)));
  };
  (await screens('rgb')).forEach((colour, channel) =>
    colour.forEach((value, i) => (i === channel ? expect(value).toBeGreaterThan(30) : expect(value).toBeLessThan(3))),
  );
  for (const [model, grey] of [
    ['yuv', 0],
    ['yiq', 0],
    ['hsv', 2],
  ]) {
    // prettier-ignore
    const colour = (await screens(model))[grey];
    expect(Math.max(...colour) - Math.min(...colour)).toBeLessThan(2);
  }
});

test('each screen shows the still life by the light of its own colour', async () => {
  const picture = await shoot('colour', {}, { size: { width: 640, height: 400 } });
  const leftOverRight = SCREENS.map((at, channel) => {
    const [left, right] = [-0.4, 0.4].map((x) => picture.at(STATIONS.colour.point(plus(at, [x, 0.2, 0])), 3)[channel]);
    return left / right;
  });
  // The red light hangs on the left, and the blue one on the right.
  expect(leftOverRight[0]).toBeGreaterThan(1.2);
  expect(leftOverRight[2]).toBeLessThan(1 / 1.2);
});
