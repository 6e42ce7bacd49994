// Writes what this checkout promises to a folder: `npx tsx test/promises/record.js test/promises/<release>`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { launchBrowser } from '../../scripts/browser';
import { readLevels } from '../../scripts/docs/levels';
import { serveBuild } from '../../scripts/site';
import { formatLink, parseLink } from '../../src/state/link';
import { conditionsOf, valuesToTry } from '../../src/state/options';
import { initialState } from '../../src/state/state';
import { ownOptions } from '../../src/level/level';
import { publicGlsl, publicIds } from './surface.js';

const LINKS = [
  '',
  '#/pool',
  '#/Diamond/',
  '#/ninja?mapping=sphere&mapSize=64&reflectivity=0.5',
  '#/ninja?mirrorMask=off&mirrorWinding=0&mirrorLights=false&skeleton=on',
  '#/ninja?mirror=stencil&view=split&vs.mirror=texture&camera=0,1.7,-6,0,1,0&time=2.5',
  '#/diamond?view=split&vs.renderer=traced&divider=0.42&time=2',
  '#/jet?shadow=soft&view=difference&vs.shadow=map&vs.lightSize=3',
  '#/gallery?time=4&playing=true',
  '#/workshop?camera=1%2C2%2C3%2C0%2C1%2C0&playing=false',
  '#/cornell?renderer=traced&time=1e1',
  '#/jet?shadow=map&view=pair&vs.renderer=traced&compared=shadowFilter&loupe=0.4,0.6&time=1',
  '#/ninja?pass=mark-the-floor&buffer=stencil&camera=-1.2,1.65,-5.5,-0.8,0.1,0&time=12.6',
  '#/diamond?view=split&vs.refraction=single&probe=0,1.65,-2.25,0,1.5,0,right&cost=true&time=2',
  '#/ninja?tour=floor,3,predict&largeText=true',
];

/** Links that between them have every pass of every option, each with the ids that no link before it has. */
async function passesByLink(levels) {
  const [site, browser] = [await serveBuild(), await launchBrowser()];
  const page = await browser.newPage({ viewport: { width: 64, height: 36 } });
  await page.goto(site.url);
  // The stepper's sheet would change the shape of the view.
  await page.addStyleTag({ content: '.sheet { display: none !important }' });
  const found = {};
  for (const level of levels) {
    const seen = new Set();
    const initial = initialState(level);
    for (const exhibit of level.exhibits)
      for (const id of ownOptions(exhibit))
        for (const value of valuesToTry(level.options[id])) {
          const options = { ...initial.options, ...conditionsOf(level.options, id, initial.options), [id]: value };
          const state = { ...initial, options, camera: exhibit.camera, time: exhibit.time, playing: false };
          const ids = await page.evaluate(
            (each) => lustro.apply({ ...each, pass: 'tone-map' }).then(() => lustro.stats().passIds),
            state,
          );
          const fresh = ids.filter((each) => !seen.has(each) && seen.add(each));
          if (fresh.length) found[formatLink(levels, state)] = fresh;
        }
  }
  await Promise.all([browser.close(), site.close()]);
  return found;
}

const [folder] = process.argv.slice(2);
const levels = await readLevels();
const records = {
  ids: publicIds(levels),
  links: Object.fromEntries(LINKS.map((link) => [link, parseLink(levels, link).state])),
  glsl: publicGlsl('.'),
  passes: await passesByLink(levels),
};
mkdirSync(folder, { recursive: true });
for (const [name, record] of Object.entries(records)) {
  const lines = Object.entries(record).map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  writeFileSync(`${folder}/${name}.json`, `{\n${lines.join(',\n')}\n}\n`);
}
