// Each folder of test/promises holds what one release promised. Its files are never updated.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectedInstead } from '../../src/state/options';
import { parseLink } from '../../src/state/link';
import { levelNamed, levels } from '../levels';
import { publicExports, publicGlsl, publicIds } from '../promises/surface';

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

  test('every module that a level may import keeps its exports', () => {
    const now = publicExports('.');
    const lost = promised('exports').flatMap(([path, names]) =>
      names.filter((name) => !now[path]?.includes(name)).map((name) => `${path}: ${name}`),
    );
    expect(lost).toEqual([]);
  });

  test('every GLSL file keeps its path, its top-level names and its includes', () => {
    const now = publicGlsl('.');
    const lost = promised('glsl').flatMap(([path, { names, includes }]) => {
      const file = now[path];
      return [
        ...names.filter((name) => !file?.names.includes(name)),
        ...includes.filter((name) => !file?.includes.includes(name)),
      ].map((name) => `${path}: ${name}`);
    });
    expect(lost).toEqual([]);
  });
});
