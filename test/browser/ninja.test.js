import { readFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { lanternPosition } from '../../levels/ninja/lanterns';
import { BOARD } from '../../levels/ninja/layout';
import { transformPoint } from '../../src/optics/mat4';
import { levelNamed } from '../levels';
import { apply, click, useLevel } from './support/page';
import { brightness, deltaE, mean, mirrored, mirrorPointOnBall, toward } from './support/picture';

const dojo = useLevel(levelNamed('ninja'));
const { shoot } = dojo;

const CENTRE = [0, 1.15, 0];
const BALL = { subject: 'sphere', reflectivity: 1, glossMap: false, mirror: 'none' };
const CLOSE = { position: [0, 1.3, -2.3], target: CENTRE };
/** The green lantern, which nothing else in the dojo resembles. */
const GREEN = 2;
const isGreen = ([r, g, b]) => g > 200 && g > r + 8 && g > b;
const onBall = (picture) => picture.around(CENTRE, 0.8);

describe('the chrome', () => {
  const time = 1.8;
  const image = mirrorPointOnBall(CLOSE.position, CENTRE, 0.85, () => toward(CENTRE, lanternPosition(GREEN, time)));
  const ball = (options, change) => shoot('chrome', { ...BALL, ...options }, { camera: CLOSE, time, ...change });

  test.each([
    { mapping: 'cube' },
    { mapping: 'latlong' },
    { mapping: 'sphere' },
    { mapping: 'sphere', sphereSource: 'rays' },
  ])('shows a lantern where the mirror direction points at it, with %j', async (options) =>
    expect((await ball(options)).at(image)).toSatisfy(isGreen),
  );
  test.each(['static', 'photo'])('shows no lantern with a %s map', async (capture) =>
    expect((await ball({ capture })).at(image)).not.toSatisfy(isGreen),
  );
  test('shows the skylights in the side faces of the map too', async () => {
    for (const x of [-1, 1]) {
      const skylight = mirrorPointOnBall(CLOSE.position, CENTRE, 0.85, () => toward(CENTRE, [5.6 * x, 5.7, -0.6]));
      expect(brightness((await ball({ capture: 'static' })).at(skylight, 1.5))).toBeGreaterThan(140);
    }
  });
  test('has the photograph’s blue sky on top', async () => {
    const [r, , b] = (await ball({ capture: 'photo' })).at([0, 1.7, -0.65], 6);
    expect(b).toBeGreaterThan(r + 20);
  });
  test('tears along the lat-long seam when looked up per vertex', async () => {
    const tear = async (mapping) => {
      const options = { mapping, capture: 'photo', subject: 'torus' };
      const [smooth, coarse] = [await ball(options), await ball({ ...options, lookup: 'vertex' })];
      return coarse.detail(onBall(coarse)) - smooth.detail(onBall(smooth));
    };
    expect(await tear('latlong')).toBeGreaterThan((await tear('cube')) + 1);
  });
  test('breaks down from behind with a sphere map that does not follow the view', async () => {
    const camera = { position: [0, 1.3, 2.3], target: CENTRE };
    const truth = await ball({}, { camera });
    const middle = truth.around(CENTRE, 0.4);
    const error = async (sphereFollowsView) =>
      (await ball({ mapping: 'sphere', sphereFollowsView }, { camera })).difference(truth, middle);
    expect(await error(false)).toBeGreaterThan(1.5 * (await error(true)));
  });
  test('is only paint at reflectivity 0, and keeps its paint where the gloss map says so', async () => {
    const [room, photo] = [await ball({ reflectivity: 0 }), await ball({ reflectivity: 0, capture: 'photo' })];
    expect(room.difference(photo, onBall(room))).toBeLessThan(0.2);
    const painted = async (glossMap) =>
      (await ball({ glossMap, capture: 'photo' })).differences(photo, onBall(room)).filter((each) => each < 1).length /
      onBall(room).length;
    expect(await painted(false)).toBeLessThan(0.01);
    expect(await painted(true)).toBeGreaterThan(0.04);
  });
  test('gains detail with the size of the map, and a plate magnifies its texels', async () => {
    const detail = async (options) =>
      ((picture) => picture.detail(picture.around(CENTRE, 0.55)))(
        await ball(options, { size: { width: 800, height: 500 } }),
      );
    const [coarse, middling, fine] = [
      await detail({ mapSize: '16' }),
      await detail({ mapSize: '64' }),
      await detail({ mapSize: '256' }),
    ];
    expect(middling).toBeGreaterThan(1.3 * coarse);
    expect(fine).toBeGreaterThan(1.3 * middling);
    expect(await detail({ mapSize: '64', subject: 'plate' })).toBeLessThan(0.6 * middling);
  });
  test('lacks the torus’s image of itself, which the true rays have', async () => {
    const size = { width: 96, height: 60 };
    const [raster, traced] = [
      await ball({ subject: 'torus' }, { size }),
      await ball({ subject: 'torus', renderer: 'traced' }, { size }),
    ];
    await apply(dojo.page, { options: { renderer: 'raster' } });
    const pixels = raster.around(CENTRE, 0.9).filter(([x, y]) => (x + y) % 2 === 0);
    const rays = await dojo.page.evaluate(
      (all) => Promise.all(all.map(([x, y]) => lustro.probe((x + 0.5) / 96, (y + 0.5) / 60))),
      pixels,
    );
    const hitsAgain = (i) => rays[i].children[0]?.hit?.object === 'torus';
    const errorWhere = (again) =>
      raster.difference(
        traced,
        pixels.filter((_, i) => rays[i].hit.object === 'torus' && hitsAgain(i) === again),
      );
    expect(errorWhere(true)).toBeGreaterThan(errorWhere(false));
  });
});

describe('the floor', () => {
  const lantern = lanternPosition(GREEN, 12.6);
  const greenish = ([, g]) => g > 190;
  const isBoard = (picture) => (pixel) => {
    const point = picture.groundAt(pixel);
    return point && point[2] < -3.75;
  };
  /** From here no vase hides the pale banner's image. */
  const ASIDE = { camera: { position: [-2.8, 1.65, -4.6], target: [-1.5, 0.2, 0] } };
  /** From here no lantern's image is so near the edge that its glow falls on the boards. */
  const EDGE = { camera: { position: [0, 1.65, -5.6], target: [0, 0, -3.4] } };

  test.each(['stencil', 'texture'])('as a %s mirror shows a lantern as far below as it is above', async (mirror) =>
    expect((await shoot('floor', { mirror })).at(mirrored(lantern))).toSatisfy(greenish),
  );
  test.each(['cubemap', 'none'])('as %s does not', async (mirror) =>
    expect((await shoot('floor', { mirror })).at(mirrored(lantern))).not.toSatisfy(greenish),
  );
  test('shows nothing outside the stencil, unless the mask is off', async () => {
    const none = await shoot('floor', { mirror: 'none' }, EDGE);
    const boards = none.pixels(isBoard(none));
    expect(Math.max(...(await shoot('floor', {}, EDGE)).differences(none, boards))).toBeLessThan(2);
    expect((await shoot('floor', { mirrorMask: false }, EDGE)).difference(none, boards)).toBeGreaterThan(10);
  });
  test('is a plain mirror at opacity 0, and plain paint at 1', async () => {
    const cloth = [-3.1, 0.95, 7.24];
    const clear = await shoot('floor', { floorOpacity: 0 }, ASIDE);
    expect(deltaE(clear.at(mirrored(cloth), 2), clear.at(cloth, 2))).toBeLessThan(12);
    const [opaque, none] = [
      await shoot('floor', { floorOpacity: 1 }, ASIDE),
      await shoot('floor', { mirror: 'none' }, ASIDE),
    ];
    expect(deltaE(opaque.at(mirrored(cloth), 2), none.at(mirrored(cloth), 2))).toBeLessThan(1);
  });
  test('loses the faces that look at it when the winding is not reversed', async () => {
    const cloth = mirrored([-3.1, 0.95, 7.24]);
    const [right, wrong] = [
      await shoot('floor', { floorOpacity: 0 }, ASIDE),
      await shoot('floor', { floorOpacity: 0, mirrorWinding: false }, ASIDE),
    ];
    expect(deltaE(wrong.at(cloth, 2), right.at(cloth, 2))).toBeGreaterThan(15);
    // The roof is culled too, and the evening sky shows between its rafters.
    const lanterns = new Set([1, 2].flatMap((i) => wrong.around(mirrored(lanternPosition(i, 12.6)), 0.4).map(String)));
    const above = wrong.around(mirrored([-1, 6.6, 4]), 2.5);
    // The carp are a far brighter blue than the sky.
    const carp = above.filter((pixel) => right.colour(pixel)[2] > 220);
    const isClear = (pixel) => !carp.some(([x, y]) => Math.hypot(x - pixel[0], y - pixel[1]) < 5);
    const roof = above.filter((pixel) => !lanterns.has(String(pixel)) && isClear(pixel));
    expect(roof.length).toBeGreaterThan(above.length / 4);
    const skyShare = (picture) =>
      roof.filter((pixel) => picture.colour(pixel)[2] > picture.colour(pixel)[0] + 30).length / roof.length;
    expect(skyShare(right)).toBeLessThan(0.02);
    expect(skyShare(wrong)).toBeGreaterThan(0.2);
  });
  test('lights a vase’s image like the vase only when the lights are mirrored too', async () => {
    const belly = [-2.0, 0.8, 1.68];
    const error = async (mirrorLights) => {
      const picture = await shoot('floor', { floorOpacity: 0, mirrorLights });
      return brightness(picture.at(belly, 4)) - brightness(picture.at(mirrored(belly), 4));
    };
    const right = await error(true);
    expect(Math.abs(right)).toBeLessThan(15);
    expect(await error(false)).toBeGreaterThan(right + 25);
  });
  test('lets a barrel from the cellar poke out when nothing is clipped', async () => {
    const [clipped, unclipped] = [await shoot('floor'), await shoot('floor', { mirrorClip: false })];
    const barrel = mirrored([-2.2, -0.45, -1.5]);
    expect(unclipped.difference(clipped, clipped.around(barrel, 0.3))).toBeGreaterThan(15);
    expect(unclipped.difference(clipped, clipped.around([0.3, 0, -3], 0.2))).toBeLessThan(0.1);
  });
  test('moves the ninja’s image with the ninja', async () => {
    for (const time of [0.5, 9.7]) {
      const [ninja, ball] = [
        await shoot('chrome', {}, { time, camera: EDGE.camera }),
        await shoot('chrome', { reflectivity: 0 }, { time, camera: EDGE.camera }),
      ];
      const changed = ninja.pixels((pixel) => deltaE(ninja.colour(pixel), ball.colour(pixel)) > 12);
      const level = ninja.pixelOf([0, 0, 0])[1];
      const middleOf = (below) => mean(changed.filter(([, y]) => y > level === below).map(([x]) => x));
      expect(Math.abs(middleOf(true) - middleOf(false))).toBeLessThan(3);
    }
  });
});

describe('the standing mirrors', () => {
  const [time, size] = [9.7, { width: 640, height: 400 }];
  const lantern = lanternPosition(GREEN, time);
  const [near, far] = [[5.6, 1.65, -0.4], [-5.6, 1.65, -0.4]]; // prettier-ignore

  test.each([0, 6])('reflect in their own plane, tilted by %d°', async (wallTilt) => {
    const angle = (wallTilt * Math.PI) / 180;
    const picture = await shoot('mirrors', { wallTilt }, { size });
    expect(picture.at(mirrored(lantern, [-Math.cos(angle), Math.sin(angle), 0], near))).toSatisfy(isGreen);
  });
  test('show an image of an image only from a depth of 2', async () => {
    const [camera, time] = [{ position: [2.8, 1.65, 0.6], target: [5.6, 1.65, 0.6] }, 13.6];
    const twice = mirrored(mirrored(lanternPosition(GREEN, time), [1, 0, 0], far), [1, 0, 0], near);
    expect((await shoot('mirrors', { mirrorDepth: 1 }, { size, camera, time })).at(twice)).not.toSatisfy(isGreen);
    expect((await shoot('mirrors', { mirrorDepth: 2 }, { size, camera, time })).at(twice)).toSatisfy(isGreen);
  });
});

describe('the kata', () => {
  /** Where the skeleton's green is, which depends on the pose alone. */
  const bones = async (animation, time) => {
    const picture = await shoot('kata', { animation, skeleton: true, mirror: 'none', capture: 'static' }, { time });
    const [left, right] = [picture.pixelOf([1, 1, 0])[0], picture.pixelOf([-0.9, 1, 0])[0]];
    const isBone = ([r, g, b]) => g > 215 && r < 170 && b < 180;
    return new Set(
      picture.pixels((pixel) => pixel[0] > left && pixel[0] < right && isBone(picture.colour(pixel))).map(String),
    );
  };
  const overlap = (a, b) => [...a].filter((pixel) => b.has(pixel)).length / a.size;

  test('moves between key poses, holds them in stop motion, and loops', async () => {
    const start = await bones('skeletal', 3.3);
    expect(overlap(start, await bones('skeletal', 3.7))).toBeLessThan(0.5);
    expect(overlap(start, await bones('skeletal', 15.3))).toBeGreaterThan(0.95);
    expect(overlap(await bones('stepped', 3.3), await bones('stepped', 3.7))).toBeGreaterThan(0.95);
  });
  test('with IK moves one arm and leaves the rest', async () => {
    const share = overlap(await bones('ik', 1.5), await bones('ik', 4.5));
    expect(share).toBeGreaterThan(0.6);
    expect(share).toBeLessThan(0.95);
  });
});

test('the sphere map can be saved as a PNG of its own size', async () => {
  await dojo.go('chrome', { mapping: 'sphere', mapSize: '64', mirror: 'none' });
  await dojo.page.setViewportSize({ width: 360, height: 640 });
  const saved = dojo.page.waitForEvent('download');
  await click(dojo.page, 'save');
  const png = PNG.sync.read(await readFile(await (await saved).path()));
  expect([png.width, png.height]).toEqual([64, 64]);
  // The red floor is at the bottom.
  const [r, g] = png.data.subarray(4 * (52 * 64 + 32));
  expect(r).toBeGreaterThan(g + 30);
});

test.each(['stencil', 'texture', 'traced'])('the board shows its map in the %s floor too', async (kind) => {
  const options = {
    floorOpacity: 0,
    capture: 'static',
    mapSize: '16',
    ...(kind === 'traced' ? { renderer: kind } : { mirror: kind }),
  };
  // Just inside the top of the cross, where the map has the bright skylights and the bare board is nearly black.
  const onBoard = transformPoint(BOARD, [-0.3, 0.6, 0]);
  const camera = { position: [1, 1.65, -1], target: mirrored(onBoard) };
  const picture = await shoot('floor', options, { camera, size: { width: 64, height: 64 } });
  expect(brightness(picture.at(mirrored(onBoard), 1.5))).toBeGreaterThan(70);
});
