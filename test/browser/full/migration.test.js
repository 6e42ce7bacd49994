// Files of earlier releases, as a student's stored edits of them, are compiled and linked with today's other files.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromFormat1 } from '../../../src/tools/explain/migration';
import { useLab } from '../support/lab';

const { lab } = useLab();

const LIT = { LIGHTS: 1, MAPPING_CUBE: true, BANDS: 3, FRESNEL_CONSTANT: true };
const SHADERS = [
  ['chrome/chrome.vert.glsl', 'chrome/chrome.frag.glsl', { ...LIT, PER_VERTEX: true }],
  ['gem/gem.vert.glsl', 'gem/gem.frag.glsl', { ...LIT, PER_VERTEX: true, REFRACTION_SINGLE: true }],
  ['water/water.vert.glsl', 'water/water.frag.glsl', { ...LIT, REFRACTION_SNELL: true, REFLECTION_PLANAR: true }],
  ['raycast.vert.glsl', 'raycast.frag.glsl', { STEPS: 8 }],
  ['splat.vert.glsl', 'splat.frag.glsl', { SPLATS: 8 }],
  ['surface.vert.glsl', 'global/box.frag.glsl', { ...LIT, WALLS: 11, ILLUMINATION_RADIOSITY: true }],
  ['shadow/depth.vert.glsl', 'shadow/depth.frag.glsl', {}],
  ['flatten.vert.glsl', 'flatten.frag.glsl', { ...LIT, COVERAGE: true }],
  ['lobe.vert.glsl', 'lobe.frag.glsl', LIT],
  ['fill.vert.glsl', 'split.frag.glsl', {}],
  ['fill.vert.glsl', 'tracer/sample.frag.glsl', { ...LIT, THINGS: 2 }],
];

const editsOf = (release) => JSON.parse(readFileSync(`test/promises/${release}/shaders.json`, 'utf8'));

async function problemsByPath(edits) {
  const found = {};
  for (const shader of SHADERS)
    for (const [path, problems] of Object.entries(await lab('link', shader, edits)))
      found[path] = [...(found[path] ?? []), ...problems];
  return found;
}

test.each(['3bb013e', '72381e5'])('each edit of %s still links with today’s files', async (release) => {
  const edits = fromFormat1(editsOf(release));
  expect(await problemsByPath(edits)).toEqual(Object.fromEntries(Object.keys(edits).map((path) => [path, []])));
});

test('without the migration, a renamed varying and a flat one do not link', async () => {
  const found = await problemsByPath(editsOf('3bb013e'));
  for (const path of ['src/compare/split.frag.glsl', 'materials/volume/splat.frag.glsl'])
    expect(found[path], path).not.toEqual([]);
});

test('no migrated edit declares a uniform that today’s file has given up, as it would silently read zero', () => {
  const uniformsIn = (text) => [...text.matchAll(/^uniform \w+ (\w+)/gm)].map(([, name]) => name);
  for (const [path, text] of Object.entries(fromFormat1(editsOf('3bb013e'))).filter(([path]) => /tracer/.test(path)))
    expect(uniformsIn(readFileSync(path, 'utf8')), path).toEqual(expect.arrayContaining(uniformsIn(text)));
});
