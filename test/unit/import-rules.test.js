// Runs the checker of `npm run lint` on a small tree with one fault of each kind.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';

const FORMS = {
  plain: (path) => `import '${path}';`,
  type: (path) => `import type { T } from '${path}';\nexport type U = T;`,
  lazy: (path) => `export const load = () => import('${path}');`,
};

/** The file, how it imports, what, and the rule that stops it. */
const CASES = [
  ['src/render/a', 'plain', 'materials/surface/surface', 'layers'],
  ['src/optics/a', 'plain', 'src/render/view', 'layers'],
  ['src/tools/probe/a', 'type', 'src/app/app', 'layers'],
  ['src/import/a', 'lazy', 'src/ui/notices', 'layers'],
  ['src/render/b', 'type', 'src/trace/bvh', 'layers'],
  ['src/app/a', 'plain', 'src/helpers/a', 'unknown-layer'],
  ['src/tools/probe/b', 'plain', 'src/tools/stepper/step', 'one-folder-a-tool'],
  ['materials/gem/a', 'plain', 'levels/diamond/layout', 'technique-knows-no-level'],
  ['levels/jet/a', 'type', 'src/frame/renderer', 'public-modules'],
  ['src/ui/circle-a', 'type', 'src/ui/circle-b', 'no-circle'],
  ['src/ui/circle-b', 'lazy', 'src/ui/circle-a', 'no-circle'],
  ['src/tools/probe/c', 'type', 'src/tools/tool', undefined],
  ['levels/jet/b', 'plain', 'src/render/view', undefined],
];

let modules;
beforeAll(() => {
  const root = mkdtempSync(join(tmpdir(), 'lustro-imports-'));
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, `${path}.ts`), text);
  };
  for (const [, , to] of CASES) write(to, 'export type T = 1;');
  for (const [from, form, to] of CASES) write(from, FORMS[form](`./${posix.relative(dirname(from), to)}`));
  const checker = resolve('node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const words = [checker, '--config', resolve('.dependency-cruiser.js'), '-T', 'json', 'src', 'materials', 'levels'];
  ({ modules } = JSON.parse(spawnSync(process.execPath, words, { cwd: root, encoding: 'utf8' }).stdout));
  rmSync(root, { recursive: true });
});

test.each(CASES)('%s, with a %s import of %s, breaks the rule %s', (from, _form, _to, rule) => {
  const [{ rules = [] }] = modules.find(({ source }) => source === `${from}.ts`).dependencies;
  if (rule) expect(rules.map(({ name }) => name)).toContain(rule);
  else expect(rules).toEqual([]);
});
