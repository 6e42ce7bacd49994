// From exhibit to exhibit and from level to level, with the jet's own vehicle and doors.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pilot } from '../../levels/jet/pilot';
import { doorsOf } from '../../src/level/doors';
import { PlayerController } from '../../src/navigation/player-controller';
import { NO_INTENT } from '../../src/player/intent';
import { initialState } from '../../src/state/state';
import { Store } from '../../src/state/store';
import { levelNamed, levels } from '../levels';
import { collidersOf } from '../screens';

vi.stubGlobal('matchMedia', () => ({ matches: false }));

const [jet, pool] = ['jet', 'pool'].map(levelNamed);
const exhibit = (id) => jet.exhibits.find((each) => each.id === id);
const terrain = { colliders: await collidersOf(jet), bounds: { min: [-99, -12, -99], max: [99, 90, 99] } };
const loaded = { level: jet, doors: doorsOf(levels, jet), stage: { terrain, vehicle: pilot(terrain) } };

let store, player;
beforeEach(() => {
  store = new Store(levels, initialState(jet));
  player = new PlayerController(store);
});
function hold(intent, seconds) {
  for (let i = 0; i < 30 * seconds && store.level === jet; i++)
    player.step(loaded, { ...NO_INTENT, ...intent }, 1 / 30);
}

describe('piloting', () => {
  beforeEach(() => {
    player.togglePiloting(loaded);
    hold({ move: [0, 1] }, 1);
    expect(store.state.options.flight).toBe('manual');
  });

  test.each([
    ['G', () => player.togglePiloting(loaded)],
    ['R', () => player.returnToViewpoint()],
    ['F', () => player.setMode('fly')],
    ['O', () => player.setMode('orbit')],
    ['another exhibit', () => player.goTo(exhibit('edge'))],
    ['another level', () => (player.enter(pool), player.enter(jet))],
    ['the option', () => store.change({ options: { flight: 'circuit' } })],
  ])('ends with %s, and the jet is back on its circuit', (_, leave) => {
    leave();
    expect([player.piloting, store.state.options.flight]).toEqual([false, 'circuit']);
  });
  test('ends with a link that places the jet, which then stays placed', () => {
    store.change({ level: 'jet', options: { flight: 'manual' } });
    expect([player.piloting, store.state.options.flight]).toEqual([false, 'manual']);
  });
});

describe('the user’s settings', () => {
  beforeEach(() => store.change({ options: { shadow: 'soft' }, time: 7 }));

  test('are untouched by choosing the level that is open', () => {
    const before = store.state;
    player.enter(jet);
    expect(store.state).toBe(before);
  });
  test('outlast a visit to another level, but not a change that names the level', () => {
    player.enter(pool);
    player.enter(jet);
    expect(store.state.options.shadow).toBe('soft');
    store.change({ level: 'jet' });
    expect(store.state.options.shadow).toBe('projected');
  });
  test('come back after an exhibit that sets its own, unless they were changed there', () => {
    player.goTo(exhibit('hangar'));
    expect(store.state.options.shadow).toBe('map');
    player.goTo(exhibit('above'));
    expect(store.state.options).toMatchObject({ shadow: 'soft', light: 'point' });
    player.goTo(exhibit('hangar'));
    store.change({ options: { shadow: 'volume' } });
    player.goTo(exhibit('circuit'));
    expect(store.state.options).toMatchObject({ shadow: 'volume', light: 'directional' });
  });
});

describe('a door', () => {
  test('is not entered backwards', () => {
    hold({ move: [0, -1] }, 3);
    expect(store.level).toBe(jet);
  });
  test('is entered forwards, and the level is left at its viewpoint', () => {
    let left;
    store.subscribe(({ level }, _cause, before) => level && (left = before));
    store.change({ camera: { position: [0.4, 22.65, -49], target: [0.4, 22.65, -52] } });
    hold({ move: [0, 1] }, 3);
    expect([store.level, left.camera]).toEqual([pool, jet.exhibits[0].camera]);
  });
});
