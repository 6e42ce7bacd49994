import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { Plugin } from 'vite';
import { asCreateScene, asPage, SCRIPT_LINE } from './example-forms.ts';
import { classesAsScript } from './script-tag.ts';

const ID = 'virtual:starter';
const read = (path: string): string =>
  readFileSync(new URL(`../${path}`, import.meta.url), 'utf8').replaceAll('\r', '');

/** A source file, and all that it imports or includes by a relative path. */
function gather(path: string, files: Record<string, string>): Record<string, string> {
  if (path in files) return files;
  files[path] = read(path);
  for (const [, included, imported] of files[path].matchAll(/^#include "(.+)"|(?:from|^import) '(\.[^'$]+)'/gm)) {
    const name = included ?? imported;
    gather(posix.join(posix.dirname(path), /\.(ts|glsl)$/.test(name) ? name : `${name}.ts`), files);
  }
  return files;
}

/** Gives the playground the examples in their three forms: see src/tools/explain/example-forms.ts. */
export const starter = (): Plugin => ({
  name: 'starter',
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  async load(id) {
    if (id !== `\0${ID}`) return null;
    const roots = ['materials/babylon.ts', 'scripts/glsl-plugin.ts', 'src/render/glsl-module.d.ts', 'LICENSE'];
    const library = roots.reduce((files, path) => gather(path, files), {});
    const versions = JSON.parse(read('package.json')).devDependencies;
    const examples: Record<string, Record<string, string>> = {};
    for (const name of readdirSync(new URL('../examples', import.meta.url)).flatMap(
      (file) => /^(.*)\.ts$/.exec(file)?.[1] ?? [],
    )) {
      const [program, html] = ['ts', 'html'].map((extension) => read(`examples/${name}.${extension}`));
      const page = await asPage(program, html, versions['@babylonjs/core']);
      examples[name] = { program, html, page, createScene: await asCreateScene(program) };
    }
    const sources = { examples, library, versions, script: await classesAsScript(), scriptLine: SCRIPT_LINE };
    return `export default ${JSON.stringify(sources)};`;
  },
});
