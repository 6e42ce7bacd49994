import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'lustro command '));
const command = join(folder, 'bin/lustro.js');
const run = (...flags) => spawnSync(process.execPath, [command, ...flags], { encoding: 'utf8', timeout: 20_000 });
let server, url;

beforeAll(async () => {
  for (const path of ['bin', 'package.json']) cpSync(path, join(folder, path), { recursive: true });
  mkdirSync(join(folder, 'dist/assets'), { recursive: true });
  writeFileSync(join(folder, 'dist/index.html'), 'the page');
  writeFileSync(join(folder, 'dist/assets/main.js'), 'the script');
  writeFileSync(join(folder, 'dist/assets/level.glb'), randomBytes(2 ** 21).toString('hex'));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  symlinkSync(join(folder, 'bin'), join(folder, 'dist/linked'), 'junction');
  server = spawn(process.execPath, [command, '--port', '0']);
  url = new URL(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
});
afterAll(async () => {
  server.kill();
  await once(server, 'exit');
  rmSync(folder, { recursive: true });
});

test('it serves the app on loopback', async () => {
  expect(url.hostname).toBe('127.0.0.1');
  expect(await (await fetch(`${url}?embed`)).text()).toBe('the page');
  expect((await fetch(`${url}assets/main.js`)).headers.get('content-type')).toMatch('text/javascript');
});

test.each([
  '/../package.json',
  '/%2e%2e/package.json',
  '/assets/../../bin/lustro.js',
  '/..\\package.json',
  '/%',
  '/linked/lustro.js',
])('it does not serve %s', async (path) => {
  const [response] = await once(get({ host: url.hostname, port: url.port, path }), 'response');
  expect(response.resume().statusCode).toBe(404);
});

test('it compresses, and lets a browser keep the assets but not the page', async () => {
  const [asset, page] = [await fetch(`${url}assets/level.glb`), await fetch(url)];
  expect([asset.headers.has('content-encoding'), (await asset.text()).length]).toEqual([true, 2 ** 22]);
  expect(asset.headers.get('cache-control')).toContain('immutable');
  expect([page.headers.get('cache-control'), page.headers.get('etag')]).toEqual(['no-cache', null]);
});

test.skipIf(!existsSync('/proc/self/fd'))('it keeps no file open after a hang-up or a whole download', async () => {
  const openFiles = () => readdirSync(`/proc/${server.pid}/fd`).length;
  const before = openFiles();
  for (let i = 0; i < 60; i++) {
    const headers = i % 2 ? { 'Accept-Encoding': 'gzip' } : {};
    const [response] = await once(get(`${url}assets/level.glb`, { agent: false, headers }), 'response');
    if (i % 10 < 8) response.destroy();
    else await once(response.resume(), 'end');
  }
  await expect.poll(openFiles, { timeout: 10_000 }).toBeLessThanOrEqual(before);
});

test('it names a busy port, a wrong port and an unknown flag', () => {
  expect(run('--port', url.port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`port ${url.port} is already in use`),
  });
  expect(run('--port', 'eighty')).toMatchObject({ status: 2, stderr: expect.stringContaining('"eighty"') });
  expect(run('--prot')).toMatchObject({ status: 2, stderr: expect.stringContaining('--prot') });
});

test('--help lists the flags', () =>
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/--port[^]*--host[^]*--open/) }));
