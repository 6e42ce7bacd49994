import { expect, test } from 'vitest';
import { isSameRequest } from '../../src/frame/frame-request';
import { initialState } from '../../src/state/state';
import { Store } from '../../src/state/store';
import { levelNamed, levels } from '../levels';

const requestAfter = (store, change) => {
  store.change(change);
  return { state: store.state, size: { width: 4, height: 3 }, revision: 0 };
};

test.each([
  [{ options: { shadow: 'projected' }, versus: {}, camera: levelNamed('jet').exhibits[0].camera }, true],
  [{ level: 'jet' }, true],
  [{ playing: false }, true],
  [{ options: { shadow: 'map' } }, false],
  [{ versus: { shadow: 'map' } }, false],
  [{ camera: { position: [0, 1, 0], target: [1, 1, 0] } }, false],
  [{ time: 9 }, false],
  [{ divider: 0.2 }, false],
])('after %j the frame request is the same: %s', (change, same) => {
  const store = new Store(levels, initialState(levelNamed('jet')));
  expect(isSameRequest(requestAfter(store, {}), requestAfter(store, change))).toBe(same);
});
