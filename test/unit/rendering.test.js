import { describe, expect, test } from 'vitest';
import { attitudeOf, SECONDS_A_LAP } from '../../levels/jet/flight';
import { DEFAULT_LIGHT } from '../../levels/jet/layout';
import { reach } from '../../materials/animation/two-bone';
import lighting from '../../materials/lib/lighting.glsl';
import placement from '../../materials/lib/placement.glsl';
import { tracedWorld } from '../../materials/tracer/traced-world';
import { inactiveLines } from '../../src/ui/branches';
import { cubeDirection, cubeLookup } from '../../src/optics/mappings';
import { IDENTITY, originOf } from '../../src/optics/mat4';
import { seededRandom } from '../../src/optics/random';
import { times } from '../../src/optics/scalar';
import { along, distance, scale } from '../../src/optics/vec3';
import { assemble, uniformsIn } from '../../src/render/glsl';
import { uvOnCross } from '../../src/render/preview/preview';
import { jointMatrices, poseAt } from '../../src/render/rig';
import { unrollSums } from '../../src/render/unroll';
import { cameraView, cubeFaceView, screenUvOf } from '../../src/render/view';
import { buildBvh, intersect, refit } from '../../src/trace/bvh';
import { levelNamed } from '../levels';
import { between, direction, expectClose, holds, point } from './arbitraries';

describe('a BVH', () => {
  const random = seededRandom(3);
  const raw = () =>
    times(200, () => times(3, () => 20 * random() - 10)).flatMap((centre) =>
      times(9, (i) => centre[i % 3] + 6 * random()),
    );
  const [positions, moved] = [raw(), raw()];
  const indices = times(600, (i) => i);
  const oneByOne = (corners) => times(200, (t) => buildBvh(corners.slice(9 * t, 9 * t + 9), [0, 1, 2]));

  test.each([
    ['built', buildBvh(positions, indices), oneByOne(positions)],
    ['refitted', refit(buildBvh(positions, indices), moved, indices), oneByOne(moved)],
  ])('when %s finds what trying every triangle finds', (_, bvh, singles) => {
    let hits = 0;
    holds(point, direction, (origin, ray) => {
      const from = scale(origin, 0.4);
      const distances = singles.map((single) => intersect(single, from, ray)?.distance ?? Infinity);
      expect(intersect(bvh, from, ray)?.distance ?? Infinity).toBe(Math.min(...distances));
      hits += Number(distances.some(Number.isFinite));
    });
    expect(hits).toBeGreaterThan(50);
  });
  test('gives the distance, the weights and the side of a hit', () =>
    expect(intersect(buildBvh([0, 0, 0, 4, 0, 0, 0, 2, 0], [0, 1, 2]), [1, 1, 3], [0, 0, -1])).toEqual({
      distance: 3,
      triangle: 0,
      u: 0.25,
      v: 0.5,
      backFace: false,
    }));
});

test('each cube face is drawn where OpenGL will look it up', () =>
  holds(direction, (R) => {
    const { face, uv } = cubeLookup(R);
    const [x, y] = screenUvOf(cubeFaceView([1, 2, 3], face), along([1, 2, 3], R, 5));
    expectClose([x, 1 - y], uv);
  }));

test('neighbouring faces meet on the cross', () => {
  for (const [u, v] of [
    [0, 0.3],
    [1, 0.3],
    [0.3, 0],
    [0.3, 1],
  ]) {
    // prettier-ignore
    const either = [-1e-4, 1e-4].map((step) => uvOnCross(cubeDirection(4, [u + step, v + step])));
    expectClose(either[0], either[1], 3);
  }
});

describe('GLSL', () => {
  const lib = { path: 'lib', text: 'uniform vec3 tints[4];', includes: {} };
  const main = { path: 'main', text: '#include "lib"\n#include "lib"\nuniform float x;', includes: { lib } };
  test('includes a file once, and keeps each file’s line numbers', () => {
    const { text, files } = assemble([main]);
    expect(files).toEqual([main, lib]);
    expect(text).toContain('#line 1 1\nuniform vec3 tints[4];\n#line 2 0\n\n#line 3 0\nuniform float x;');
    expect(uniformsIn(text)).toEqual([{ name: 'tints', type: 'vec3[]' }, { name: 'x', type: 'float' }]); // prettier-ignore
  });
  test('the branches that the defines leave out are found', () => {
    const text = [
      'a',
      '#if defined(A) && !defined(B)',
      'b',
      '#elif defined(B) || defined(C)',
      'c',
      '#ifndef A',
      'd',
      '#endif',
      '#else',
      'e',
      '#endif',
    ].join('\n');
    expect(inactiveLines(text, new Set(['A', 'B']))).toEqual([2, 3, 6, 7, 9, 10]);
    expect(inactiveLines('#if LIGHTS == 5\na\n#else\nb\n#endif', new Set(['LIGHTS']))).toEqual([]);
  });
});

test('a two-bone arm puts its hand on any goal in reach, and stretches toward any other', () => {
  const joint = (parent, offset) => ({
    parent,
    inverseBind: IDENTITY,
    translations: [{ time: 0, value: offset }],
    rotations: [{ time: 0, value: [0, 0.6, 0, 0.8] }],
  });
  const rig = {
    seconds: 1,
    joints: [joint(-1, [0, 0, 0]), joint(0, [0, 0, 0]), joint(1, [0.3, 0, 0]), joint(2, [0.25, 0, 0])],
  };
  holds(direction, between(0.1, 1), (heading, metres) => {
    const hand = originOf(
      jointMatrices(rig, reach(rig, poseAt(rig, 0), 3, scale(heading, metres), [0.123, -1, 0.456]))[3],
    );
    expectClose(hand, scale(heading, Math.min(metres, 0.55)), 2);
  });
});

describe('all round its circuit, the jet', () => {
  const lap = times(64, (i) => attitudeOf({ flight: 'circuit' }, (SECONDS_A_LAP * i) / 64));
  test('stays in the viewpoint’s frame with its shadow, on a 4:3 screen too', () => {
    const view = cameraView(levelNamed('jet').exhibits[0].camera, 4 / 3);
    const places = lap.flatMap(({ position }) =>
      [position, along(position, DEFAULT_LIGHT, -position[1] / DEFAULT_LIGHT[1])].flatMap((each) =>
        screenUvOf(view, each),
      ),
    );
    expect(Math.min(...places)).toBeGreaterThan(0);
    expect(Math.max(...places)).toBeLessThan(1);
  });
  test('banks into its turn, but toward the lookout as it passes, and keeps clear of the light', () => {
    lap.forEach(({ heading, bank, position }, i) => {
      const intoTurn = -Math.sign(Math.sin(lap[(i + 1) % 64].heading - heading));
      if (i < 4) expect(Math.sign(bank)).toBe(-intoTurn);
      else if (i > 7 && i < 59) expect(Math.sign(bank)).toBe(intoTurn);
      expect(distance(position, DEFAULT_LIGHT)).toBeGreaterThan(6.5);
    });
  });
});

test('the shipped sum over the lights is unrolled for any number of them, with its lines where they were', () => {
  for (const LIGHTS of [1, 2, 5]) {
    const unrolled = unrollSums(lighting.text, { LIGHTS });
    expect(unrolled).not.toContain('for (');
    expect([...unrolled.matchAll(/const int i = (\d)/g)].map(([, i]) => Number(i))).toEqual(
      [1, 2, 3, 4].slice(0, LIGHTS - 1),
    );
    expect(unrolled.split('\n')).toHaveLength(lighting.text.split('\n').length);
  }
});

test('the shipped sum over the bones is unrolled too', () => {
  const unrolled = unrollSums(placement.text);
  expect([...unrolled.matchAll(/const int i = (\d)/g)].map(([, i]) => Number(i))).toEqual([0, 1, 2, 3]);
  expect(unrolled).not.toContain('for (');
});

test.each([
  ['clear medium', (i) => ({ mesh: {}, optics: { kind: 'glass', medium: { ior: 1.3 + i, cauchyB: 0 } } })],
  ['thing with alpha', () => ({ mesh: { hasAlpha: true } })],
  ['rough mirror', () => ({ mesh: {}, optics: { kind: 'mirror', roughness: 0.3 } })],
])('the ray tracer refuses a second %s, and names both', (what, thingOf) => {
  const things = ['first', 'second'].map((name, i) => ({ name, ...thingOf(i) }));
  expect(() => tracedWorld({ things })).toThrow(`takes one ${what}, but "first" and "second" are two`);
});
