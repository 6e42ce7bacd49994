// Each folder of test/promises holds what one release promised. Its files are never updated.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseLink } from '../../src/state/link';
import { expectedInstead } from '../../src/state/options';
import { fromFormat1 } from '../../src/tools/explain/migration';
import { parseEditsFile } from '../../src/tools/explain/parse-edits';
import { formatEditsFile, STORED_EDITS } from '../../src/tools/explain/saved-edits';
import { levelNamed, levels } from '../levels';
import { publicGlsl, publicIds } from '../promises/surface';

/** Uniforms whose every use the migration rewrites. full/migration links the result. */
const REWRITTEN = ['thingOptics', 'unsettled', 'everyPixel'];

const releases = readdirSync('test/promises').filter((name) => !name.includes('.'));

describe.each(releases)('as release %s promised', (release) => {
  const promised = (name) => Object.entries(JSON.parse(readFileSync(`test/promises/${release}/${name}.json`, 'utf8')));

  test.each(promised('ids'))('the level %s keeps its exhibits, options, values and defaults', (id, level) => {
    const now = publicIds(levels)[id];
    expect(now.opensAt).toEqual(level.opensAt);
    expect(now.exhibits).toEqual(expect.arrayContaining(level.exhibits));
    for (const [name, option] of Object.entries(level.options)) {
      expect(now.options[name]?.default, name).toBe(option.default);
      for (const value of option.accepts) expect(expectedInstead(levelNamed(id).options[name], value), name).toBeNull();
    }
  });

  test.each(promised('links'))('the link "%s" gives the same state', (link, state) =>
    expect(parseLink(levels, link)).toMatchObject({ state, problems: [] }),
  );

  test('every GLSL file has its path, its top-level names and its includes, or a migration', () => {
    const now = publicGlsl('.');
    // The playground's editor never shows the shaders of the classes.
    const editable = promised('glsl').filter(([path]) => !path.includes('/babylon/'));
    const lost = editable.flatMap(([formerPath, { names, includes }]) => {
      const [[path, text]] = Object.entries(fromFormat1({ [formerPath]: names.join(' ') }));
      // A name may move to a new file that its own includes. An earlier edit of it has the name, and not that include.
      const added = (now[path]?.includes ?? [])
        .map((name) => posix.join(path, '..', name))
        .filter((file) => !editable.some(([old]) => old === file));
      const kept = [path, ...added].flatMap((file) => now[file]?.names ?? []);
      return [
        ...text.split(' ').filter((name) => name && !kept.includes(name) && !REWRITTEN.includes(name)),
        ...includes.filter((name) => !now[path]?.includes.includes(name)),
      ].map((name) => `${path}: ${name}`);
    });
    expect(lost).toEqual([]);
  });
});

describe('the migration of shader edits', () => {
  const migrated = (text) => fromFormat1({ file: text }).file;

  test('renames what a file shares with others, but no comment and no include', () => {
    expect(migrated('#include "place.glsl"\nin vec2 place; // in place of it\nfloat u = place.x;')).toBe(
      '#include "place.glsl"\nin vec2 quadUv; // in place of it\nfloat u = quadUv.x;',
    );
    expect(migrated('vec3 c = mapPlace(point, R);')).toBe('vec3 c = mapCoordinate(point, R);');
  });
  test.each([
    'float share = 0.5;\ncolour *= share;',
    'vec3 shifted(vec3 place) { return place + 1.0; }',
    'in vec2 quadUv;\nuniform vec2 place;',
  ])('leaves a student’s own names alone: %j', (text) => expect(migrated(text)).toBe(text));

  test('changes none of today’s files', () => {
    const texts = Object.fromEntries(Object.keys(publicGlsl('.')).map((path) => [path, readFileSync(path, 'utf8')]));
    expect(fromFormat1(texts)).toEqual(texts);
  });
  test('runs on stored edits and on files of format 1, and on nothing later', () => {
    const former = { 'src/stepper/quad.frag.glsl': 'uniform float share;' };
    const editsOf = (path, draft) => ({ [path]: { draft, good: draft } });
    const current = editsOf('src/frame/stepping/quad.frag.glsl', 'uniform float sampleWeight;');
    const text = JSON.stringify({ format: 'lustro-shader-edits', version: 1, drafts: former, good: former });
    expect([STORED_EDITS.parse(text), parseEditsFile(text).edits]).toEqual([current, current]);
    const later = editsOf('src/frame/stepping/quad.frag.glsl', 'uniform float share;');
    expect(parseEditsFile(formatEditsFile(later)).edits).toEqual(later);
  });
});
