import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { glsl } from './glsl-plugin';
import { classesAsScript } from './script-tag';

const root = fileURLToPath(new URL('..', import.meta.url));

const GLOBAL_TYPES = `declare global {
  const LUSTRO: typeof import('./materials/babylon.js');
}
export {};
`;

/** Writes `lustro/babylon`, with one ES module and one declaration file for each source file, and lustro.umd.js. */
export async function writeLibrary(folder: string): Promise<void> {
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [glsl()],
    build: {
      outDir: folder,
      emptyOutDir: true,
      copyPublicDir: false,
      minify: false,
      target: 'es2022',
      lib: { entry: 'materials/babylon.ts', formats: ['es'] },
      rollupOptions: {
        external: /^@babylonjs\//,
        // Node and webpack want the extension of every module.
        output: {
          preserveModules: true,
          preserveModulesRoot: root,
          entryFileNames: '[name].js',
          paths: (id) => `${id}.js`,
        },
      },
    },
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', join(root, 'tsconfig.library.json'), '--outDir', folder], {
    stdio: 'inherit',
  });
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((each) =>
    each.endsWith('.d.ts'),
  )) {
    const text = readFileSync(join(folder, name), 'utf8');
    writeFileSync(
      join(folder, name),
      text.replace(/((?:from|import) ?\(?['"](?:\.|@babylonjs)[^'"]*)(['"])/g, '$1.js$2'),
    );
  }
  writeFileSync(join(folder, 'lustro.umd.js'), await classesAsScript());
  writeFileSync(join(folder, 'lustro.umd.d.ts'), GLOBAL_TYPES);
  // Bundlers read this from the nearest package.json. It is not true of the playground's own source.
  const manifest = { type: 'module', sideEffects: ['./lustro.umd.js'] };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest)}\n`);
}

/** Writes the example pages. They are built apart, so that they share no download with the playground. */
export async function writeExamples(folder: string): Promise<void> {
  const input = readdirSync(join(root, 'examples')).flatMap((name) =>
    name.endsWith('.html') ? join(root, 'examples', name) : [],
  );
  await build({
    root: join(root, 'examples'),
    configFile: join(root, 'vite.config.ts'),
    logLevel: 'error',
    build: {
      outDir: folder,
      emptyOutDir: true,
      chunkSizeWarningLimit: Infinity,
      rollupOptions: { input, output: { codeSplitting: true } },
    },
  });
}
