import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';

/** The gzipped size, by name, of each of a build's assets that is among the requested addresses. */
export async function gzippedSizes(folder, requested) {
  const built = await readdir(join(folder, 'assets'));
  const names = [...new Set(requested.map((url) => basename(url)))].filter((name) => built.includes(name));
  return Promise.all(names.map(async (name) => [name, gzipSync(await readFile(join(folder, 'assets', name))).length]));
}

export const totalOf = (sizes, pattern = /./) =>
  sizes.reduce((sum, [name, size]) => sum + pattern.test(name) * size, 0);
