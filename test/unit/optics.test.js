import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { polygonPiece, traceBeam } from '../../src/optics/beam';
import { brilliant, planeOf } from '../../src/optics/brilliant';
import { linearToSrgb, srgbToLinear } from '../../src/optics/colour';
import { BANDS, iorAt, MEDIA } from '../../src/optics/dispersion';
import { fresnelAtNormal, fresnelEmpirical, fresnelExact, fresnelSchlick } from '../../src/optics/fresnel';
import { differences, labOf } from '../../src/optics/lab';
import {
  boxProject,
  cubeDirection,
  cubeLookup,
  distanceProject,
  latLongDirection,
  latLongUv,
  sphereDirection,
  sphereUv,
} from '../../src/optics/mappings';
import { IDENTITY, inverse, product, rigid, scaling, transformPoint, translation } from '../../src/optics/mat4';
import { heightAbove, mirrorMatrix, planeThrough, shadowMatrix } from '../../src/optics/planes';
import { between as turnBetween } from '../../src/optics/quaternion';
import { criticalAngle, reflect, refractApproximate, refractSnell } from '../../src/optics/refraction';
import { degrees, radians } from '../../src/optics/scalar';
import { cross, dot, length, normalize, scale, subtract } from '../../src/optics/vec3';
import { between, direction, expectClose, holds, point } from './arbitraries';

const UP = [0, 1, 0];
const falling = (angleDegrees) => [Math.sin(radians(angleDegrees)), -Math.cos(radians(angleDegrees)), 0];
const facing = (N, I) => scale(N, dot(N, I) > 0 ? -1 : 1);

describe.each([
  [1.333, 32.037, 48.607, 0.02037],
  [1.5, 28.126, 41.81, 0.04],
  [2.417, 17.011, 24.44, 0.17197],
])('a medium of index %f', (ior, refracted, critical, reflected) => {
  test(`bends 45° to ${refracted}°`, () =>
    expect(degrees(Math.asin(refractSnell(falling(45), UP, 1 / ior)[0]))).toBeCloseTo(refracted, 3));
  test(`lets no light out beyond ${critical}°`, () => {
    expect(degrees(criticalAngle(ior))).toBeCloseTo(critical, 3);
    expect(refractSnell(falling(critical - 0.01), UP, ior)).not.toBeNull();
    expect(refractSnell(falling(critical + 0.01), UP, ior)).toBeNull();
    expect(fresnelExact(Math.cos(radians(critical + 0.01)), ior)).toBe(1);
  });
  test(`reflects ${reflected} face on`, () => {
    expect(fresnelExact(1, 1 / ior)).toBeCloseTo(reflected, 5);
    expect(fresnelSchlick(1, fresnelAtNormal(ior))).toBeCloseTo(reflected, 5);
  });
});

describe('refraction', () => {
  test('obeys Snell’s law, keeps unit length and can be run backward', () =>
    holds(direction, direction, between(1, 3), (I, normal, ior) => {
      const N = facing(normal, I);
      fc.pre(dot(N, I) < -0.01);
      const T = refractSnell(I, N, 1 / ior);
      expect(length(T)).toBeCloseTo(1, 9);
      expectClose(scale(cross(T, N), ior), cross(I, N));
      expectClose(refractSnell(scale(T, -1), scale(N, -1), ior), scale(I, -1));
    }));
  test('reflects the same share from either side of a boundary', () =>
    holds(between(0, 89), between(1, 3), (angle, ior) => {
      const T = refractSnell(falling(angle), UP, 1 / ior);
      expect(fresnelExact(-T[1], ior)).toBeCloseTo(fresnelExact(Math.cos(radians(angle)), 1 / ior), 7);
    }));
  test('by the cheap formula is exact at a grazing angle', () =>
    expectClose(refractApproximate(falling(90), UP, 1.333), refractSnell(falling(90), UP, 1 / 1.333)));
  test('reflection undoes itself', () =>
    holds(direction, direction, (I, N) => expectClose(reflect(reflect(I, N), N), I)));
  test('the empirical term uses 1 + I·N: the bias face on, and bias plus scale at the rim', () =>
    expectClose(
      [fresnelEmpirical(1, 0.1, 0.6, 2), fresnelEmpirical(0.5, 0.1, 0.6, 2), fresnelEmpirical(0, 0.1, 0.6, 2)],
      [0.1, 0.25, 0.7],
    ));
});

describe('dispersion', () => {
  test.each([
    ['diamond', 2.3786, 0.01342],
    ['water', 1.3243, 0.00313],
    ['flint', 1.7384, 0.016],
  ])('%s follows its Cauchy fit, and bends blue most', (name, A, B) => {
    for (const microns of [0.45, 0.55, 0.65])
      expect(Math.abs(iorAt(MEDIA[name], microns) - (A + B / microns ** 2))).toBeLessThan(5e-4);
    expect(iorAt(MEDIA[name], 0.45)).toBeGreaterThan(iorAt(MEDIA[name], 0.65));
  });
  test.each(Object.keys(BANDS))('the bands of "%s" add up to white', (name) =>
    expectClose(
      [0, 1, 2].map((c) => BANDS[name].reduce((sum, band) => sum + band.weight[c], 0)),
      [1, 1, 1],
    ),
  );
  test('a beam through a prism keeps its power, and is deviated as the textbook says', () => {
    const prism = polygonPiece([[0, 1, 0], [0, -1, 0], [Math.sqrt(3), 0, 0]]); // prettier-ignore
    const incidence = Math.asin(1.5 * Math.sin(radians(30)));
    const I = [Math.cos(incidence), Math.sin(incidence), 0];
    const stretches = traceBeam(
      prism,
      1.5,
      { from: scale(I, -3), direction: I, power: 1, inside: false, reflections: 0 },
      1e-9,
    );
    const leaving = stretches.filter(({ end }) => !end);
    expect(leaving.reduce((sum, { power }) => sum + power, 0)).toBeCloseTo(1, 4);
    expect(Math.acos(dot(I, leaving.find(({ reflections }) => !reflections).direction))).toBeCloseTo(
      2 * incidence - radians(60),
      6,
    );
  });
});

describe('environment mappings', () => {
  test('(−3.2, 5.1, −8.4) is on face −Z at (0.690476, 0.196429)', () => {
    expect(cubeLookup([-3.2, 5.1, -8.4]).face).toBe(5);
    expectClose(cubeLookup([-3.2, 5.1, -8.4]).uv, [0.690476, 0.196429]);
  });
  test('a sphere map has +z in its middle and +x at 0.853553', () => {
    expectClose(sphereUv([0, 0, 1]), [0.5, 0.5]);
    expectClose(sphereUv([1, 0, 0]), [0.853553, 0.5]);
  });
  test('longitude keeps the quadrant', () =>
    expectClose([latLongUv([1, 1, 0])[0], latLongUv([-1, -1, 0])[0]], [0.625, 0.125]));
  test('each mapping can be undone', () =>
    holds(direction, (R) => {
      expectClose(cubeDirection(cubeLookup(R).face, cubeLookup(R).uv), R);
      expectClose(sphereDirection(sphereUv(R)), R);
      expectClose(latLongDirection(latLongUv(R)), R);
    }));
  test('box projection looks at the spot on the wall that the ray meets', () =>
    expectClose(
      boxProject([1, 0, 0], normalize([1e-9, 1e-9, 1]), [-2, -2, -2], [2, 2, 2], [0, 0, 0]),
      normalize([1, 0, 2]),
    ));
});

describe('planes', () => {
  test('the light at (2, 10, 1) throws (1, 4, 3) to (1/3, 0, 13/3)', () =>
    expectClose(transformPoint(shadowMatrix([0, 1, 0, 0], [2, 10, 1, 1]), [1, 4, 3]), [1 / 3, 0, 13 / 3]));
  test('a shadow lies in its plane, on the line from the light', () =>
    holds(point, direction, point, point, fc.constantFrom(0, 1), (origin, normal, light, caster, w) => {
      const plane = planeThrough(origin, normal);
      const ray = subtract(light, scale(caster, w));
      fc.pre(Math.abs(dot(ray, normal)) > 1);
      const shadow = transformPoint(shadowMatrix(plane, [...light, w]), caster);
      expect(heightAbove(plane, shadow)).toBeCloseTo(0, 6);
      expectClose(cross(subtract(shadow, caster), ray), [0, 0, 0]);
    }));
  test('the mirror matrix is F⁻¹·S(1, −1, 1)·F', () =>
    holds(point, direction, (origin, normal) => {
      const F = product(rigid(turnBetween(normal, UP)), translation(scale(origin, -1)));
      expectClose(mirrorMatrix(planeThrough(origin, normal)), product(inverse(F), scaling([1, -1, 1]), F), 4);
      expectClose(product(F, inverse(F)), IDENTITY);
    }));
});

describe('the brilliant', () => {
  const facets = brilliant();
  const slopes = facets.map((facet) => degrees(Math.acos(planeOf(facet)[1])));
  test('has 57 flat facets and is convex', () => {
    expect(facets).toHaveLength(57);
    for (const facet of facets) {
      for (const corner of facet) expect(heightAbove(planeOf(facet), corner)).toBeCloseTo(0, 9);
      expect(Math.max(...facets.flat().map((corner) => heightAbove(planeOf(facet), corner)))).toBeLessThan(1e-9);
    }
  });
  test('has a 53% table, 8 bezels at 34.5° and 8 mains at 40.75°', () => {
    expect(Math.hypot(facets[0][0][0], facets[0][0][2])).toBeCloseTo(0.53, 9);
    expect(slopes.filter((slope) => Math.abs(slope - 34.5) < 1e-6)).toHaveLength(8);
    expect(slopes.filter((slope) => Math.abs(180 - slope - 40.75) < 1e-6)).toHaveLength(8);
  });
});

describe('colour', () => {
  test('sRGB encoding can be undone', () =>
    holds(between(0, 1), (x) => expect(srgbToLinear(linearToSrgb(x))).toBeCloseTo(x, 9)));
  test('white and red have their published L*a*b* values', () => {
    expectClose(labOf([1, 1, 1]), [100, 0, 0], 2);
    expectClose(labOf([1, 0, 0]), [53.24, 80.09, 67.2], 1);
    expect(differences([0, 0, 0, 255], [255, 255, 255, 255])[0]).toBeCloseTo(100, 2);
  });
});

test.each([
  ['water', 1.333, 0.06],
  ['diamond', 2.417, 0.075],
])('in %s, Schlick’s term strays most near 85°', (_, ior, most) => {
  const errors = Array.from({ length: 90 }, (_, angle) => {
    const cosTheta = Math.cos(radians(angle));
    return Math.abs(fresnelSchlick(cosTheta, fresnelAtNormal(ior)) - fresnelExact(cosTheta, 1 / ior));
  });
  expect(Math.max(...errors)).toBeCloseTo(most, 2);
  expect(Math.abs(errors.indexOf(Math.max(...errors)) - 85)).toBeLessThanOrEqual(2);
});

test('distance impostors find where a ray meets a box, which a plain cube map misses', () => {
  const toWall = (direction) => 5 / Math.max(...direction.map(Math.abs));
  const x = [0.9, -0.4, 0.3];
  for (const R of [
    [0, 0, 1],
    [0.6, 0.8, 0],
    [-0.48, 0.6, 0.64],
  ]) {
    // prettier-ignore
    const truth = boxProject(x, R, [-5, -5, -5], [5, 5, 5], [0, 0, 0]);
    const missOf = (found) => Math.hypot(...found.map((value, i) => value - truth[i]));
    expect(missOf(distanceProject(x, R, toWall))).toBeLessThan(0.002);
    expect(missOf(R)).toBeGreaterThan(0.05);
  }
});
