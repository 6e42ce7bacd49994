import { NodeIO } from '@gltf-transform/core';
import { KHRMeshQuantization } from '@gltf-transform/extensions';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COURTYARD, DECK, POOL } from '../../levels/pool/layout';
import { rotationZ } from '../../src/optics/mat4';
import { distance } from '../../src/optics/vec3';
import { NO_INTENT, together } from '../../src/player/intent';
import { MovementKeys } from '../../src/input/keyboard';
import { Player } from '../../src/player/player';
import { EYE_HEIGHT } from '../../src/player/walk';
import { between } from './arbitraries';
import { levelNamed } from '../levels';

const block = (z, top, { bottom = -1, depth = 0.5, yaw = 0 } = {}) => ({
  centre: [0, z],
  halfSize: [9, depth],
  yaw,
  radius: 0,
  bottom,
  top,
});
const FLOOR = block(0, 0, { depth: 9 });
const START = { position: [0, EYE_HEIGHT, 0], target: [0, EYE_HEIGHT, 2] };
const FORWARD = { move: [0, 1] };
const bounds = { min: [-15, -5, -15], max: [15, 10, 15] };

/** Plays intents, each for some seconds, and returns every position on the way. */
function play(colliders, script, { mode = 'walk', from = START, tick = 1 / 30, ...around } = {}) {
  const player = new Player();
  player.mode = mode;
  let camera = from;
  return script.flatMap(([intent, seconds]) =>
    Array.from({ length: Math.round(seconds / tick) }, () => {
      camera =
        player.step(camera, { ...NO_INTENT, ...intent }, tick, {
          terrain: { colliders, bounds },
          centre: [0, 1, 4],
          ...around,
        }) ?? camera;
      return camera.position;
    }),
  );
}

async function collidersOf(name) {
  const document = await new NodeIO().registerExtensions([KHRMeshQuantization]).read(`assets/generated/${name}.glb`);
  return document
    .getRoot()
    .listNodes()
    .find((node) => node.getName() === 'terrain')
    .getExtras().colliders;
}

const lookingAlong = (position, [x, z]) => ({
  position,
  target: [position[0] + 2 * x, position[1], position[2] + 2 * z],
});

describe('on foot', () => {
  test('forward goes where the eye looks, right goes to its right, and running is faster', () => {
    expect(play([FLOOR], [[FORWARD, 1]]).at(-1)[2]).toBeCloseTo(3, 5);
    expect(play([FLOOR], [[{ move: [1, 0] }, 1]]).at(-1)[0]).toBeCloseTo(-3, 5);
    expect(play([FLOOR], [[{ ...FORWARD, run: true }, 1]]).at(-1)[2]).toBeGreaterThan(6);
  });
  test('a thin wall stops a runner, even at two frames a second', () =>
    expect(
      play([FLOOR, block(3, 3, { depth: 0.01 })], [[{ ...FORWARD, run: true }, 3]], { tick: 0.5 }).at(-1)[2],
    ).toBeCloseTo(2.69, 2));
  test('a slanting wall is slid along', () =>
    expect(Math.abs(play([FLOOR, block(3, 3, { yaw: 0.6 })], [[FORWARD, 2]]).at(-1)[0])).toBeGreaterThan(1));
  test('a step is climbed, and a table is not', () => {
    expect(play([FLOOR, block(4, 0.3, { depth: 2 })], [[FORWARD, 1.3]]).at(-1)[1]).toBeCloseTo(EYE_HEIGHT + 0.3, 5);
    expect(play([FLOOR, block(4, 0.7, { depth: 2 })], [[FORWARD, 1.3]]).at(-1)).toEqual([
      0,
      EYE_HEIGHT,
      expect.closeTo(1.7, 3),
    ]);
  });
  test('a jump rises about 0.8 m and lands, and a ceiling cuts it short', () => {
    const jump = [[{ rise: 1 }, 0.1], [{}, 1.5]]; // prettier-ignore
    const heights = play([FLOOR], jump).map(([, y]) => y - EYE_HEIGHT);
    expect(Math.max(...heights)).toBeCloseTo(0.8, 1);
    expect(heights.at(-1)).toBeCloseTo(0, 5);
    expect(Math.max(...play([FLOOR, block(0, 3, { bottom: 2.1 })], jump).map(([, y]) => y))).toBeLessThan(2);
  });
  test.each([0, 1])('nobody steps or jumps off the edge (jump: %d)', (rise) =>
    expect(play([FLOOR], [[{ ...FORWARD, rise }, 5], [{}, 2]]).at(-1)).toEqual([0, expect.closeTo(EYE_HEIGHT, 5), expect.closeTo(9.25, 1)])); // prettier-ignore
  test('a camera from a link hangs, and comes to the floor only as the player walks', () => {
    for (const height of [0.2, 4]) {
      const from = lookingAlong([0, height, 0], [0, 1]);
      expect(play([FLOOR], [[{}, 1]], { from }).at(-1)[1]).toBe(height);
      expect(Math.abs(play([FLOOR], [[FORWARD, 0.1], [{}, 2]], { from }).at(-1)[1] - height)).toBeLessThan(0.15); // prettier-ignore
      expect(play([FLOOR], [[FORWARD, 2.5]], { from }).at(-1)[1]).toBeCloseTo(EYE_HEIGHT, 5);
    }
  });
  test('tilted ground is walked up', () =>
    expect(play([FLOOR], [[{ move: [-1, 0] }, 2]], { ground: rotationZ(0.17) }).at(-1)[1]).toBeGreaterThan(
      EYE_HEIGHT + 0.9,
    ));
});

test('flying rises and stays up, and stops at the floor', () => {
  expect(play([FLOOR], [[{ rise: 1 }, 1], [{}, 1]], { mode: 'fly' }).at(-1)[1]).toBeCloseTo(EYE_HEIGHT + 3, 5); // prettier-ignore
  expect(play([FLOOR], [[{ rise: -1 }, 3]], { mode: 'fly' }).at(-1)[1]).toBeCloseTo(0.2, 5);
});

test('orbiting keeps its distance from the exhibit', () => {
  const path = play([FLOOR], [[{ move: [1, 0] }, 2.6]], { mode: 'orbit' });
  for (const position of path)
    expect(distance(position, [0, 1, 4])).toBeCloseTo(distance(START.position, [0, 1, 4]), 5);
  expect(path[10][0]).toBeLessThan(-1);
  expect(path.at(-1)[2]).toBeGreaterThan(7.9);
});

test('a tap between two frames still counts, and a diagonal is no faster', () => {
  const keys = new MovementKeys();
  ['KeyW', 'ArrowRight'].forEach((code) => (keys.press(code), keys.release(code)));
  expect(together([keys.read(0.1)]).move).toEqual([expect.closeTo(Math.SQRT1_2), expect.closeTo(Math.SQRT1_2)]);
  expect(keys.read(0.1).move).toEqual([0, 0]);
  keys.press('KeyW');
  keys.release('KeyW');
  expect(keys.read(0.5).move).toEqual([0, 0.2]);
});

describe('in the real levels', () => {
  test('the pool’s steps lead under water and out again', async () => {
    const terrain = { colliders: await collidersOf('courtyard'), bounds: COURTYARD };
    const path = play([], [[FORWARD, 2.5], [{ move: [0, -1] }, 2.7], [{}, 0.5]], { terrain, from: lookingAlong([0, DECK + EYE_HEIGHT, 5.5], [0, -1]) }); // prettier-ignore
    expect(Math.min(...path.map(([, y]) => y))).toBeCloseTo(EYE_HEIGHT - POOL[1], 3);
    expect(path.at(-1)[1]).toBeCloseTo(DECK + EYE_HEIGHT, 3);
  });
  test.each([
    [1, 0],
    [-1, 0],
    [0, -1],
  ])('the player climbs out of the pool by walking at its wall (%d, %d)', async (...heading) => {
    const water = { min: [-3.1, -2.1, -4.1], max: [3.1, 0, 4.1] };
    const from = lookingAlong([0, EYE_HEIGHT - POOL[1], -1.5], heading);
    const heightAfter = async (more) =>
      play([], [[FORWARD, 2.3], [{}, 1]], { terrain: { colliders: await collidersOf('courtyard'), bounds: COURTYARD, ...more }, from }).at(-1)[1]; // prettier-ignore
    expect(await heightAfter({ water })).toBeCloseTo(DECK + EYE_HEIGHT, 3);
    expect(await heightAfter({})).toBeLessThan(0);
  });
  test('walking straight on from the jet’s first viewpoint leads down the stairs, and back', async () => {
    const terrain = { colliders: await collidersOf('airfield'), bounds: { min: [-99, -12, -99], max: [99, 90, 99] } };
    const path = play([], [[FORWARD, 5.2], [{ move: [0, -1] }, 5.4], [{}, 0.5]], { terrain, from: levelNamed('jet').exhibits[0].camera }); // prettier-ignore
    expect(Math.min(...path.map(([, y]) => y))).toBeCloseTo(EYE_HEIGHT, 3);
    expect(path.at(-1)[1]).toBeCloseTo(21 + EYE_HEIGHT, 3);
  });
  test('no run through the rotunda ends outside its wall or under its floor', async () => {
    const terrain = { colliders: await collidersOf('rotunda'), bounds };
    const intent = fc.record({
      move: fc.tuple(between(-0.7, 0.7), between(-0.7, 0.7)),
      rise: fc.constantFrom(0, 1),
      run: fc.constant(true),
    });
    const stays = (intents) =>
      play(
        [],
        intents.map((each) => [each, 3]),
        { terrain, tick: 0.25, from: lookingAlong([0, EYE_HEIGHT, -2], [0, 1]) },
      ).every(([x, y, z]) => Math.hypot(x, z) < 10 && y > 1.2);
    fc.assert(fc.property(fc.array(intent, { minLength: 4, maxLength: 4 }), stays), { numRuns: 25 });
  });
});
