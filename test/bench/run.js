import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { preview } from 'vite';
import { hasRenderer, launchBrowser, MESA_PACKAGES, RENDERERS } from '../../scripts/browser';
import { serveBuild } from '../../scripts/site';
import { gzippedSizes, totalOf } from '../browser/support/download.js';
import { files } from './files.js';
import { play } from './play.js';
import { SCENARIOS } from './scenarios.js';
import { soak } from './soak.js';
import { waits } from './waits.js';

const HELP = `Usage: npm run bench -- [options]

Draws the main levels with Lustro, stock Babylon and three.js, in turn, on a software renderer.
Then casts the same rays with Lustro's ray tracer and with three-mesh-bvh,
and draws each class of lustro/babylon beside Babylon's nearest.

  --renderer NAME    ${Object.keys(RENDERERS).join(' or ')} (swiftshader)
  --json FILE        Write the medians, in milliseconds
  --pictures FOLDER  Where the side-by-side pictures go (bench-pictures)
  --levels A,B       Some of ${Object.keys(SCENARIOS).join(', ')}
  --frames N         Timed frames for each (20)
  --size WxH         The picture's size (1280x720, and for --soak 1920x1080)
  --rays             Only the rays
  --classes          Only the classes
  --script           Only the script's time and garbage
  --play             Instead: frames a second in play, at the resolution "auto"
  --waits            Instead: the seconds to the first picture, to a switch and to the ray-traced picture
  --against FOLDER   With --play or --waits, another build's dist/ to compare with
  --profile          Instead: the time of each of Lustro's passes
  --limits           Instead: a frame with each kind of work left out, beside three.js's
  --scaling          Instead: frame time at ten times the triangles, and each level's download
  --files            Instead: the time and memory of loading a user's file, as that grows (Linux only)
  --soak MINUTES     Instead: play the levels, and watch the memory`;

function readArguments() {
  const [text, flag] = [(initial) => ({ type: 'string', ...(initial && { default: initial }) }), { type: 'boolean' }];
  const { values } = parseArgs({
    options: {
      ...{ json: text(), pictures: text('bench-pictures'), levels: text(Object.keys(SCENARIOS).join()) },
      ...{
        renderer: text('swiftshader'),
        script: flag,
        waits: flag,
        files: flag,
        play: flag,
        against: text(),
        frames: text('20'),
        size: text(),
        soak: text(),
        rays: flag,
        classes: flag,
        profile: flag,
        limits: flag,
        scaling: flag,
        help: flag,
      },
    },
  });
  values.size ??= values.soak ? '1920x1080' : '1280x720';
  const [levels, [, width, height] = []] = [
    values.levels.split(','),
    /^([1-9]\d*)[x×]([1-9]\d*)$/.exec(values.size) ?? [],
  ];
  const unknown = levels.find((level) => !Object.hasOwn(SCENARIOS, level));
  if (unknown !== undefined) throw new Error(`--levels has "${unknown}", which is not one of the main levels.`);
  if (!Object.hasOwn(RENDERERS, values.renderer))
    throw new Error(`--renderer must be ${Object.keys(RENDERERS).join(' or ')}, not "${values.renderer}".`);
  if (!width) throw new Error(`--size must be like 1280x720, not "${values.size}".`);
  if (!/^[1-9]\d*$/.test(values.frames)) throw new Error(`--frames must be a whole number, not "${values.frames}".`);
  if (values.soak !== undefined && !(values.soak > 0)) throw new Error(`--soak must be minutes, not "${values.soak}".`);
  if (
    values.json &&
    ['soak', 'rays', 'classes', 'script', 'play', 'waits', 'files', 'profile', 'limits', 'scaling'].some(
      (name) => values[name],
    )
  )
    throw new Error('--json goes with the comparison alone, not with a flag that chooses another part.');
  if (values.against !== undefined && !values.play && !values.waits)
    throw new Error('--against goes with --play or --waits.');
  if (values.against !== undefined && !existsSync(fromCaller(join(values.against, 'index.html'))))
    throw new Error(`--against needs a folder with an index.html, not "${values.against}".`);
  return {
    ...values,
    against: values.against && fromCaller(values.against),
    levels,
    frames: Number(values.frames),
    viewport: { width: Number(width), height: Number(height) },
  };
}

/** npm runs a script in the project's folder, but a path is meant from where the command was typed. */
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path);

async function save(path, data) {
  const file = fromCaller(path);
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, data);
}

const rounded = (value) => Number(value.toFixed(1));
const ratio = (a, b) => `${(a / b).toFixed(2)}×`;

const NAMES = {
  lustro: 'Lustro',
  babylon: 'Stock Babylon',
  three: 'three.js',
  shipped: 'Lustro as shipped',
  floor: 'Lustro’s floor',
  babylonFloor: 'Babylon’s floor',
  threeFloor: 'three.js’s floor',
  split: 'Lustro, split',
};

function rowOf({ median, p95, script, garbage, drawCalls, vertices, pixels, bytes }) {
  return {
    ...(median && { 'median ms': rounded(median), 'p95 ms': rounded(p95), drawCalls, vertices }),
    ...(median && { megapixels: Number((pixels / 1e6).toFixed(2)) }),
    ...(bytes && { 'kB uploaded': rounded(bytes / 1000) }),
    ...(script && { 'script ms': Number(script.toFixed(2)), 'kB garbage': Math.round(garbage / 1000) }),
  };
}

async function race(page, { frames }, level, scriptOnly) {
  const raced = await page.evaluate((inputs) => bench.peers(...inputs), [level, frames, scriptOnly]);
  console.log(`\n${level}`);
  console.table(
    Object.fromEntries(Object.entries(raced.results).map(([name, result]) => [NAMES[name], rowOf(result)])),
  );
  return raced;
}

async function script(page, options) {
  for (const level of options.levels) await race(page, options, level, true);
}

async function compare(page, options) {
  const { levels, json, pictures } = options;
  const [medians, ratios] = [[], {}];
  for (const level of levels) {
    const { results, picture } = await race(page, options, level, false);
    await save(join(pictures, `${level}.png`), Buffer.from(picture.split(',')[1], 'base64'));
    const ms = Object.fromEntries(Object.entries(results).map(([name, { median }]) => [name, rounded(median)]));
    medians.push({ level, ...ms });
    // Times move by a twentieth from run to run, so a smaller effect cannot be measured.
    const effect = (peer, floor) =>
      peer - floor > peer / 20 ? ratio(ms.lustro - ms.floor, peer - floor) : 'in the noise';
    ratios[level] = {
      'shipped / Babylon': ratio(ms.shipped, ms.babylon),
      'shipped / three.js': ratio(ms.shipped, ms.three),
      'frame / Babylon': ratio(ms.lustro, ms.babylon),
      'frame / three.js': ratio(ms.lustro, ms.three),
      'effect / Babylon': effect(ms.babylon, ms.babylonFloor),
      'effect / three.js': effect(ms.three, ms.threeFloor),
      'script / faster peer': ratio(results.shipped.script, Math.min(results.babylon.script, results.three.script)),
      'split / single': ratio(ms.split, ms.shipped),
    };
  }
  console.table(ratios);
  console.log(`The pictures are in ${pictures}.`);
  if (json) await save(json, `${JSON.stringify(medians, null, 2)}\n`);
}

async function rays(page, { levels }) {
  const rows = {};
  for (const level of levels) {
    for (const [kind, { lustro, three, agreeing }] of Object.entries(
      await page.evaluate((id) => bench.rays(id), level),
    ))
      rows[`${level}, ${kind} rays`] = {
        'Lustro ms': rounded(lustro),
        'three-mesh-bvh ms': rounded(three),
        ratio: ratio(lustro, three),
        'same hit': `${(100 * agreeing).toFixed(2)}%`,
      };
  }
  console.table(rows);
}

async function classes(page, { frames, pictures }) {
  const rows = {};
  for (const name of await page.evaluate(() => bench.CLASSES)) {
    const { results, picture } = await page.evaluate((inputs) => bench.classes(...inputs), [name, frames]);
    await save(join(pictures, `${name.split(' ')[0]}.png`), Buffer.from(picture.split(',')[1], 'base64'));
    const { lustro, defaults = lustro, babylon, floor } = results;
    rows[name] = {
      'Lustro ms': rounded(lustro.median),
      'Babylon ms': rounded(babylon.median),
      'neither ms': rounded(floor.median),
      ratio: ratio(lustro.median, babylon.median),
      'with defaults': ratio(defaults.median, babylon.median),
      drawCalls: `${lustro.drawCalls} / ${babylon.drawCalls}`,
    };
  }
  console.table(rows);
}

async function profile(page, { levels, frames }) {
  for (const level of levels) {
    const passes = await page.evaluate((inputs) => bench.profile(...inputs), [level, frames]);
    console.log(`\n${level}`);
    console.table(Object.fromEntries(passes.map(([name, ms]) => [name, { 'median ms': rounded(ms) }])));
  }
}

async function limits(page, { levels, frames }) {
  for (const level of levels) {
    const rows = Object.entries(await page.evaluate((inputs) => bench.limits(...inputs), [level, frames]));
    const row = ({ own, three, error }) => ({
      'median ms': rounded(own.median),
      '/ three.js': ratio(own.median, three.median),
      'mean ΔE': Number(error.toFixed(2)),
    });
    console.log(`\n${level}`);
    console.table(Object.fromEntries(rows.map(([name, result]) => [name, row(result)])));
  }
}

async function scaling(page, { frames }) {
  const { triangles, raster, traced } = await page.evaluate((count) => bench.scaling(count), frames);
  const row = ({ small, large }) => ({
    [`${triangles[0]} triangles, ms`]: rounded(small.median),
    [`${triangles[1]} triangles, ms`]: rounded(large.median),
    ratio: ratio(large.median, small.median),
  });
  console.table({ raster: row(raster), traced: row(traced) });
}

async function downloads(browser, site, { levels }) {
  const rows = {};
  for (const level of levels) {
    const [page, requested] = [await browser.newPage({ viewport: { width: 64, height: 40 } }), []];
    page.on('request', (request) => requested.push(request.url()));
    await page.goto(`${site.url}#/${level}?time=0`);
    await page.evaluate(() => lustro.ready);
    const sizes = await gzippedSizes(site.folder, requested);
    rows[level] = { 'script kB': rounded(totalOf(sizes, /\.js$/) / 1000), 'all kB': rounded(totalOf(sizes) / 1000) };
    await page.close();
  }
  console.table(rows);
}

async function withSite(page, use) {
  const site = await serveBuild(page);
  await use(site).finally(site.close);
}

/** Hands over the address of this build, and that of the other if there is one. */
async function withBuilds({ against }, use) {
  const other =
    against &&
    (await preview({ configFile: false, build: { outDir: against }, preview: { host: '127.0.0.1', port: 0 } }));
  await withSite(undefined, async ({ url }) => console.table(await use(url, other?.resolvedUrls.local[0]))).finally(
    () => other?.close(),
  );
}

async function run(options) {
  const { renderer } = options;
  const browser = await launchBrowser({ renderer, flags: ['--enable-precise-memory-info'] });
  try {
    console.log(
      `Chromium ${browser.version()} on ${RENDERERS[renderer].name}, a software renderer. Only ratios within a run mean much.`,
    );
    if (options.soak) return await withBuilds(options, (url) => soak(browser, url, options));
    if (options.files) return await withBuilds(options, (url) => files(url, options));
    if (options.play) return await withBuilds(options, (...urls) => play(browser, ...urls, options));
    if (options.waits) return await withBuilds(options, (...urls) => waits(...urls, options));
    await withSite('test/bench/index.html', async ({ url }) => {
      const page = await browser.newPage({ viewport: options.viewport });
      page.on('pageerror', (error) => console.error(error.stack));
      await page.goto(url);
      const asked = [profile, limits, scaling, rays, classes, script].find((part) => options[part.name]);
      const parts = asked ? [asked] : [compare, rays, classes];
      for (const part of parts) await part(page, options);
      await page.close();
    });
    if (options.scaling) await withSite(undefined, (site) => downloads(browser, site, options));
  } finally {
    await browser.close();
  }
}

let options;
try {
  options = readArguments();
} catch (error) {
  console.error(`${error.message}\n\n${HELP}`);
  process.exit(2);
}
if (options.help) console.log(HELP);
else if (await hasRenderer(options.renderer)) await run(options);
else {
  console.error(`The browser cannot draw with ${options.renderer}. On Debian, Mesa needs ${MESA_PACKAGES.join(', ')}.`);
  process.exit(2);
}
