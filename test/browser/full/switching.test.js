import { expect, test } from 'vitest';
import { levels } from '../../levels';
import { keepLedger } from '../support/ledger';
import { apply, capture, stateOf, useBrowser } from '../support/page';

const { open } = useBrowser();

test('fifty level switches, by door and by script, leave no more than the first round did', async () => {
  const page = await open(`#/${levels[0].id}?time=0`, {
    viewport: { width: 64, height: 40 },
    before: (fresh) => fresh.addInitScript(keepLedger),
  });
  const ledger = () => page.evaluate(() => window.ledger());
  const walkThrough = async ({ at: [x, y, z], yawDegrees }, expected) => {
    const [dx, dz] = [Math.sin, Math.cos].map((part) => part((yawDegrees * Math.PI) / 180));
    await apply(page, {
      playing: false,
      camera: { position: [x + 1.2 * dx, y + 1.65, z + 1.2 * dz], target: [x, y + 1.65, z] },
    });
    await page.keyboard.down('w');
    await page.waitForFunction((id) => lustro.state().level === id, expected.id);
    await page.keyboard.up('w');
  };
  // The doors lead through every level and round to the first, and back.
  for (const [i, level] of levels.entries()) await walkThrough(level.doors.next, levels[(i + 1) % levels.length]);
  for (const [i, level] of [...levels.entries()].reverse())
    await walkThrough(levels[(i + 1) % levels.length].doors.previous, level);

  // Radiosity starts a worker, which is still running when its level goes.
  const arrival = ({ id }) => ({ level: id, playing: false, options: id === 'ninja' ? { mapSize: '16' } : {} });
  const round = async () => {
    for (const level of [...levels.slice(1), levels[0]]) await apply(page, arrival(level));
  };
  await round();
  const [picture, first] = [await capture(page), await ledger()];
  for (const kind of ['textures', 'buffers', 'programs', 'listeners'])
    expect(first.counts[kind], kind).toBeGreaterThan(5);

  // Each of the last switches is asked for while the one before is loading, and the very last must win.
  const hurried = [...levels.slice(1), ...levels.slice(0, -1).toReversed()].map(arrival);
  for (let switches = 3 * levels.length + hurried.length; switches < 50; switches += levels.length) await round();
  await page.evaluate(async (changes) => {
    const asked = [];
    for (const change of changes) {
      asked.push(lustro.apply(change));
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
    await Promise.all(asked);
  }, hurried);
  expect((await stateOf(page)).level).toBe(levels[0].id);
  expect((await capture(page)).difference(picture)).toBe(0);
  await expect.poll(async () => (await ledger()).counts.textures).toBeLessThanOrEqual(first.counts.textures);
  const last = await ledger();
  for (const [kind, count] of Object.entries(last.counts)) expect(count, kind).toBeLessThanOrEqual(first.counts[kind]);
  expect(last.gpuBytes).toBeLessThanOrEqual(first.gpuBytes);
  await page.close();
}, 400_000);
