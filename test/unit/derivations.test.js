import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { verticesOf } from '../../levels/gallery/normals';
import { noseOf } from '../../levels/jet/nose';
import { cornersAround, noiseAt } from '../../levels/workshop/lattice-cell';
import { journeyOfVertex } from '../../levels/workshop/rig-camera';
import { FILLINGS, scanned } from '../../levels/workshop/scanned-triangle';
import { afterMovements } from '../../materials/mirror/movements';
import { scanRows } from '../../materials/pipeline/scanline';
import { afterEachChange, aroundEachResult, inserted } from '../../src/frame/inspecting/sites';
import { digits } from '../../src/level/numbers';
import { transformDirection, transformPoint } from '../../src/optics/mat4';
import { mirrorMatrix, planeThrough } from '../../src/optics/planes';
import { add, cross, normalize, subtract } from '../../src/optics/vec3';
import { defaultsOf, valuesToTry } from '../../src/state/options';
import { directionIn } from '../../src/tools/probe/working-list';
import temml from 'temml';
import { levelNamed, levels } from '../levels';
import { between, direction, expectClose, holds, point } from './arbitraries';

const settingsOf = (id, more) => ({ ...defaultsOf(levelNamed(id).options), ...more });
async function written(level, id, more) {
  const explanations = await levelNamed(level).explain();
  return explanations[id](settingsOf(level, more), 0)
    .formulas.join(' ')
    .replace(/\\text|[{} ]/g, '');
}

describe('scan-line filling', () => {
  test('steps any attribute to what its plane holds at each pixel', () => {
    const plane = (x, y) => 0.3 * x - 0.7 * y + 2;
    const corner = fc.tuple(between(0, 20), between(0, 20)).map(([x, y]) => [x, y, plane(x, y)]);
    holds(fc.tuple(corner, corner, corner), (corners) => {
      for (const [x, y, value] of scanRows(corners).flatMap(({ pixels }) => pixels))
        expectClose([x % 1, y % 1, value], [0.5, 0.5, plane(x, y)], 5);
    });
  });
  test('with u/z, v/z and 1/z finds the point of the triangle in space that the pixel’s ray meets', () => {
    const [a, b, c] = [[5, 0, 2], [0, 12, 1], [15, 8, 4]].map(([x, y, z]) => [x * z, y * z, z]); // prettier-ignore
    const volume = (p, q, ray) => cross(p, q).reduce((sum, x, i) => sum + x * ray[i], 0);
    for (const [x, y, ...values] of scanned({ interpolated: 'perspective', scanRow: 12, scanPixels: 13 }).filled) {
      const parts = [[b, c], [c, a], [a, b]].map(([p, q]) => volume(p, q, [x, y, 1])); // prettier-ignore
      const [first, second, third] = parts.map((part) => part / (parts[0] + parts[1] + parts[2]));
      expectClose(FILLINGS.perspective.result(values), [0.3 * first + third, second + 0.8 * third]);
    }
  });
  test('finds a highlight with normals that it misses with intensities', () => {
    const brightest = (interpolated) =>
      Math.max(
        ...scanned({ interpolated, scanRow: 12, scanPixels: 13 }).filled.map((pixel) =>
          FILLINGS[interpolated].result(pixel.slice(2)),
        ),
      );
    expect(brightest('intensity')).toBeLessThan(0.6);
    expect(brightest('normal')).toBeGreaterThan(0.95);
  });
});

test('the four dot products, blended by the fade, are the noise', () =>
  holds(between(0, 1), between(0, 1), (pointX, pointY) => {
    const [a, b, c, d] = cornersAround({ pointX, pointY }).map(({ product }) => product);
    const [s, t] = [pointX, pointY].map((x) => 6 * x ** 5 - 15 * x ** 4 + 10 * x ** 3);
    expect(noiseAt([pointX, pointY])).toBeCloseTo((1 - t) * ((1 - s) * a + s * b) + t * ((1 - s) * c + s * d), 9);
  }));

test('the followed vertex is on the screen, where the similar triangles put it', () => {
  const { eye, divided } = journeyOfVertex(settingsOf('workshop'), 0);
  const halfHeight = 0.7 * Math.tan((12.5 * Math.PI) / 180);
  expectClose(divided, [(0.7 * eye[0]) / -eye[2] / (1.5 * halfHeight), (0.7 * eye[1]) / -eye[2] / halfHeight]);
  expect(Math.max(...divided.map(Math.abs))).toBeLessThan(1);
});

test('the four movements lay the mirror on y = 0, and end in the mirror matrix', () =>
  holds(point, direction, (at, normal) => {
    expectClose(transformPoint(afterMovements(at, normal, 1), at), [0, 0, 0]);
    expectClose(transformDirection(afterMovements(at, normal, 2), normal), [0, 1, 0]);
    expectClose(afterMovements(at, normal, 4), mirrorMatrix(planeThrough(at, normal)));
  }));

describe('the shadow of the jet’s nose', () => {
  const manual = {
    light: 'point',
    lightX: 2,
    lightY: 10,
    lightZ: 1,
    flight: 'manual',
    jetHeading: 0,
    jetPitch: 0,
    jetBank: 0,
  };
  const at = { ...manual, jetX: 1, jetY: 4.228, jetZ: -4 };
  test('at (1, 4, 3), from (2, 10, 1), is (1/3, 0, 13/3)', async () => {
    expectClose(noseOf(settingsOf('jet', at), 0).S, [1 / 3, 0, 13 / 3]);
    expect(await written('jet', 'showTriangles', at)).toContain('(0.333,\\0,\\4.33)');
  });
  test('comes from the matrix as it is written out', async () =>
    expect(await written('jet', 'shadow', at)).toContain('10&−2&0&0\\\\0&0&0&0\\\\0&−1&10&0\\\\0&−1&0&10'));
});

test('the violet normal is the mean of the yellow ones', () => {
  const { chosen, faces } = verticesOf(8);
  const normals = faces.map(({ corners: [a, b, c] }) => normalize(cross(subtract(b, a), subtract(c, a))));
  expect(faces.length).toBeGreaterThan(3);
  expectClose(chosen.normal, normalize(normals.reduce(add)));
});

test.each(levels)('every formula of $id can be set, with any value of any option', async (level) => {
  const explanations = Object.values(await level.explain());
  const changes = Object.entries(level.options).flatMap(([id, option]) =>
    valuesToTry(option).map((value) => ({ [id]: value })),
  );
  const formulas = changes.flatMap((change) =>
    explanations.flatMap((explain) => explain(settingsOf(level.id, change), 1).formulas),
  );
  for (const part of new Set(formulas.flatMap((formula) => formula.split('\\qquad')))) {
    expect(part).not.toMatch(/NaN|undefined/);
    temml.renderToString(part, { throwOnError: true });
  }
});

describe('a site', () => {
  const noted = (code, site) =>
    inserted(
      code,
      afterEachChange(code, site, (value) => ` note(${value});`),
    );
  test('is read at each change, also in a body without braces, and only in its own function', () =>
    expect(noted('void f(float x) { if (x == 1.0) x += 2.0; else y.x = x; } void g() { x = 1.0; }', 'f.x')).toBe(
      'void f(float x) { note(x); if (x == 1.0) { x += 2.0; note(x); } else y.x = x; } void g() { x = 1.0; }',
    ));
  test('can be read when another variable changes', () =>
    expect(noted('void f() { float a = 1.0; float b = a; }', 'f.a@b')).toBe(
      'void f() { float a = 1.0; float b = a; note(a); }',
    ));
  test('can be each result', () => {
    const code = 'float f() { if (a) return g(1); return 2.0; }';
    expect(inserted(code, aroundEachResult(code, 'f', 'note('))).toBe(
      'float f() { if (a) return note( g(1)); return note( 2.0); }',
    );
  });
});

test('a number has three significant digits', () =>
  expect([0.690476, -8.4, 2, 1e-9, 1234.5, NaN].map((x) => digits(x))).toEqual([
    '0.690',
    '−8.40',
    '2',
    '0',
    '1235',
    'NaN',
  ]));

test.each(['(−3.2, 5.1, −8.4)', '-3.2 5.1 -8.4', '-3,2; 5,1; -8,4', '-3,2 5,1 -8,4'])('%s is a direction', (text) =>
  expect(directionIn(text)).toEqual([-3.2, 5.1, -8.4]),
);
