import { describe, expect, test } from 'vitest';
import { Ripples } from '../../materials/water/ripples';
import { keyOf, requestOf, sideOf, steadyKeyOf } from '../../src/frame/frame-request';
import { carried, layoutOf } from '../../src/frame/layout';
import { screenUvOf } from '../../src/render/view';
import { parseLink } from '../../src/state/link';
import { Store } from '../../src/state/store';
import { levelNamed, levels } from '../levels';

const level = levelNamed('jet');
const SOURCES = { loaded: { level }, imports: {}, edits: { 'a.glsl': 'edited' }, size: { width: 400, height: 300 } };
const stateAt = (query) => parseLink(levels, `#/jet?${query}`).state;
const requestAt = (query, more) => requestOf({ ...SOURCES, state: stateAt(query), ...more });

describe('a request’s key', () => {
  test.each([
    [{ options: { shadow: 'projected' }, versus: {}, camera: level.exhibits[0].camera }, true],
    [{ level: 'jet' }, true],
    [{ options: { shadow: 'map' } }, false],
    [{ versus: { shadow: 'map' } }, false],
    [{ camera: { position: [0, 1, 0], target: [1, 1, 0] } }, false],
    [{ exhibit: 'edge' }, false],
    [{ probe: { position: [0, 1, 0], target: [1, 1, 0] } }, false],
    [{ time: 9 }, false],
    [{ divider: 0.2 }, false],
  ])('after %j is the same: %s', (change, same) => {
    const store = new Store(levels, stateAt(''));
    store.change(change);
    expect(keyOf(requestOf({ ...SOURCES, state: store.state })) === keyOf(requestAt(''))).toBe(same);
  });
  test.each([
    { imports: {} },
    { edits: {} },
    { play: {} },
    { size: { width: 8, height: 6 } },
    { area: [0, 0, 0.5, 1] },
  ])('changes with other %j, and so does a side’s', (other) => {
    expect(keyOf(requestAt('', other))).not.toBe(keyOf(requestAt('')));
    expect(steadyKeyOf(requestAt('time=1', other), 'left')).not.toBe(steadyKeyOf(requestAt('time=1'), 'left'));
  });
  test('for a figure outlasts the clock, the divider and a lower quality, but not another paused moment', () => {
    const area = [0, 0, 0.7, 1];
    const keyAt = (query, more) => steadyKeyOf(requestAt(`view=split&${query}`, { area, ...more }), 'left');
    expect(keyAt('time=2&playing=true&divider=0.2', { reduction: { scale: 0.5 } })).toBe(keyAt('time=1&playing=true'));
    expect(keyAt('time=2')).not.toBe(keyAt('time=1'));
  });
});

test.each([
  ['', true, true],
  ['shaders=original', false, false],
  ['renderer=traced', true, true],
  ['view=split&vs.shaders=original', true, false],
  ['view=pair&shaders=original&vs.shaders=edited', false, true],
  ['view=split&vs.renderer=traced', true, false],
  ['view=split&vs.renderer=traced&shaders=original&vs.shaders=edited', false, false],
  ['view=difference&renderer=traced&vs.renderer=raster', false, true],
  ['view=split&renderer=traced&vs.light=point', false, false],
  ['view=split&renderer=traced&vs.shaders=original', true, false],
])('with "%s" the left side is edited: %s, and the right: %s', (query, ...edited) =>
  expect(['left', 'right'].map((side) => 'a.glsl' in sideOf(requestAt(query), side).edits)).toEqual(edited),
);

test('a point is carried to the same place on the subject in another screen’s layout', () => {
  const state = stateAt('time=1');
  const from = layoutOf(level, state, { width: 800, height: 600 }, [0, 0, 0.6, 0.9]);
  const to = layoutOf(level, state, { width: 960, height: 540 }, [0, 0, 0.7, 1]);
  const point = [4, 0, -12];
  const moved = carried(screenUvOf(from.view, point), from, to);
  screenUvOf(to.view, point).forEach((value, axis) => expect(moved[axis]).toBeCloseTo(value, 2));
  expect(Math.abs(moved[0] - screenUvOf(from.view, point)[0])).toBeGreaterThan(0.02);
});

test('the history of the ripples is never changed in place, and ends when they have died away', () => {
  const ripples = new Ripples();
  ripples.drop(1, 2, 0.2, 0.1, 5);
  const first = ripples.history;
  const copy = structuredClone(first);
  ripples.advance(5);
  expect(ripples.history).toBe(first);
  ripples.advance(5.105);
  expect([first, ripples.history.steps]).toEqual([copy, 7]);
  for (let time = 5.2; time < 26; time += 0.1) ripples.advance(time);
  expect(ripples.history).toBeUndefined();
});

describe('the exhibit', () => {
  const [chrome, floor] = levelNamed('ninja').exhibits;
  const opened = (query) => parseLink(levels, `#/ninja?${query}`).state;
  const floorCamera = `camera=${[...floor.camera.position, ...floor.camera.target]}`;

  test('of a link without one is the nearest to its camera', () => expect(opened(floorCamera).exhibit).toBe('floor'));
  test('of a link is kept in either order', () => {
    for (const query of [`exhibit=chrome&${floorCamera}`, `${floorCamera}&exhibit=chrome`])
      expect(opened(query)).toMatchObject({ exhibit: 'chrome', camera: floor.camera });
  });
  test('of a link without a camera gives its viewpoint', () =>
    expect(opened('exhibit=floor').camera).toEqual(floor.camera));
  test('stays while the player walks, and follows a jump of the camera', () => {
    const store = new Store(levels, opened(''));
    store.change({ camera: floor.camera }, 'play');
    expect(store.exhibit).toBe(chrome);
    store.change({ camera: floor.camera });
    expect(store.exhibit).toBe(floor);
  });
});
