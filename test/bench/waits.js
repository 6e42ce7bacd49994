// What a user waits for on the real page, in a browser that has never compiled a shader.
// Mesa generates a program's code at its first draw, and again for each other target, stencil state or kind of texture.
// It does so for one draw at a time, so compiling sooner or in parallel does not shorten the first picture.
import { launchBrowser } from '../../scripts/browser';

const SECONDS_ON_THE_PAGE = 20;
const TRACED_SIZE = { width: 320, height: 180 };

/**
 * Gives the page `finished()`, which returns the time once the GPU has drawn all it was given, and `links`: for each
 * program, when it was handed over, and how long the page had stood in WebGL calls by then.
 */
function watchGpu() {
  const { prototype } = WebGL2RenderingContext;
  let blocked = 0;
  window.links = [];
  const time = (owner, name, { value: call } = Object.getOwnPropertyDescriptor(owner, name)) => {
    if (typeof call !== 'function' || name === 'constructor') return;
    owner[name] = function (...given) {
      const from = performance.now() / 1000;
      const result = call.apply(this, given);
      blocked += performance.now() / 1000 - from;
      if (name === 'linkProgram') window.links.push({ at: from, blocked });
      return result;
    };
  };
  time(HTMLCanvasElement.prototype, 'getContext');
  for (const name of Object.getOwnPropertyNames(prototype)) time(prototype, name);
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

/** Opens a level in a new browser, and hands over the page once its first picture is finished. */
async function visit(url, level, { renderer, viewport }, use) {
  const browser = await launchBrowser({ renderer, env: { MESA_SHADER_CACHE_DISABLE: 'true' } });
  try {
    const page = await browser.newPage({ viewport });
    await page.addInitScript(watchGpu);
    await page.goto(`${url}?resolution=full#/${level}?time=1`);
    const first = await page.evaluate(async () => {
      await lustro.ready;
      const [seconds, last] = [finished(), window.links.at(-1)];
      return { seconds, driver: last.blocked + seconds - last.at, programs: window.links.length };
    });
    return { ...first, later: await use?.(page) };
  } finally {
    await browser.close();
  }
}

async function laterWaits(page) {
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

export async function waits(url, other, options) {
  const rows = {};
  const rounded = (value) => Number(value.toFixed(1));
  const middleOf = (three) => three.sort((a, b) => a - b)[1];
  for (const level of options.levels) {
    const builds = (other ? [url, other] : [url]).map((address) => ({ address, visits: [] }));
    // The builds take turns, and each stays on the page at its last visit.
    for (const use of [undefined, undefined, laterWaits])
      for (const { address, visits } of builds) visits.push(await visit(address, level, options, use));
    const [own, theirs] = builds.map(({ visits }) => ({
      'to the first picture, s': middleOf(visits.map(({ seconds }) => seconds)),
      'of that, in the driver, s': middleOf(visits.map(({ driver }) => driver)),
      ...visits[2].later,
      'programs in the first picture': visits[2].programs,
    }));
    for (const [name, value] of Object.entries(own))
      rows[`${level}: ${name}`] = {
        'this build': rounded(value),
        ...(other && { 'the other': rounded(theirs[name]), ratio: `${(value / theirs[name]).toFixed(2)}×` }),
      };
  }
  return rows;
}
