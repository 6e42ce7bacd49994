import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ownOptions } from '../../src/level/level';
import { applyChange } from '../../src/state/change';
import { compareWithAnother, compareWithValue } from '../../src/state/comparison';
import { formatLink, parseLink } from '../../src/state/link';
import { expectedInstead, valuesOf } from '../../src/state/options';
import { initialState } from '../../src/state/state';
import { levelNamed, levels } from '../levels';
import { between, holds, point } from './arbitraries';

const ninja = initialState(levelNamed('ninja'));

function valueOf(option) {
  if (option.kind !== 'range') return fc.constantFrom(...valuesOf(option));
  return option.step === 1
    ? fc.integer({ min: option.min, max: option.max })
    : between(option.min, option.max).map((x) => Math.min(x, option.max));
}

const anyState = fc.constantFrom(...levels).chain((level) => {
  const settings = fc.record(
    Object.fromEntries(Object.entries(level.options).map(([id, option]) => [id, valueOf(option)])),
    { requiredKeys: [] },
  );
  return fc
    .record({
      options: settings,
      versus: settings,
      view: fc.constantFrom('single', 'split', 'difference', 'pair'),
      compared: fc.constantFrom('', ...Object.keys(level.options)),
      topic: fc.constantFrom('', ...Object.keys(level.options)),
      exhibit: fc.constantFrom(...level.exhibits.map(({ id }) => id)),
      pass: fc.constantFrom('', 'mark-the-floor', 'Cube map −Z: Światło'),
      buffer: fc.constantFrom('colour', 'depth', 'stencil'),
      probe: fc.constantFrom(
        'off',
        { position: [0, 1, 2], target: [3, 4, 5.5] },
        { position: [0, 1, 2], target: [1, 1, 1], side: 'right' },
      ),
      working: fc.constantFrom('', 'all', 'per-vertex'),
      painted: fc.constantFrom('', 'a.x + b[1] % 2 && "é"#'),
      formula: fc.constantFrom('', ...Object.keys(level.options)),
      direction: fc.constantFrom('off', [-3.2, 5.1, -8.4]),
      mark: fc.constantFrom('off', [1, -2, 3.5, 0.25]),
      framed: fc.constantFrom('off', [0, 0, 0, 1, 1, 1, 0, 1.5, -4, 0, 1, 0]),
      exercise: fc.constantFrom('', 'all', 'snell'),
      homework: fc.constantFrom('', 'snell,stencilMirror'),
      cost: fc.boolean(),
      tour: fc.constantFrom('', 'floor', 'floor,3', 'recorded,12,predict'),
      largeText: fc.boolean(),
      loupe: fc.oneof(fc.constantFrom('off', 'auto'), fc.tuple(between(0, 1), between(0, 1))),
      divider: between(0, 1),
      camera: fc.record({ position: point, target: point.map(([x, y, z]) => [x + 50, y, z]) }),
      time: fc.oneof(between(0, 1e4), between(0, 1e-6)),
    })
    .map((change) => applyChange(levels, ninja, { level: level.id, ...change, playing: false }));
});

describe('links', () => {
  test('carry any state there and back', () =>
    holds(anyState, (state) => expect(parseLink(levels, formatLink(levels, state))).toEqual({ state, problems: [] })));
  test('leave defaults out, and hold a time only when paused', () => {
    expect(formatLink(levels, { ...ninja, time: 7 })).toBe('#/ninja');
    expect(formatLink(levels, { ...ninja, time: 7, playing: false })).toBe('#/ninja?time=7');
  });
  test('read the documented example', () => {
    const { state, problems } = parseLink(
      levels,
      '#/ninja?mirror=stencil&view=split&vs.mirror=texture&camera=0,1.7,-6,0,1,0&time=2.5',
    );
    expect(problems).toEqual([]);
    expect(state).toMatchObject({
      view: 'split',
      versus: { mirror: 'texture' },
      camera: { position: [0, 1.7, -6], target: [0, 1, 0] },
      time: 2.5,
      playing: false,
    });
  });
  test('survive the escaping and the trailing slash that other programs add', () =>
    expect(parseLink(levels, '#/Pool/?camera=0%2C2%2C-6%2C0%2C1%2C0&caustics=off').state).toMatchObject({
      level: 'pool',
      options: { caustics: false },
      camera: { position: [0, 2, -6] },
    }));
  test.each([
    ['mirrror=none', /no option "mirrror"/],
    ['mirror=glass', /mirror must be one of "stencil"/],
    ['reflectivity=0,5', /from 0 to 1, not "0,5"/],
    ['reflectivity=', /from 0 to 1, not ""/],
    ['mirrorDepth=1.5', /whole number from 1 to 3/],
    ['mirrorMask=perhaps', /true or false/],
    ['camera=1,2,3', /six numbers/],
    ['camera=1,2,3,1,2,3', /must differ/],
    ['time=soon', /time must be seconds/],
    ['vs.nothing=1', /"vs.nothing"/],
    ['__proto__=1', /no option "__proto__"/],
  ])('name %s and still apply the rest', (bad, cause) => {
    const { state, problems } = parseLink(levels, `#/ninja?${bad}&mapping=sphere`);
    expect(state).toEqual(applyChange(levels, ninja, { options: { mapping: 'sphere' } }));
    expect(problems).toEqual([expect.stringMatching(cause)]);
  });
  test('name an unknown level, and open the first', () =>
    expect(parseLink(levels, '#/moon')).toEqual({
      state: ninja,
      problems: [expect.stringContaining('no level "moon"')],
    }));
  test('give a valid state however they are damaged', () =>
    holds(anyState, fc.nat(400), fc.nat(6), fc.string({ unit: 'binary' }), (state, at, cut, noise) => {
      const link = formatLink(levels, state);
      const read = parseLink(
        levels,
        link.slice(0, at % link.length) + noise + link.slice((at % link.length) + cut),
      ).state;
      expect(applyChange(levels, ninja, read)).toEqual(read);
    }));
});

describe('a change', () => {
  test('merges options and replaces versus', () => {
    const first = applyChange(levels, ninja, { options: { mapping: 'sphere' }, versus: { mirror: 'none' } });
    const second = applyChange(levels, first, { options: { capture: 'static' }, versus: { mapping: 'box' } });
    expect(second.options).toMatchObject({ mapping: 'sphere', capture: 'static' });
    expect(second.versus).toEqual({ mapping: 'box' });
  });
  test('that names a level starts from its defaults', () =>
    expect(
      applyChange(levels, applyChange(levels, ninja, { options: { mapping: 'sphere' }, playing: false }), {
        level: 'ninja',
      }),
    ).toEqual(ninja));
  test.each([
    [null, /must be an object/],
    [{ colour: 1 }, /no field "colour"/],
    [{ options: { reflectivity: NaN } }, /not NaN/],
    [{ options: { mirrorMask: 'false' } }, /true or false, not "false"/],
    [{ camera: { position: [0, 0], target: [0, 0, 1] } }, /camera.position must be three numbers/],
    [{ view: 'triple' }, /single, split, difference/],
    [{ loupe: [2, 0] }, /loupe must be/],
    [{ buffer: 'alpha' }, /buffer must be one of/],
    [{ probe: { position: [0, 0, 0] } }, /probe.target must be three numbers/],
    [{ tour: 'floor,0' }, /tour must be a lesson and a step/],
    [{ compared: 'colour' }, /"colour"/],
    [{ time: Infinity }, /time must be/],
  ])('%j is refused with its cause', (change, cause) =>
    expect(() => applyChange(levels, ninja, change)).toThrow(cause),
  );
  test('to compare with another value goes round all the others', () => {
    let state = ninja;
    const seen = [1, 2, 3, 4, 5].map(
      () =>
        (state = applyChange(levels, state, compareWithAnother(state, 'mapping', levelNamed('ninja').options.mapping)))
          .versus.mapping,
    );
    expect(seen).toEqual(['sphere', 'latlong', 'box', 'distance', 'sphere']);
  });
  test('to a subtle comparison opens the loupe, and to a plain one closes it again', () => {
    const { mapping } = levelNamed('ninja').options;
    const subtle = applyChange(levels, ninja, compareWithValue(ninja, 'mapping', mapping, 'box'));
    expect(subtle.loupe).toBe('auto');
    expect(compareWithValue(subtle, 'mapping', mapping, 'sphere').loupe).toBe('off');
  });
});

describe.each(levels)('the level $id', ({ options, exhibits }) => {
  test('gives each option to exactly one exhibit', () =>
    expect(exhibits.flatMap(ownOptions).sort()).toEqual(Object.keys(options).sort()));
  test('has valid defaults, conditions and arrivals', () => {
    const conditions = Object.values(options).flatMap(({ when = {} }) =>
      Object.entries(when).flatMap(([id, values]) => values.map((value) => [id, value])),
    );
    const pairs = [
      ...Object.entries(options).map(([id, option]) => [id, option.default]),
      ...conditions,
      ...exhibits.flatMap(({ arrival = {} }) => Object.entries(arrival)),
    ];
    expect(pairs.filter(([id, value]) => expectedInstead(options[id], value))).toEqual([]);
  });
  test('uses no field of the state as an option id', () =>
    expect(Object.keys(options).filter((id) => id in ninja)).toEqual([]));
});
