// What a user waits for on the real page, in a browser that has never compiled a shader.
// Mesa generates a program's code at its first draw, and again for each other target, stencil state or kind of texture.
// It does so for one draw at a time, so compiling sooner or in parallel does not shorten the first picture.
import { launchBrowser } from '../../scripts/browser';
import { recordCalls, serveCalls } from './replay.js';

const SECONDS_ON_THE_PAGE = 20;
const VISITS = { first: 15, later: 3 };
const TRACED_SIZE = { width: 320, height: 180 };

/** Gives the page `finished()`, which returns the time once the GPU has drawn all it was given, and a count of `links`. */
function watchGpu() {
  const { prototype } = WebGL2RenderingContext;
  const { linkProgram } = prototype;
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

async function firstPictureOf(page, url, level) {
  await open(page, url, level, watchGpu);
  return page.evaluate(() =>
    lustro.ready.then(() => ({ 'to the first picture, s': finished(), 'programs in the first picture': window.links })),
  );
}

async function barePictureOf(page, url) {
  await page.goto(url);
  return page.evaluate(() => window.seconds);
}

async function laterWaitsOf(page, url, level) {
  await firstPictureOf(page, url, level);
  await page.waitForTimeout(1000 * SECONDS_ON_THE_PAGE);
  return {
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

const middleOf = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1];
const figure = (visits, name) => middleOf(visits.map((visit) => visit[name]));

/** Makes each kind of visit in turn, so many times, and returns the results by kind. */
async function inTurns(options, count, kinds) {
  const results = kinds.map(() => []);
  for (let turn = 0; turn < count; turn++)
    for (const [i, visit] of kinds.entries()) results[i].push(await inNewBrowser(options, visit));
  return results;
}

/** Each figure is the median of its visits. */
export async function waits(url, other, options) {
  const rows = {};
  const row = (own, theirs) => ({
    'this build': Number(own.toFixed(1)),
    ...(other && { 'the other': Number(theirs.toFixed(1)), ratio: `${(own / theirs).toFixed(2)}×` }),
  });
  for (const level of options.levels) {
    const ofBuilds = (visit) => (other ? [url, other] : [url]).map((build) => (page) => visit(page, build, level));
    const addRows = (own, theirs = []) => {
      for (const name in own[0]) rows[`${level}: ${name}`] = row(figure(own, name), figure(theirs, name));
    };
    const site = await serveCalls(await inNewBrowser(options, (page) => callsOfFirstPicture(page, url, level)));
    const kinds = [(page) => barePictureOf(page, site.url), ...ofBuilds(firstPictureOf)];
    const [bare, own, theirs = []] = await inTurns(options, VISITS.first, kinds).finally(site.close);
    rows[`${level}: its calls from a bare page, s`] = row(middleOf(bare), figure(theirs, 'to the first picture, s'));
    addRows(own, theirs);
    addRows(...(await inTurns(options, VISITS.later, ofBuilds(laterWaitsOf))));
  }
  return rows;
}
