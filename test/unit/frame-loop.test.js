import { beforeEach, expect, test } from 'vitest';
import { FrameLoop } from '../../src/app/frame-loop';

let loop, world, draws, fences, failures;

/** A promise that the test ends when it likes. */
function pending(list) {
  return new Promise((resolve, reject) => {
    const settle = (end) => (value) => (end(value), new Promise((after) => setTimeout(after)));
    list.push({ finish: settle(resolve), fail: settle(reject) });
  });
}

const ticks = (count = 3) => Array.from({ length: count }, () => loop.tick());

beforeEach(() => {
  world = { loaded: true, upToDate: false };
  [draws, fences, failures] = [[], [], []];
  loop = new FrameLoop({
    isLevelLoaded: () => world.loaded,
    isUpToDate: () => world.upToDate,
    draw: () => pending(draws),
    gpuReady: () => pending(fences),
    onFailure: (error) => failures.push(error),
  });
});

test('nothing is drawn while the screen is up to date', () => {
  world.upToDate = true;
  ticks();
  expect([loop.phase, draws.length]).toEqual(['idle', 0]);
});

test('one frame is drawn at a time, however much changes, and the next waits for the GPU', async () => {
  ticks();
  loop.noteUserChange();
  ticks();
  expect([loop.phase, draws.length]).toEqual(['drawing', 1]);
  await draws[0].finish();
  ticks();
  expect([loop.phase, draws.length]).toEqual(['waitingForGpu', 1]);
  await fences[0].finish();
  ticks();
  expect([loop.phase, draws.length]).toEqual(['drawing', 2]);
});

test('a failure is reported once, and tried again only after a change', async () => {
  ticks();
  await draws[0].fail('no shader');
  ticks();
  expect([loop.phase, draws.length, failures]).toEqual(['failed', 1, ['no shader']]);
  loop.noteUserChange();
  ticks();
  expect([loop.phase, draws.length]).toEqual(['drawing', 2]);
});

test('a level that is loading does not hold up the next, and its late end changes nothing', async () => {
  world.loaded = false;
  ticks();
  expect([loop.phase, draws.length]).toEqual(['loading', 1]);
  loop.noteUserChange();
  ticks();
  expect([loop.phase, draws.length]).toEqual(['loading', 2]);
  await draws[0].fail('404');
  expect([loop.phase, failures]).toEqual(['loading', []]);
  await draws[1].finish();
  expect(loop.phase).toBe('waitingForGpu');
});

test('a level that is asked for during a slow frame starts to load at once', () => {
  ticks();
  world.loaded = false;
  ticks();
  expect([loop.phase, draws.length]).toEqual(['loading', 2]);
});

test('no frame starts until the last of several suspensions has ended, even by failing', async () => {
  const readings = [];
  ticks();
  const first = loop.suspendDuring(() => pending(readings));
  const second = loop.suspendDuring(() => pending(readings)).catch((error) => error);
  await draws[0].finish();
  await readings[0].finish('model');
  loop.noteUserChange();
  ticks();
  expect([loop.phase, draws.length, await first]).toEqual(['suspended', 1, 'model']);
  await readings[1].fail('damaged');
  ticks();
  expect([loop.phase, draws.length, await second]).toEqual(['drawing', 2, 'damaged']);
});
