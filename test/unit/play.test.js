// Flying the jet, playing with the ball, climbing out of the pool, and scenery with no cracks.
import { NodeIO } from '@gltf-transform/core';
import { KHRMeshQuantization } from '@gltf-transform/extensions';
import { describe, expect, test } from 'vitest';
import { closeCracks, tJunctions } from '../../assets/programs/kit/cracks';
import { MESA } from '../../levels/jet/layout';
import { pilot } from '../../levels/jet/pilot';
import { Ball, BALL_RADIUS, FLOAT_METRES } from '../../levels/pool/ball';
import { POOL } from '../../levels/pool/layout';
import { denoised } from '../../materials/global/denoise';
import { times } from '../../src/optics/scalar';
import { along, cross, distance, normalize, subtract, vec3At } from '../../src/optics/vec3';
import { NO_INTENT } from '../../src/player/intent';
import { cameraView, screenUvOf } from '../../src/render/view';
import { trianglesOf } from '../../src/shapes/facets';
import { slab } from '../../src/shapes/solids';
import { defaultsOf } from '../../src/state/options';
import { levelNamed } from '../levels';
import { collidersOf } from '../screens';

const airfield = { colliders: await collidersOf(levelNamed('jet')) };

describe('the jet', () => {
  const positionOf = ({ jetX, jetY, jetZ }) => [jetX, jetY, jetZ];

  /** The settings after each thirtieth of a second, for pairs of an intent and the seconds that it is held. */
  function fly(start, legs, isPlaying = true) {
    const jet = pilot(airfield);
    let settings = { ...defaultsOf(levelNamed('jet').options), flight: 'manual', ...start };
    return legs.flatMap(([intent, seconds]) =>
      times(
        30 * seconds,
        () => (settings = { ...settings, ...jet.steer(settings, { ...NO_INTENT, ...intent }, 1 / 30, isPlaying) }),
      ),
    );
  }
  const WEST_END = { jetX: -35, jetY: 9, jetZ: -5, jetHeading: 90 };
  const [FASTER, SLOWER] = [{ move: [0, 1] }, { move: [0, -1] }];

  test('keeps its speed when the key is let go, and slows to a hover', () => {
    const xs = fly(WEST_END, [[FASTER, 1], [{}, 1], [SLOWER, 2], [{}, 1]]).map(({ jetX }) => jetX); // prettier-ignore
    expect(xs[59] - xs[29]).toBeCloseTo(12, 0);
    expect(xs.at(-1)).toBe(xs.at(-30));
  });

  test('goes only as far as it is pushed while time is paused', () => {
    const xs = fly(WEST_END, [[FASTER, 1], [{}, 1]], false).map(({ jetX }) => jetX); // prettier-ignore
    expect([xs[29], xs[59]]).toEqual([expect.closeTo(-21, 0), xs[29]]);
  });

  test('turns because it banks, and raises its nose to climb', () => {
    const path = fly(WEST_END, [[FASTER, 1], [{ move: [1, 0], rise: 1 }, 1]]); // prettier-ignore
    const turned = (tick) => path[tick - 1].jetHeading - path[tick].jetHeading;
    expect(turned(31)).toBeLessThan(turned(55) / 3);
    expect(path.at(-1)).toMatchObject({ jetBank: 50, jetPitch: 22, jetY: expect.closeTo(17, 0) });
  });

  test.each([true, false])('never enters the hangar (playing: %s)', (isPlaying) => {
    const path = fly({ jetX: 2, jetY: 2, jetZ: -10, jetHeading: 0 }, [[{ ...FASTER, rise: -1 }, 5]], isPlaying);
    const over = path.map(positionOf).filter(([x, , z]) => Math.abs(x - 2) < 15 && Math.abs(z - 25) < 15);
    expect(over.filter(([, y]) => y < 9)).toEqual([]);
    expect(Math.max(...path.map(({ jetZ }) => jetZ))).toBeGreaterThan(isPlaying ? 34 : 8);
  });

  test('turns back at the end of the airfield, and never stops against it', () => {
    const path = fly({ ...WEST_END, jetY: 30 }, [[FASTER, 40]]).map(positionOf);
    const steps = path.slice(60).map((point, i) => distance(point, path[59 + i]));
    expect(Math.min(...steps)).toBeGreaterThan(0.5 * (18 / 30));
  });

  // Past the cliff there is no ground, and so no shadow to look at.
  test.each([1, 2])('keeps its shadow on the mesa, whichever way it sets off (W held for %d s)', (seconds) => {
    for (const jetHeading of [45, 180, 315]) {
      const path = fly({ jetX: -5, jetY: 9, jetZ: -5, jetHeading }, [[FASTER, seconds], [{}, 20]]); // prettier-ignore
      const shadows = path.map((settings) => along(positionOf(settings), [-6, 15.5, -7], -settings.jetY / 15.5));
      const lost = shadows.filter(([x, , z]) => x > MESA.x[1] || z > MESA.z[1]);
      expect(lost.length / path.length).toBeLessThan(0.05);
    }
  });

  test('can be pushed past the cliff while time is paused', () =>
    expect(fly(WEST_END, [[FASTER, 6]], false).at(-1).jetX).toBe(45));

  test.each([2, 9, 45])('at %d m has its shadow in the chase camera’s view', (jetY) => {
    for (const jetHeading of [0, 90, 180, 270]) {
      const settings = { ...defaultsOf(levelNamed('jet').options), flight: 'manual', jetY, jetHeading };
      const view = cameraView(pilot(airfield).chase({ settings, time: 0 }), 16 / 9);
      const shadow = along(positionOf(settings), [-6, 15.5, -7], -jetY / 15.5);
      for (const uv of [positionOf(settings), shadow].flatMap((point) => screenUvOf(view, point)))
        expect(Math.abs(uv - 0.5)).toBeLessThan(0.42);
    }
  });
});

describe('the ball', () => {
  const HOME = [0, FLOAT_METRES, 0];
  const EYE = [0, 1, -6];
  function letGoAt(point) {
    const drops = [];
    const ball = new Ball({ drop: (...drop) => drops.push(drop) }, () => HOME);
    const drag = ball.grab(EYE, normalize(subtract(HOME, EYE)), 0);
    drag.move(EYE, normalize(subtract(point, EYE)), 0);
    const held = ball.position;
    drag.end(1);
    return { held, drops, path: times(1200, (i) => (ball.advance(1 + i / 30), ball.position ?? HOME)) };
  }

  test('is not caught by a ray that misses it', () =>
    expect(new Ball({}, () => HOME).grab(EYE, normalize([0.1, -0.15, 1]), 0)).toBeUndefined());

  test('falls freely, splashes, and drifts home', () => {
    const { held, path, drops } = letGoAt([1, 2, 0]);
    expect(held[1]).toBeCloseTo(2, 1);
    expect(held[1] - path[12][1]).toBeCloseTo(0.5 * 9.81 * 0.4 ** 2, 1);
    expect(Math.min(...path.map(([, y]) => y))).toBeLessThan(0);
    expect(drops.length).toBeGreaterThan(1);
    expect(path.at(-1)).toBe(HOME);
  });

  test('can be held under, but not through the floor, and then comes up', () => {
    const { held, path } = letGoAt([0, -9, 0]);
    expect(held[1]).toBeCloseTo(BALL_RADIUS - POOL[1]);
    expect(path[150][1]).toBeCloseTo(FLOAT_METRES, 1);
  });
});

describe('cracks', () => {
  test('a corner on another patch’s edge becomes a corner of that patch, and no area changes', () => {
    const pieces = [...slab([0, 3], [0, 1]), ...slab([0, 1], [1, 2]), ...slab([1, 3], [1, 2])].map((patch) => ({
      patch,
    }));
    const patches = () => pieces.map(({ patch }) => patch);
    expect([...tJunctions(patches()).values()]).toEqual([[[1, 0, 1]]]);
    closeCracks(pieces);
    expect(tJunctions(patches()).size).toBe(0);
    const upward = trianglesOf(patches()).map(([a, b, c]) => cross(subtract(b, a), subtract(c, a))[1] / 2);
    expect([upward.length, upward.reduce((a, b) => a + b)]).toEqual([7, 6]);
  });

  test.each(['dojo', 'rotunda', 'courtyard', 'airfield', 'gallery', 'workshop', 'laboratory'])(
    'the %s has none',
    async (name) => {
      const file = await new NodeIO().registerExtensions([KHRMeshQuantization]).read(`assets/generated/${name}.glb`);
      const patches = file
        .getRoot()
        .listMeshes()
        .map((mesh) => {
          const [part] = mesh.listPrimitives();
          const positions = part.getAttribute('POSITION');
          return {
            points: times(positions.getCount(), (i) => vec3At(positions.getArray(), i)),
            indices: [...part.getIndices().getArray()],
          };
        });
      expect([...tJunctions(patches).values()]).toEqual([]);
    },
  );
});

test('a small wall’s radiosity loses its noise and keeps its slope, and a large wall’s stays as it is', () => {
  const walls = [4, 1].map((metres) => ({ u: [metres, 0, 0], v: [0, metres, 0] }));
  const light = (noise) =>
    Float32Array.from(times(128, (i) => [...Array(3).fill((i % 8) + (noise * (-1) ** (i + (i >> 3))) / 2), 1]).flat());
  expect(denoised({ walls }, 8, light(0))).toEqual(light(0));
  const result = denoised({ walls }, 8, light(1));
  expect(result.slice(0, 256)).toEqual(light(1).slice(0, 256));
  expect(result[4 * (64 + 27)]).toBeCloseTo(3, 1);
});
