import { expect, test } from 'vitest';
import { parseLink } from '../../src/state/link';
import { labelsOf, progressOf } from '../../src/ui/comparison-labels';
import { levelNamed, levels } from '../levels';

const stateAt = (query) => parseLink(levels, `#/ninja?time=0&${query}`).state;
const COST = { milliseconds: 3.14, drawCalls: 12, triangles: 34567 };
const meter = { costs: { left: { value: COST }, right: {} }, difference: {} };
const shownAt = (query, right = {}) => ({
  request: { state: stateAt(query), loaded: { level: levelNamed('ninja'), stage: {} }, edits: {} },
  frame: { progress: 1, sides: { left: {}, right } },
});
const labels = (query, shown, own = meter) => labelsOf(stateAt(query).view, shown, own);
const TRUTH = 'view=split&vs.renderer=traced';

test.each([
  ['', 'Drawing…'],
  ['view=split&vs.mapping=box', 'Environment map: Box'],
])('a rasterised frame (%s) is never labelled "Ray traced"', (query, name) => {
  expect(labels(TRUTH, shownAt(query)).right.name).toBe(name);
  expect(progressOf(stateAt(TRUTH), shownAt(query)).text).toBe('Starting the ray tracer…');
});

test('each side has its name and its price, and the ray tracer’s grows as it works', () => {
  const shown = shownAt(TRUTH, { progress: 0.5, cost: { ...COST, milliseconds: 2500 } });
  expect(labels(TRUTH, shown)).toMatchObject({
    left: { name: 'Environment map: Cube', cost: '3.1 ms · 12 draws · 34,567 triangles' },
    right: { name: 'Ray traced', cost: '2.5 s so far · 12 draws · 34,567 triangles' },
  });
});

test.each([
  ['vs.mirror=none&vs.mirrorMask=off', 'Planar mirror: Stencil, Stencil mask: On', 'Planar mirror: None'],
  ['mirror=none&vs.mirrorMask=off', 'Environment map: Cube', 'The same'],
  ['vs.renderer=traced&vs.subject=sphere', 'Object: Ninja', 'Ray traced, Object: Sphere'],
  ['vs.renderer=traced&vs.mirror=none', 'Planar mirror: Stencil', 'Ray traced'],
  ['vs.renderer=traced&mirror=none&compared=mirrorMask', 'Environment map: Cube', 'Ray traced'],
  ['renderer=traced&vs.mirror=none', 'Ray traced', 'The same: it ignores “Planar mirror”'],
  ['renderer=traced&vs.mapping=sphere', 'Ray traced', 'The same, but for the board'],
  ['vs.shaders=original', 'Original shaders', 'The same'],
])('with %s the sides are named by what really differs', (settings, ...names) => {
  const { left, right } = labels(`view=split&${settings}`, shownAt(`view=split&${settings}`));
  expect([left.name, right.name]).toEqual(names);
});

test('the difference view gives the option’s figure, its noise floor, and the other errors in it', () => {
  const query = 'view=difference&vs.renderer=traced&compared=capture';
  const difference = { value: { mean: 12.34, coverage: 0.08, noiseFloor: 4.56 } };
  const { figure, details } = labels(query, shownAt(query), { ...meter, difference });
  expect(figure).toBe('ΔE 12.3 where “Map update” acts');
  expect(details.join(' ')).toMatch(/8% of the picture.*Noise floor 4\.6.*error of Environment map: Cube/);
});
