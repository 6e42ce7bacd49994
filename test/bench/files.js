// What lustro.load costs as a file grows, in a new browser for each.
import { readFileSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from '../../scripts/browser';
import { GROWING } from '../growing-files.js';

/** The peak resident size of the page's process, as Linux gives it. */
async function peakMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]);
  return Math.max(...peaks) / 1024;
}

async function load(page, files) {
  const folder = await mkdtemp(join(tmpdir(), 'lustro-files-'));
  for (const [name, data] of Object.entries(files)) await writeFile(join(folder, name), data);
  await page.locator('#given').setInputFiles(Object.keys(files).map((name) => join(folder, name)));
  return page
    .evaluate(async () => {
      const from = performance.now();
      const isRefused = await lustro.load([...document.querySelector('#given').files]).then(
        () => false,
        () => true,
      );
      return { seconds: (performance.now() - from) / 1000, isRefused };
    })
    .finally(() => rm(folder, { recursive: true }));
}

async function costOf(url, renderer, { files }, size) {
  const browser = await launchBrowser({ renderer });
  try {
    const page = await browser.newPage({ viewport: { width: 64, height: 40 } });
    await page.goto(`${url}#/jet?time=0`);
    await page.evaluate(() =>
      document.body.insertAdjacentHTML('beforeend', '<input id="given" type="file" multiple hidden>'),
    );
    // A small one fetches the reader and compiles the shaders.
    await page.evaluate(() => lustro.ready);
    await load(page, files(4));
    const before = await peakMegabytes(browser);
    return { ...(await load(page, files(size))), megabytes: (await peakMegabytes(browser)) - before };
  } finally {
    await browser.close();
  }
}

export async function files(url, { renderer }) {
  const rows = {};
  const shown = ({ seconds, megabytes, isRefused }) =>
    `${isRefused ? 'refused: ' : ''}${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
  for (const [name, kind] of Object.entries(GROWING)) {
    const [small, large] = [
      await costOf(url, renderer, kind, kind.size),
      await costOf(url, renderer, kind, 10 * kind.size),
    ];
    rows[name] = {
      ...{
        size: kind.size,
        cost: shown(small),
        'ten times': shown(large),
        time: `${(large.seconds / small.seconds).toFixed(1)}×`,
      },
      ...(kind.beyond && { beyond: kind.beyond, then: shown(await costOf(url, renderer, kind, kind.beyond)) }),
    };
  }
  return rows;
}
