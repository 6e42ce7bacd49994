// What a user waits for on the real page, in a browser that has never compiled a shader.
// Mesa generates a program's code at its first draw, and again for each other target, stencil state or kind of texture.
// It does so for one draw at a time, so compiling sooner or in parallel does not shorten the first picture.
import { launchBrowser } from '../../scripts/browser';
import { recordCalls, replay } from './replay.js';

const SECONDS_ON_THE_PAGE = 20;
const TRACED_SIZE = { width: 320, height: 180 };

/**
 * Gives the page `finished()`, which returns the time once the GPU has drawn all it was given, a count of `links`, and
 * the time when Babylon's script had arrived and `started` on the context.
 */
function watchGpu() {
  const { prototype } = WebGL2RenderingContext;
  const { getExtension, linkProgram } = prototype;
  prototype.getExtension = function (name) {
    window.started ??= performance.now() / 1000;
    return getExtension.call(this, name);
  };
  window.links = 0;
  prototype.linkProgram = function (program) {
    window.links++;
    linkProgram.call(this, program);
  };
  window.finished = () => {
    const gl = document.querySelector('canvas').getContext('webgl2');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    return performance.now() / 1000;
  };
}

/** The seconds to show each value of the first exhibit's main option in turn, back to the default. */
const throughMainOption = (page) =>
  page.evaluate(async () => {
    const { level, options } = lustro.state();
    const [{ id, values }] = (await lustro.levels()).find((each) => each.id === level).exhibits[0].options;
    const [first, from] = [values.indexOf(options[id]), finished()];
    for (let i = 1; i <= values.length; i++) {
      await lustro.apply({ options: { [id]: values[(first + i) % values.length] } });
      finished();
    }
    return finished() - from;
  });

async function inNewBrowser({ renderer, viewport }, use) {
  const browser = await launchBrowser({ renderer, env: { MESA_SHADER_CACHE_DISABLE: 'true' } });
  try {
    return await use(await browser.newPage({ viewport }));
  } finally {
    await browser.close();
  }
}

async function open(page, url, level, script) {
  await page.addInitScript(script);
  await page.goto(`${url}?resolution=full#/${level}?time=1`);
}

async function callsOfFirstPicture(page, url, level) {
  await open(page, url, level, recordCalls);
  return page.evaluate(() => lustro.ready.then(() => window.calls.splice(0)));
}

async function waitsOf(page, url, level) {
  await open(page, url, level, watchGpu);
  const [seconds, programs, started] = await page.evaluate(() =>
    lustro.ready.then(() => [finished(), window.links, window.started]),
  );
  await page.waitForTimeout(1000 * SECONDS_ON_THE_PAGE);
  return {
    'to the first WebGL call, s': started,
    'to the first picture, s': seconds,
    'programs in the first picture': programs,
    'through the main option, s': await throughMainOption(page),
    'a second time, s': await throughMainOption(page),
    'to the ray-traced picture, s': await page.evaluate(async (size) => {
      const from = performance.now();
      const shown = lustro.apply({ options: { renderer: 'traced' } });
      await lustro.capture(size);
      const seconds = (performance.now() - from) / 1000;
      return shown.then(() => seconds);
    }, TRACED_SIZE),
  };
}

const middleOf = (three) => three.sort((a, b) => a - b)[1];

/** Each figure is the median of three visits. The builds take turns. */
export async function waits(url, other, options) {
  const rows = {};
  const row = (own, theirs) => ({
    'this build': Number(own.toFixed(1)),
    ...(other && { 'the other': Number(theirs.toFixed(1)), ratio: `${(own / theirs).toFixed(2)}×` }),
  });
  for (const level of options.levels) {
    const calls = await inNewBrowser(options, (page) => callsOfFirstPicture(page, url, level));
    const [own, theirs, replays] = [[], [], []];
    for (let i = 0; i < 3; i++) {
      own.push(await inNewBrowser(options, (page) => waitsOf(page, url, level)));
      replays.push(await inNewBrowser(options, (page) => replay(page, calls)));
      if (other) theirs.push(await inNewBrowser(options, (page) => waitsOf(page, other, level)));
    }
    const figure = (visits, name) => middleOf(visits.map((visit) => visit[name]));
    for (const name in own[0]) rows[`${level}: ${name}`] = row(figure(own, name), figure(theirs, name));
    const old = figure(theirs, 'to the first picture, s');
    rows[`${level}: its WebGL calls alone, s`] = row(middleOf(replays), old);
    rows[`${level}: those, after the script, s`] = row(
      figure(own, 'to the first WebGL call, s') + middleOf(replays),
      old,
    );
  }
  return rows;
}
