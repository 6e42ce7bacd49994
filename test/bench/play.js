const SECONDS = { toSettle: 10, counted: 8 };

/** Frames a second of the real page, with time running at the first viewpoint, once `auto` has settled. */
async function rateOf(browser, url, level, viewport) {
  const page = await browser.newPage({ viewport });
  await page.goto(`${url}?resolution=auto#/${level}`);
  await page.evaluate(() => lustro.ready);
  await page.waitForTimeout(1000 * SECONDS.toSettle);
  const read = () => page.evaluate(() => [lustro.stats().frames, performance.now()]);
  const [first, from] = await read();
  await page.waitForTimeout(1000 * SECONDS.counted);
  const [last, to] = await read();
  await page.close();
  return Number(((1000 * (last - first)) / (to - from)).toFixed(1));
}

export async function play(browser, url, other, { levels, viewport }) {
  const rows = {};
  for (const level of levels) {
    const own = await rateOf(browser, url, level, viewport);
    const theirs = other && (await rateOf(browser, other, level, viewport));
    rows[level] = {
      'frames a second': own,
      ...(other && { 'the other build': theirs, ratio: `${(own / theirs).toFixed(2)}×` }),
    };
  }
  return rows;
}
