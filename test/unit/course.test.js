import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OBJECTS } from '../../levels/workshop/rig';
import { rigCamera } from '../../levels/workshop/rig-camera';
import { formFactors, solveRadiosity } from '../../materials/global/radiosity';
import { backToFront, runPipeline } from '../../materials/pipeline/pipeline';
import { fromRgb, toRgb } from '../../src/optics/colour-models';
import { markovField } from '../../src/optics/markov';
import { IDENTITY, transformPoint } from '../../src/optics/mat4';
import { fade, octavesOf, perlin } from '../../src/optics/noise';
import { cross, length, normalize, subtract } from '../../src/optics/vec3';
import { withMeanNormals } from '../../src/shapes/facets';
import { polygon } from '../../src/shapes/patch';
import { between, expectClose, holds, point } from './arbitraries';

describe('radiosity', () => {
  const [X, Y, Z, O] = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]]; // prettier-ignore
  const wall = (corner, u, v, more) => ({ corner, u, v, reflectance: [0.5, 0.5, 0.5], ...more });
  const [floor, ceiling, side] = [wall(O, Z, X), wall(Y, X, Z), wall(O, Y, Z)];
  const factor = (walls, balls = []) => {
    const [{ seen, factors }] = formFactors({ walls, balls }, 1, 200_000).rows;
    return factors[seen.indexOf(1)] ?? 0;
  };

  test('unit squares one apart have the form factor 0.199825', () =>
    expect(factor([floor, ceiling])).toBeCloseTo(0.199825, 3));
  test('unit squares that share an edge have 0.200044', () => expect(factor([floor, side])).toBeCloseTo(0.200044, 3));
  test('a lamp’s factor, found from the lamp’s side, is the same', () =>
    expect(factor([floor, { ...ceiling, emission: [1, 1, 1] }])).toBeCloseTo(0.199825, 3));
  test('a screen between them takes all of it, and half a screen half', () => {
    const screen = (width) => wall([-2, 0.5, -2], [width, 0, 0], [0, 0, 5]);
    expect(factor([floor, ceiling, screen(5)])).toBe(0);
    expect(factor([floor, ceiling, screen(2.5)])).toBeCloseTo(0.199825 / 2, 3);
  });
  test('a closed room that glows with W and reflects ρ settles at W/(1 − ρ), balls or no balls', () => {
    const walls = [floor, ceiling, side, wall(X, Z, Y), wall(O, X, Y), wall(Z, Y, X)].map((each) => ({
      ...each,
      reflectance: [0.2, 0.5, 0.73],
      emission: [2, 2, 2],
    }));
    for (const balls of [[], [{ centre: [0.5, 0.5, 0.5], radius: 0.2, ior: 1.5 }]]) {
      const room = { walls, balls };
      const iterations = solveRadiosity(room, formFactors(room, 3, 2000), 100);
      expect(iterations.length).toBeLessThan(50);
      expectClose([...iterations[1].subarray(0, 3)], [2.4, 3, 3.46], 2);
      for (let patch = 0; patch < 54; patch++)
        expectClose([...iterations.at(-1).subarray(4 * patch, 4 * patch + 3)], [2 / 0.8, 2 / 0.5, 2 / 0.27], 2);
    }
  });
});

describe('noise', () => {
  test('is zero on its lattice, and not between', () => {
    holds(fc.tuple(...Array(3).fill(fc.integer({ min: -99, max: 99 }))), (lattice) =>
      expect(Math.abs(perlin(lattice))).toBe(0),
    );
    expect(Math.max(...fc.sample(point, 100).map((each) => perlin(each)))).toBeGreaterThan(0.25);
  });
  test('fades by a quintic', () => expectClose([0, 0.25, 0.5, 1].map(fade), [0, 0.103515625, 0.5, 1]));
  test('halves in amplitude as it doubles in frequency', () =>
    holds(point, (p) => {
      const [first, second] = [perlin(p), perlin(p.map((x) => 2 * x))];
      expectClose(
        [octavesOf(p, 2), octavesOf(p, 2, true)],
        [first + second / 2, Math.abs(first) + Math.abs(second) / 2],
      );
    }));
  test('a Markov field’s neighbours agree by chance without coupling, and mostly with it', () => {
    const agreement = (coupling) =>
      markovField(12, 3, coupling, 6).reduce((sum, label, i, cells) => sum + Number(label === cells[i + 1]), 0) /
      12 ** 3;
    expect(agreement(0)).toBeCloseTo(1 / 3, 1);
    expect(agreement(0.9)).toBeGreaterThan(0.7);
  });
});

describe('colour models', () => {
  test.each(['rgb', 'hsv', 'yuv', 'yiq'])('%s can be undone', (model) =>
    holds(fc.tuple(between(0, 1), between(0, 1), between(0, 1)), (rgb) =>
      expectClose(toRgb(model, fromRgb(model, rgb)), rgb),
    ),
  );
  test('red has a luma of 0.299, grey has no chroma, and IQ is UV turned by 33°', () => {
    expect(fromRgb('yuv', [1, 0, 0])[0]).toBe(0.299);
    for (const model of ['yuv', 'yiq']) expectClose(fromRgb(model, [0.5, 0.5, 0.5]), [0.5, 0, 0], 4);
    const [[, U, V], [, I, Q], turn] = [
      fromRgb('yuv', [0.9, 0.2, 0.4]),
      fromRgb('yiq', [0.9, 0.2, 0.4]),
      (33 * Math.PI) / 180,
    ];
    expectClose([I, Q], [V * Math.cos(turn) - U * Math.sin(turn), V * Math.sin(turn) + U * Math.cos(turn)], 3);
    expectClose(fromRgb('hsv', [0, 0.5, 0.5]), [0.5, 1, 0.5]);
  });
});

test('a vertex’s normal is the mean of its faces’ normals', () => {
  const shape = [...polygon([[0, 0, 0], [1, 0, 0], [0, 1, 0]]), ...polygon([[0, 0, 0], [0, 1, 0], [0, 0, 5]])]; // prettier-ignore
  expectClose(withMeanNormals(shape)[0].normals.flat(), [...normalize([1, 0, 1]), 0, 0, 1, ...normalize([1, 0, 1])]);
});

describe('the pipeline', () => {
  const ALL = { frustumCulling: true, backfaceCulling: true, clipping: true };
  const area = ({ corners: [a, b, c] }) => length(cross(subtract(b, a), subtract(c, a))) / 2;

  test('cuts a triangle with one corner outside into two new ones, of the right area', () => {
    const { cut, made } = runPipeline([[{ corners: [[0, 0, 0], [2, 0, 0], [0, 1, 0]] }]], IDENTITY, ALL); // prettier-ignore
    expect([cut.length, made.length]).toEqual([1, 2]);
    expect(area(made[0]) + area(made[1])).toBeCloseTo(0.75, 9);
  });
  test('accounts for every triangle, and leaves nothing outside the frustum', () =>
    holds(fc.constantFrom('perspective', 'orthographic'), between(0, 20), (projection, time) => {
      const { viewProjection } = rigCamera({ projection, fieldOfView: 25, near: 0.7, far: 4.3 }, time);
      const { outside, backFacing, cut, made, drawn } = runPipeline(OBJECTS, viewProjection, ALL);
      expect(outside.length + backFacing.length + cut.length + drawn.length - made.length).toBe(OBJECTS.flat().length);
      expect(
        Math.max(
          ...drawn.flatMap(({ corners }) =>
            corners.flatMap((corner) => transformPoint(viewProjection, corner).map(Math.abs)),
          ),
        ),
      ).toBeLessThan(1 + 1e-9);
    }));
  test('the painter sorts from far to near', () => {
    const at = (z) => ({ corners: [[0, 0, z], [1, 0, z], [0, 1, z]] }); // prettier-ignore
    expect(backToFront([at(1), at(5), at(3)], [0, 0, 0])).toEqual([1, 2, 0]);
  });
});
