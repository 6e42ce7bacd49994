// What a release promises, read from a checkout.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const filesIn = (root, extension) =>
  ['src', 'materials', 'levels']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => `${folder}/${file}`))
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith(extension))
    .sort();

const byPath = (root, paths, read) =>
  Object.fromEntries(paths.map((path) => [path, read(readFileSync(join(root, path), 'utf8'))]));

/** The functions, structs, constants, uniforms and varyings that a GLSL file declares. */
function topLevelNames(text) {
  let outer = text.replace(/\/\/.*|^\s*#.*/gm, '');
  while (outer.includes('{')) outer = outer.replace(/\{[^{}]*\}/, ';');
  while (outer.includes('(')) outer = outer.replace(/\([^()]*\)/, '');
  const declarators = outer.replace(/\[[^\]]*\]/g, '').split(/[;,]/);
  return [...new Set(declarators.flatMap((each) => /(\w+)\s*$/.exec(each.split('=')[0])?.[1] ?? []))];
}

/** An edit may include only what its file came with, so the includes are promised too. */
export const publicGlsl = (root) =>
  byPath(root, filesIn(root, '.glsl'), (text) => ({
    names: topLevelNames(text),
    includes: [...text.matchAll(/^#include "(.+)"/gm)].map(([, name]) => name),
  }));

const acceptedValues = (option) =>
  ({ choice: Object.keys(option.values ?? {}), toggle: [true, false], range: [option.min, option.max] })[option.kind];

/** Every id that a link or a script can name, with all that a link leaves out. */
export const publicIds = (levels) =>
  Object.fromEntries(
    levels.map(({ id, exhibits, options }) => [
      id,
      {
        opensAt: { camera: exhibits[0].camera, time: exhibits[0].time },
        exhibits: exhibits.map((exhibit) => exhibit.id),
        options: Object.fromEntries(
          Object.entries(options).map(([name, option]) => [
            name,
            { default: option.default, accepts: acceptedValues(option) },
          ]),
        ),
      },
    ]),
  );
