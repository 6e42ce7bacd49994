import { describe, expect, test } from 'vitest';
import { bladeSpace, TRIANGLES } from '../../levels/workshop/cycle';
import { RIG_SCREEN, STATIONS } from '../../levels/workshop/layout';
import { SOLID_SPACE } from '../../levels/workshop/solids';
import { doorPlacement, WRAP_BOARD } from '../../levels/workshop/textures';
import { transformPoint } from '../../src/optics/mat4';
import { levelNamed } from '../levels';
import { useLevel } from './support/page';
import { brightness, deltaE, mean } from './support/picture';

const { shoot } = useLevel(levelNamed('workshop'), { width: 480, height: 300 });

describe('the brick wall', () => {
  const { point, view } = STATIONS.bricks;
  const wall = (picture) => picture.around(point([0, 1.55, 0]), 0.6);
  const FRONT = { camera: view([0, 1.55, 3], [0, 1.55, 0]) };

  test.each(['normal', 'height', 'offset'])(
    'with a %s map is lit much more like real relief than a plain picture is',
    async (bump) => {
      const real = await shoot('bricks', { bump: 'geometry' }, FRONT);
      const error = async (kind) => (await shoot('bricks', { bump: kind }, FRONT)).difference(real, wall(real));
      expect(await error(bump)).toBeLessThan(0.8 * (await error('none')));
    },
  );
  test('ignores the lamp when its light is baked', async () => {
    const change = async (bump) => {
      const [early, late] = [
        await shoot('bricks', { bump }, { time: 0 }),
        await shoot('bricks', { bump }, { time: 5 }),
      ];
      return early.difference(late, early.around(point([0, 1.2, 0]), 0.3));
    };
    expect(await change('baked')).toBeLessThan(0.2);
    expect(await change('normal')).toBeGreaterThan(3);
  });
  test('has an outline only when its relief is real', async () => {
    const camera = { position: point([3, 1.55, 0.01]), target: point([0, 1.55, 0.01]) };
    const flat = await shoot('bricks', { bump: 'none' }, { camera });
    const proud = Array.from({ length: 40 }, (_, i) => flat.pixelOf(point([1, 1.05 + i / 40, 0.035])).map(Math.floor));
    expect((await shoot('bricks', { bump: 'normal' }, { camera })).difference(flat, proud)).toBeLessThan(2);
    expect((await shoot('bricks', { bump: 'geometry' }, { camera })).difference(flat, proud)).toBeGreaterThan(8);
  });
  test('is duller when a cube map normalises the light', async () => {
    const [exact, looked] = [await shoot('bricks'), await shoot('bricks', { normalise: 'cubemap' })];
    expect(brightness(looked.average(wall(exact)))).toBeLessThan(brightness(exact.average(wall(exact))) - 3);
  });
});

test('the coarse statue with baked normals looks far more like the dense one than without', async () => {
  const dense = await shoot('statue', { detail: 'dense' });
  const error = async (detail) =>
    (await shoot('statue', { detail })).difference(dense, dense.around(STATIONS.statue.point([0, 1.45, 0]), 0.3));
  expect(await error('coarseMapped')).toBeLessThan(0.6 * (await error('coarse')));
});

test('each square of the chessboard is where perspective puts it, unless the mapping is affine', async () => {
  const rightShare = async (interpolation) => {
    const picture = await shoot('interpolation', { interpolation });
    return mean(
      Array.from({ length: 64 }, (_, i) => {
        const [column, row] = [i % 8, i >> 3];
        const middle = transformPoint(doorPlacement(0), [0.3 * (column - 3.5), 0.1875 * (3.5 - row), 0]);
        return Number(brightness(picture.at(middle)) > 128 === Boolean((column + row) % 2));
      }),
    );
  };
  expect(await rightShare('perspective')).toBe(1);
  expect(await rightShare('affine')).toBeLessThan(0.75);
});

test.each([
  ['repeat', (u) => u - 1],
  ['mirror', (u) => 2 - u],
  ['clamp', () => 0.985],
])('beyond its edge, the picture under "%s" is where the formula says', async (wrap, within) => {
  const picture = await shoot('wrap', { wrap });
  const at = (u) =>
    picture.at(STATIONS.wrap.point([WRAP_BOARD.at[0] + 0.7 * (u - 0.5), WRAP_BOARD.at[1] + 0.7 * (0.5 - 0.9), 0.02]));
  // The white outline of the unit square covers its very edge, so a clamped colour is compared with the texels beside it.
  for (const u of [1.2, 1.8]) expect(deltaE(at(u), at(Math.min(within(u), 0.93)))).toBeLessThan(4);
  expect(deltaE(at(0.2), at(0.8))).toBeGreaterThan(12);
});

describe('in the corridor', () => {
  const floorBetween = (picture, near, far) =>
    picture.pixels((pixel) => {
      const ground = picture.groundAt(pixel);
      return ground && Math.abs(ground[2] + 4) < 1.1 && -9 - ground[0] > near && -9 - ground[0] < far;
    });
  const variance = async (filtering, near, far) =>
    ((picture) => picture.variance(floorBetween(picture, near, far)))(await shoot('corridor', { filtering }));

  test('mipmaps lower the variance at the far end, and linear filtering does not', async () => {
    const nearest = await variance('nearest', 12, 38);
    expect(await variance('linear', 12, 38)).toBeGreaterThan(0.5 * nearest);
    expect(await variance('mipmap', 12, 38)).toBeLessThan(0.05 * nearest);
  });
  test('anisotropic filtering keeps squares that mipmaps have blurred away', async () =>
    expect(await variance('anisotropic', 6, 9)).toBeGreaterThan(2 * (await variance('mipmap', 6, 9))));
  test('the tinted levels rise with distance, and later with anisotropy', async () => {
    const spot = STATIONS.corridor.point([0, 0, -4]);
    const [plain, slanted] = [
      await shoot('corridor', { filtering: 'mipmap', mipTint: true }),
      await shoot('corridor', { filtering: 'anisotropic', mipTint: true }),
    ];
    const [[r, g], [slantedR, slantedG]] = [plain.at(spot, 2), slanted.at(spot, 2)];
    expect(g).toBeGreaterThan(r + 40);
    expect(slantedR).toBeGreaterThan(slantedG - 15);
  });
});

describe('on the block', () => {
  const size = { width: 800, height: 500 };
  const face = (picture, x, y) => brightness(picture.at(transformPoint(SOLID_SPACE, [x, y, 0])));

  test('stripes change where sin(πx/width) does, and smooth ones pass through grey there', async () => {
    const [hard, smooth] = [
      await shoot('pattern', { pattern: 'stripes', width: 0.2 }, { size }),
      await shoot('pattern', { pattern: 'smoothStripes', width: 0.2 }, { size }),
    ];
    expect([0.03, 0.17, 0.23, 0.37, 0.43].map((x) => face(hard, x, 0.25) > 120)).toEqual([
      true,
      true,
      false,
      false,
      true,
    ]);
    expect(face(smooth, 0.2, 0.25)).toBeLessThan(face(smooth, 0.1, 0.25) - 40);
    expect(face(smooth, 0.2, 0.25)).toBeGreaterThan(face(smooth, 0.3, 0.25) + 30);
  });
  test.each(['perlin', 'octaves'])('%s noise is zero on its lattice, and not between', async (pattern) => {
    const picture = await shoot('pattern', { pattern, frequency: 3, octaves: 2 }, { size });
    const spread = (shift) => {
      const levels = [[1, 1], [2, 1], [3, 1], [1, 2]].map(([i, j]) => face(picture, (i + shift) / 3, (j + shift / 2) / 3)); // prettier-ignore
      return Math.max(...levels) - Math.min(...levels);
    };
    expect(spread(0)).toBeLessThan(9);
    expect(spread(0.4)).toBeGreaterThan(25);
  });
  test('turbulence is darkest on the lattice, and octaves add detail', async () => {
    const picture = await shoot('pattern', { pattern: 'turbulence', frequency: 3, octaves: 1 }, { size });
    const block = picture.around(transformPoint(SOLID_SPACE, [0.3, 0.5, 0]), 0.25);
    expect(face(picture, 1 / 3, 1 / 3)).toBeLessThan(
      Math.min(...block.map((pixel) => brightness(picture.colour(pixel)))) + 3,
    );
    const detail = async (octaves) => (await shoot('pattern', { pattern: 'octaves', octaves }, { size })).detail(block);
    expect(await detail(5)).toBeGreaterThan(1.5 * (await detail(1)));
  });
});

describe('the second camera', () => {
  const onScreen = (picture) => picture.around(STATIONS.rig.point(RIG_SCREEN.at), 0.8);

  test('has its picture on the screen when only an edge of that is in view', async () => {
    const edge = STATIONS.rig.point([-1.15, 3.9, -2]);
    const from = (x) => ({ camera: STATIONS.rig.view([-1.15, 3.9, 1], [x, 3.9, -2]) });
    const [whole, cut] = [await shoot('projection', {}, from(0)), await shoot('projection', {}, from(-2.9))];
    expect(deltaE(cut.at(edge, 2), whole.at(edge, 2))).toBeLessThan(2);
  });
  test('takes the same picture whatever it culls or clips', async () => {
    const all = await shoot('projection');
    const none = await shoot('projection', { frustumCulling: false, backfaceCulling: false, clipping: false });
    expect(none.difference(all, onScreen(all))).toBeLessThan(1.5);
    expect(none.difference(all, all.around(STATIONS.rig.point([0, 1.3, 0]), 0.9))).toBeGreaterThan(5);
  });
  test('shows a far cube smaller only in perspective', async () => {
    const farCube = async (projection) => {
      const picture = await shoot('projection', { projection });
      return onScreen(picture).filter((pixel) => (([r, , b]) => b > 150 && r < 90)(picture.colour(pixel))).length;
    };
    expect(await farCube('orthographic')).toBeGreaterThan(1.3 * (await farCube('perspective')));
  });
});

describe('of three triangles in a cycle and three in a stack', () => {
  const shows = (picture, point, triangle) => {
    const middle = (corners) => [0, 1, 2].map((axis) => mean(corners.map((corner) => corner[axis])));
    return deltaE(picture.at(point), picture.at(middle(TRIANGLES[triangle].corners))) < 5;
  };
  const tally = async (visibility) => {
    const picture = await shoot('visibility', { visibility });
    const cycle = [0, 1, 2].filter((i) => shows(picture, transformPoint(bladeSpace(i), [0.62, -0.36, 0.06]), i)).length;
    return [cycle, shows(picture, STATIONS.cycle.point([1.1, 1.3, 0.3]), 3)];
  };

  test('a z-buffer gets all right', async () => expect(await tally('zbuffer')).toEqual([3, true]));
  test('the painter gets the stack right and never the whole cycle', async () =>
    expect(await tally('painter')).toEqual([expect.toBeOneOf([1, 2]), true]));
  test('drawing in any order gets the stack wrong too', async () => expect(await tally('none')).toEqual([1, false]));
});
