// What a student takes away: the package, the examples and the starter project.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { PNG } from 'pngjs';
import ts from 'typescript';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writeExamples } from '../../../scripts/library';
import { OLDEST_BABYLON } from '../../../scripts/script-tag';
import { installPacked, lend, serveProject } from '../library/install';
import { apply, useBrowser } from '../support/page';

const { open, complaints } = useBrowser();
const EXAMPLES = readdirSync('examples').flatMap((name) => /^(.*)\.ts$/.exec(name)?.[1] ?? []);
const textOf = (path) => readFileSync(path, 'utf8').replaceAll('\r', '');
let project, remove;
const node = (...words) => spawnSync(process.execPath, words, { cwd: project, encoding: 'utf8' });

beforeAll(async () => void ({ project, remove } = await installPacked()));
afterAll(() => remove());

/** Waits until a page shows more than a background. Any error or warning on the way fails the test. */
async function expectPicture(url, before) {
  const page = await open('', { url, before, ready: false });
  const colours = async () =>
    new Set(new Uint32Array(Uint8Array.from(PNG.sync.read(await page.screenshot()).data).buffer)).size;
  await expect.poll(colours).toBeGreaterThan(1000);
  await page.close();
}

/** Writes a file into the project, and gives its address on the disk. */
function onDisk(name, text) {
  writeFileSync(join(project, name), text);
  return pathToFileURL(join(project, name)).href;
}
const scriptTag = (path) => `<script src="${pathToFileURL(path)}"></script>`;

describe('the installed package', () => {
  test('brings no Babylon with it, and its command runs without', () => {
    expect(existsSync(join(project, 'node_modules/@babylonjs/core'))).toBe(false);
    expect(node('node_modules/lustro/bin/lustro.js', '--help').stdout).toContain('--port');
    lend(project, '@babylonjs/core');
  });

  test('is ES modules that Node itself can load', () => {
    const script = `import * as all from 'lustro/babylon';
      import { ShaderMaterial, RenderTargetTexture } from '@babylonjs/core';
      const kindOf = (name) => [ShaderMaterial, RenderTargetTexture].findIndex((base) => all[name].prototype instanceof base);
      console.log(Object.keys(all).map((name) => name + ' ' + kindOf(name)).join())`;
    expect(node('--input-type=module', '-e', script).stdout.trim()).toBe(
      'ChromeMaterial 0,DynamicCubeMap 1,GemMaterial 0,PlanarShadow -1,PoolMaterial 0,StencilMirror -1',
    );
  });

  test('has types that accept the examples and refuse a wrong option', () => {
    for (const name of EXAMPLES) writeFileSync(join(project, `${name}.ts`), textOf(`examples/${name}.ts`));
    writeFileSync(
      join(project, 'wrong.ts'),
      `import type { GemOptions } from 'lustro/babylon';\nexport const wrong: Partial<GemOptions> = { dispersion: 'lots' };`,
    );
    const compilerOptions = {
      module: 'esnext',
      moduleResolution: 'bundler',
      target: 'es2022',
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      preserveSymlinks: true,
    };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    expect(node(resolve('node_modules/typescript/bin/tsc')).stdout.trim().split('\n')).toEqual([
      expect.stringMatching(/^wrong.ts.*"lots"/),
    ]);
  });

  test('explains each option to an editor', () => {
    const file = join(project, 'node_modules/lustro/lib/materials/babylon.d.ts');
    const program = ts.createProgram([file], {
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      preserveSymlinks: true,
    });
    const checker = program.getTypeChecker();
    const options = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .filter(({ name }) => name.endsWith('Options'))
      .flatMap((type) => checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(type)).getProperties());
    expect(options.length).toBeGreaterThan(40);
    expect(options.filter((option) => !option.getDocumentationComment(checker).length).map(({ name }) => name)).toEqual(
      [],
    );
  });

  test('gives a bundle only the technique that is imported', async () => {
    writeFileSync(join(project, 'one.js'), "export { PlanarShadow } from 'lustro/babylon';");
    const options = {
      write: false,
      lib: { entry: 'one.js', formats: ['es'] },
      rollupOptions: { external: /^@babylonjs/ },
    };
    const [{ output }] = await build({ root: project, configFile: false, logLevel: 'error', build: options });
    expect(output[0].code).toContain('shadowMatrix');
    expect(output[0].code).not.toMatch(/followBounces|waveSurface|boxProject|Mirrored world/);
  });

  test('draws as a module with the oldest Babylon too', async () => {
    lend(project, '@babylonjs/core', 'babylonjs-core-oldest');
    onDisk('index.html', textOf('examples/mirror.html'));
    const site = await serveProject(project, { configFile: false, resolve: { preserveSymlinks: true } });
    await expectPicture(site.url).finally(site.close);
  });
});

describe('lustro.umd.js', () => {
  const path = () => join(project, 'node_modules/lustro/lib/lustro.umd.js');

  test('holds no Babylon, and is tested with the oldest that it accepts', () => {
    expect(textOf(path()).length).toBeLessThan(60_000);
    expect(JSON.parse(textOf('node_modules/babylonjs-oldest/package.json')).version).toBe(OLDEST_BABYLON);
  });

  test.each([
    ['no Babylon', '', 'Lustro needs Babylon.js. Put the script tag of babylon.js before'],
    [
      'one that is too old',
      '<script>BABYLON = { Engine: { Version: "7.5.0" } }</script>',
      'or later, and this page has 7.5.0.',
    ],
  ])('says so on a page with %s', async (_, before, message) => {
    const page = await open('', { url: onDisk('bad.html', before + scriptTag(path())), ready: false });
    expect(await page.evaluate(() => typeof LUSTRO)).toBe('undefined');
    expect(complaints.splice(0)).toEqual([expect.stringContaining(message)]);
    await page.close();
  });
});

test('each example is about 50 lines, and draws from the built site', async () => {
  const outDir = join(project, 'examples');
  await writeExamples(outDir);
  const server = await preview({
    root: project,
    configFile: false,
    base: '/course/examples/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  for (const name of EXAMPLES) {
    expect(textOf(`examples/${name}.ts`).split('\n').length).toBeLessThan(56);
    await expectPicture(`${server.resolvedUrls.local[0]}${name}.html`);
  }
  await server.close();
});

test('the README shows the shortest example', () => {
  const [shortest] = EXAMPLES.map((name) => textOf(`examples/${name}.ts`)).sort((a, b) => a.length - b.length);
  expect(textOf('README.md')).toContain(shortest);
});

test('Explain shows the example, copies it, and gives a project that runs with no copy of Lustro', async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await open('#/jet?time=0', { viewport: { width: 700, height: 400 }, permissions });
  await page.keyboard.press('e');
  await page.getByText('Use it in Babylon').click();
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByText('It is copied.').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(textOf('examples/shadow.ts'));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Download a starter project').click(),
  ]);
  const files = unzipSync(readFileSync(await download.path()));
  await page.close();

  // Beside the project, so that it cannot find the installed package.
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(project, '..', name)), { recursive: true });
    writeFileSync(join(project, '..', name), bytes);
  }
  const starter = join(project, '../my-shadow');
  const { dependencies, devDependencies } = JSON.parse(textOf(join(starter, 'package.json')));
  expect(Object.keys({ ...dependencies, ...devDependencies })).toEqual(['@babylonjs/core', 'vite']);
  for (const name of ['@babylonjs/core', 'vite']) lend(starter, name);
  const site = await serveProject(starter, {});
  await expectPicture(site.url).finally(site.close);
});

describe('with no bundler', () => {
  const BABYLON = resolve('node_modules/babylonjs/babylon.js');
  const EXPLAINED = {
    shadow: { level: 'jet' },
    gem: { level: 'diamond' },
    pool: { level: 'pool' },
    chrome: { level: 'ninja' },
    mirror: { level: 'ninja', exhibit: 'floor' },
  };
  const taken = {};

  beforeAll(async () => {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await open('#/jet?time=0', { viewport: { width: 400, height: 300 }, permissions });
    await page.addStyleTag({ content: '#stage { flex: none !important; width: 32px; height: 20px }' });
    await page.keyboard.press('e');
    for (const name of EXAMPLES) {
      await apply(page, EXPLAINED[name]);
      const press = (text) => page.getByRole('button', { name: text, exact: true }).click();
      await page.locator('details:not([open]) > summary', { hasText: 'Use it in Babylon' }).click();
      await press('One HTML file');
      const [download] = await Promise.all([page.waitForEvent('download'), press('Download the page')]);
      expect(download.suggestedFilename()).toBe(`my-${name}.html`);
      await press('Babylon’s Playground');
      await press('Copy');
      await page.getByText('It is copied.').waitFor();
      taken[name] = {
        page: textOf(await download.path()),
        code: await page.evaluate(() => navigator.clipboard.readText()),
      };
    }
    await page.close();
  });

  test.each(EXAMPLES)('the %s’s HTML file opens from the disk, and fetches only Babylon', async (name) => {
    const { version } = JSON.parse(textOf('node_modules/babylonjs/package.json'));
    const address = `https://cdn.babylonjs.com/v${version}/babylon.js`;
    const before = (page) => page.route(/^http/, (route) => route.fulfill({ path: BABYLON }));
    await expectPicture(onDisk('page.html', taken[name].page), before);
    expect(complaints.splice(0)).toEqual([`Contacted ${address}`]);
  });

  test.each(EXAMPLES)('the %s’s createScene runs in a page like the Playground', async (name) => {
    // The Playground has an engine, a loop, and the AMD loader of its editor.
    const playground = `<meta charset="utf-8"><canvas style="width: 100%; height: 100vh"></canvas>${scriptTag(BABYLON)}
      <script>
        var define = Object.assign(() => {}, { amd: true });
        var engine = new BABYLON.Engine(document.querySelector('canvas'), true, { stencil: true });
      </script>
      <script type="module">${taken[name].code}
        const scene = createScene();
        engine.runRenderLoop(() => scene.render());
      </script>`;
    await expectPicture(onDisk('playground.html', playground));
  });
});
