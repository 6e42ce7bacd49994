import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

const ID = 'virtual:fbx-loader';

/** What is put before each of these lines: a call that hands over the file's tree, and room for a surveyor's digits. */
const ADDED: Record<string, string> = {
  'return new FBXTreeParser(': 'this.onTree(fbxTree);',
  'positionAttribute.applyMatrix4( preTransform );': 'positionAttribute.array = Float64Array.from(buffers.vertex);',
};

/** three.js's FBX loader, with two statements added. */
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
    let source = readFileSync(
      createRequire(import.meta.url).resolve('three/examples/jsm/loaders/FBXLoader.js'),
      'utf8',
    );
    for (const [line, added] of Object.entries(ADDED)) {
      if (!source.includes(line)) throw new Error('three.js’s FBXLoader has changed. See scripts/fbx-plugin.ts.');
      source = source.replace(line, `${added} ${line}`);
    }
    return source.replaceAll("from '../", "from 'three/examples/jsm/");
  },
});
