// Regenerates the parts of the manual that come from the product: options, pictures, errors and the animation.
// It also writes the reference of Check this computer. Name some of these to write only those.
import { mkdir, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../browser';
import { serveBuild } from '../site';
import { writeAnimation } from './animation';
import { errorPage } from './error-page';
import { readLevels } from './levels';
import { optionPage } from './option-pages';
import { writePictures } from './pictures';
import { writeReference } from './reference';

const PARTS = ['options', 'pictures', 'reference', 'errors', 'animation'];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const unknown = wanted.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${PARTS.join(', ')}.`);
  process.exit(1);
}

const docs = fileURLToPath(new URL('../../docs', import.meta.url));
const levels = await readLevels();
for (const folder of ['levels', 'images']) await mkdir(`${docs}/${folder}`, { recursive: true });

if (wanted.includes('options'))
  for (const level of levels) await writeFile(`${docs}/levels/${level.id}.md`, optionPage(level));

if (wanted.some((part) => part !== 'options')) {
  const site = await serveBuild();
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(300_000);
    // The compiler that runs this script wraps named functions in a helper, which the page lacks.
    await page.addInitScript('window.__name = (value) => value');
    await page.goto(`${site.url}#/${levels[0].id}?time=0`);
    await page.evaluate(() => window.lustro.ready);
    if (wanted.includes('pictures')) await writePictures(page, levels, `${docs}/images`);
    if (wanted.includes('errors'))
      await writeFile(`${docs}/errors.md`, await errorPage(page, levels, browser.version()));
    if (wanted.includes('reference')) await writeReference(page);
    const pool = levels.find(({ id }) => id === 'pool');
    if (wanted.includes('animation') && pool) await writeAnimation(page, pool, `${docs}/images/animation.webp`);
  } finally {
    await browser.close();
    await site.close();
  }
}
