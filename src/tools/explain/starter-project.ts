import { strToU8, zipSync } from 'fflate';
import sources from 'virtual:starter';

const VITE_CONFIG = `import { fileURLToPath } from 'node:url';
import { glsl } from './lustro/scripts/glsl-plugin.ts';

export default {
  plugins: [glsl()],
  resolve: { alias: { 'lustro/babylon': fileURLToPath(new URL('lustro/materials/babylon.ts', import.meta.url)) } },
};
`;

const README = `# A Babylon.js project with Lustro's techniques

Run \`npm install && npm start\`, and open the address that it prints. It needs Node 20.19 or later.

Your program is \`main.ts\`. The techniques are in \`lustro/materials\`, each in a folder named \`babylon\`. You can change
their TypeScript and their GLSL too. The page reloads when you save a file.
`;

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** A zip of a project that runs an example. It holds the techniques' source, so it needs no copy of Lustro. */
export function starterZip(name: string): Uint8Array<ArrayBuffer> {
  const { examples, library, versions } = sources;
  const files: Record<string, string> = {
    'README.md': README,
    'main.ts': examples[name].program,
    'index.html': examples[name].html.replace(`./${name}.ts`, './main.ts'),
    'vite.config.js': VITE_CONFIG,
    'package.json': json({
      ...{ name: `my-${name}`, private: true, type: 'module', scripts: { start: 'vite', build: 'vite build' } },
      dependencies: { '@babylonjs/core': versions['@babylonjs/core'] },
      devDependencies: { vite: versions.vite },
    }),
    'tsconfig.json': json({
      compilerOptions: {
        ...{ target: 'ES2023', module: 'ESNext', moduleResolution: 'bundler', strict: true, skipLibCheck: true },
        ...{
          noEmit: true,
          allowImportingTsExtensions: true,
          paths: { 'lustro/babylon': ['./lustro/materials/babylon.ts'] },
        },
      },
      include: ['main.ts', 'lustro/src/render/glsl-module.d.ts'],
    }),
    ...Object.fromEntries(Object.entries(library).map(([path, text]) => [`lustro/${path}`, text])),
  };
  const entries = Object.entries(files).map(([path, text]) => [`my-${name}/${path}`, strToU8(text)]);
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>;
}
