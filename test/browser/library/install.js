// Lustro as a user gets it: packed by npm, and installed in a project outside the checkout.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { writeLibrary } from '../../../scripts/library';

const npm = (words, cwd) => execSync(`npm ${words}`, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

export async function installPacked() {
  const folder = mkdtempSync(join(tmpdir(), 'lustro-user-'));
  const [packed, project] = ['packed', 'project'].map((name) => join(folder, name));
  await writeLibrary(join(packed, 'lib'));
  cpSync('bin', join(packed, 'bin'), { recursive: true });
  // npm packs the command's own dependencies with it.
  for (const [path, { dev, peer }] of Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages))
    if (path && !dev && !peer) cpSync(path, join(packed, path), { recursive: true });
  // Its scripts would build it again.
  const manifest = { ...JSON.parse(readFileSync('package.json', 'utf8')), scripts: {} };
  writeFileSync(join(packed, 'package.json'), JSON.stringify(manifest));
  const tarball = join(packed, npm('pack --silent', packed));
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  npm(`install --offline --no-audit --no-fund "${tarball}"`, project);
  return { project, remove: () => rmSync(folder, { recursive: true }) };
}

/** Stands for installing a package from the registry, which tests cannot reach. */
export function lend(project, name, installedAs = name) {
  const path = join(project, 'node_modules', name);
  rmSync(path, { force: true });
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(resolve('node_modules', installedAs), path, 'junction');
}

/** Builds a project's page, and serves it on loopback. */
export async function serveProject(root, config = { configFile: false }) {
  const common = { root, logLevel: 'error', ...config };
  await build(common);
  const server = await preview({ ...common, preview: { host: '127.0.0.1', port: 0 } });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
