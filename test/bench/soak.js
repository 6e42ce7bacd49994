import { hideExtensions, keepLedger } from '../browser/support/ledger.js';

const MEGABYTE = 2 ** 20;
const SECONDS_A_LEVEL = 20;

/** The bytes of the heap's compiled code, and of its objects, from a snapshot. */
async function heapOf(devtools) {
  let text = '';
  const append = ({ chunk }) => (text += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append);
  const {
    nodes,
    snapshot: { meta },
  } = JSON.parse(text);
  const size = meta.node_fields.indexOf('self_size');
  const heap = { code: 0, native: 0, objects: 0 };
  for (let i = 0; i < nodes.length; i += meta.node_fields.length) {
    const type = meta.node_types[0][nodes[i]];
    heap[type in heap ? type : 'objects'] += nodes[i + size];
  }
  return heap;
}

/**
 * Plays the real page for some minutes, round and round the levels: walking, switching the technique and
 * splitting the view. Each round ends in the same state, where memory is read. Targets are those of a real GPU.
 */
export async function soak(browser, url, { levels, viewport, renderer, soak: minutes }) {
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(300_000);
  await page.addInitScript(keepLedger);
  // Lustro must know Mesa, to spare it anisotropic filtering.
  if (renderer === 'swiftshader') await page.addInitScript(hideExtensions, 'debug_renderer_info');
  await page.goto(`${url}?resolution=full#/${levels[0]}?time=0`);
  const devtools = await page.context().newCDPSession(page);
  const apply = (change) => page.evaluate((each) => lustro.apply(each), change);
  const ledger = () => page.evaluate(() => window.ledger());
  const [started, rounds] = [Date.now(), []];
  while (Date.now() - started < 60_000 * minutes) {
    let peak = 0;
    for (const level of levels) {
      await apply({ level });
      for (const key of ['t', 'v', 't', 'x']) {
        await page.keyboard.press(key);
        await page.keyboard.press(key === 't' ? 'a' : 'd', { delay: 250 * SECONDS_A_LEVEL });
        await apply({});
        peak = Math.max(peak, (await ledger()).targetBytes);
      }
    }
    await apply({ level: levels[0], playing: false });
    await devtools.send('HeapProfiler.collectGarbage');
    const { backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage');
    const { code, objects } = await heapOf(devtools);
    const megabytes = (bytes) => Number((bytes / MEGABYTE).toFixed(2));
    rounds.push({
      minute: Number(((Date.now() - started) / 60_000).toFixed(1)),
      frames: await page.evaluate(() => lustro.stats().frames),
      'objects MB': megabytes(objects),
      'compiled code MB': megabytes(code),
      'arrays MB': megabytes(backingStorageSize),
      'GPU MB': megabytes((await ledger()).gpuBytes),
      'most in targets MB': megabytes(peak),
    });
  }
  await page.close();
  return rounds;
}
