import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

const ID = 'virtual:fbx-loader';
const BUILDING = 'return new FBXTreeParser(';

/** three.js's FBX loader, with one call added: it hands the file's tree to `onTree` before it makes anything of it. */
export const fbxLoader = (): Plugin => ({
  name: 'fbx-loader',
  // Found only when the first FBX is dropped, these would make `npm start` reload the page.
  config: () => ({
    optimizeDeps: {
      include: ['libs/fflate.module.js', 'curves/NURBSCurve.js'].map((file) => `three/examples/jsm/${file}`),
    },
  }),
  resolveId: (id) => (id === ID ? `\0${ID}` : null),
  load(id) {
    if (id !== `\0${ID}`) return null;
    const source = readFileSync(
      createRequire(import.meta.url).resolve('three/examples/jsm/loaders/FBXLoader.js'),
      'utf8',
    );
    if (!source.includes(BUILDING)) throw new Error('three.js’s FBXLoader has changed. See scripts/fbx-plugin.ts.');
    return source
      .replace(BUILDING, `this.onTree(fbxTree); ${BUILDING}`)
      .replaceAll("from '../", "from 'three/examples/jsm/");
  },
});
