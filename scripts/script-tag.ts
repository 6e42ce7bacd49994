import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type Rollup } from 'vite';
import { glsl } from './glsl-plugin.ts';

const root = fileURLToPath(new URL('..', import.meta.url));
const { version, peerDependencies } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));

/** The low end of the peer range. */
export const OLDEST_BABYLON: string = peerDependencies['@babylonjs/core'].match(/\d+\.\d+\.\d+/)[0];

/** It runs before the classes are declared, as they extend Babylon's. */
const CHECK = `
  if (!globalThis.BABYLON?.Engine)
    throw new Error('Lustro needs Babylon.js. Put the script tag of babylon.js before that of lustro.umd.js.');
  if (BABYLON.Engine.Version.localeCompare('${OLDEST_BABYLON}', 'en', { numeric: true }) < 0)
    throw new Error('Lustro needs Babylon.js ${OLDEST_BABYLON} or later, and this page has ' + BABYLON.Engine.Version + '.');`;

/** lustro.umd.js: the classes as the global LUSTRO. It ignores AMD loaders, such as that of the Playground's editor. */
export async function classesAsScript(): Promise<string> {
  const [{ output }] = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [glsl()],
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: 'materials/babylon.ts', formats: ['iife'], name: 'LUSTRO' },
      rollupOptions: { external: /^@babylonjs\//, output: { globals: () => 'BABYLON' } },
    },
  })) as Rollup.RollupOutput[];
  return `/*! Lustro ${version}, MIT licence */ (() => {${CHECK}\n${output[0].code}\nglobalThis.LUSTRO = LUSTRO; })();\n`;
}
