import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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

test.each(['/../package.json', '/%2e%2e/package.json', '/assets/../../bin/lustro.js', '/..\\package.json', '/%'])(
  'it does not serve %s',
  async (path) => {
    const [response] = await once(get({ host: url.hostname, port: url.port, path }), 'response');
    expect(response.resume().statusCode).toBe(404);
  },
);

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
