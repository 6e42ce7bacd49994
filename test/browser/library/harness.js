// Draws the worlds of worlds.js with the installed package, and holds every pixel against rays traced by oracle.js.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { useBrowser } from '../support/page';
import { Picture } from '../support/picture';
import { installPacked, lend, serveProject } from './install';
import { expectedOf, gapOf } from './oracle';
import { addTechniques } from './worlds';

/** A pixel may be this many of 255 off, and this fraction of the pixels that a technique changes may be further. */
export const TOLERANCE = 6;
const STRAYS = 0.01;

/** Both ends of the peer range, and both ways to load the classes. */
export const MODULE = { title: 'as a module' };
export const NEWEST = { title: 'with the newest babylon.js', babylon: 'node_modules/babylonjs/babylon.js' };
export const OLDEST = {
  title: 'with the oldest babylon.js',
  babylon: 'node_modules/babylonjs-oldest/babylon.js',
};

export const distanceOf = (a, b) =>
  a.pixels().filter((pixel) => gapOf(a.colour(pixel), b.colour(pixel)) > TOLERANCE).length;

export function useLibrary() {
  const { open, complaints } = useBrowser();
  const pages = new Map();
  let installed, site, page, world;

  beforeAll(async () => {
    installed = await installPacked();
    lend(installed.project, '@babylonjs/core');
    cpSync('test/browser/library', installed.project, { recursive: true });
    site = await serveProject(installed.project);
  });
  afterAll(() => site.close().finally(installed.remove));

  async function load({ babylon }) {
    const own = await open('', { url: site.url });
    for (const path of babylon ? [babylon, join(installed.project, 'node_modules/lustro/lib/lustro.umd.js')] : [])
      await own.addScriptTag({ path });
    return own;
  }

  /** The bare scene, with no technique. */
  async function build(described, { form = MODULE, rightHanded = false, ...options } = {}) {
    page = pages.get(form) ?? (await load(form));
    pages.set(form, page);
    await page.evaluate((inputs) => lab.open(...inputs), [(world = described), { rightHanded, ...options }]);
  }

  const inPage = (work, data) => page.evaluate(`(async () => void (await (${work})(kit, ${JSON.stringify(data)})))()`);

  async function shoot() {
    const { data, size, glError } = await page.evaluate(() => lab.shoot());
    expect(glError).toBe(0);
    return new Picture(Uint8Array.from(data.split(',')), size.width, size.height, world.camera);
  }

  /** Checks the picture. The techniques must matter to it, or it would prove nothing. */
  async function expectTruth(truth = world, picture = undefined) {
    picture ??= await shoot();
    const expected = expectedOf(truth);
    const without = expectedOf({ ...truth, mirror: null, shadow: null, chrome: null, gem: null, pool: null });
    const changed = expected.filter((colour, i) => colour && without[i] && gapOf(colour, without[i]) > TOLERANCE);
    const wrong = picture
      .pixels()
      .filter((pixel, i) => expected[i] && gapOf(expected[i], picture.colour(pixel)) > TOLERANCE);
    expect(changed.length).toBeGreaterThan(150);
    expect(wrong.length, `wrong pixels, such as ${wrong[wrong.length >> 1]}`).toBeLessThanOrEqual(
      STRAYS * changed.length,
    );
  }

  return {
    ...{ complaints, build, inPage, shoot, expectTruth },
    show: async (described, options) => (await build(described, options), inPage(addTechniques, world)),
    read: (question) => page.evaluate(`(${question})(kit)`),
  };
}
