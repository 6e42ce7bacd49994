#!/usr/bin/env node
// Serves the built playground, and nothing else.
import { spawn } from 'node:child_process';
import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { networkInterfaces } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const HELP = `Usage: lustro [--port NUMBER] [--host ADDRESS] [--open]

Serves the Lustro playground until you press Ctrl+C.

  --port NUMBER    The port to listen on (default 8080; 0 picks a free one)
  --host ADDRESS   The address to listen on (default 127.0.0.1: this computer only).
                   0.0.0.0 lets a class on your network open it too
  --open           Opens it in your browser
  --help           Shows this`;

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.webp': 'image/webp',
  '.glb': 'model/gltf-binary',
  '.wasm': 'application/wasm',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** @type {(message: string, code?: number) => never} */
const fail = (message, code = 1) => {
  console.error(`lustro: ${message}`);
  process.exit(code);
};

function readOptions() {
  try {
    return parseArgs({
      options: {
        port: { type: 'string', default: '8080' },
        host: { type: 'string', default: '127.0.0.1' },
        open: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    }).values;
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\n\n${HELP}`, 2);
  }
}

/**
 * Every file of the app, by its URL path. A request is only ever looked up here, so none can reach another file.
 * @type {(folder: string, prefix?: string) => [string, string][]}
 */
const filesIn = (folder, prefix = '/') =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(path, `${prefix}${entry.name}/`);
    return entry.isFile() ? [/** @type {[string, string]} */ ([prefix + entry.name, path])] : [];
  });

/** @param {string} url */
function openBrowser(url) {
  const [command, ...words] =
    process.platform === 'win32' ? ['cmd', '/c', 'start', ''] : [process.platform === 'darwin' ? 'open' : 'xdg-open'];
  const child = spawn(command, [...words, url], { stdio: 'ignore', detached: true });
  child
    .on('error', () => console.error(`lustro: could not open a browser with ${command}. Open ${url} yourself.`))
    .unref();
}

const { port, host, open, help } = readOptions();
if (help) {
  console.log(HELP);
  process.exit(0);
}
if (!/^\d+$/.test(port) || Number(port) > 65535)
  fail(`--port must be a whole number from 0 to 65535, not "${port}".`, 2);
if (!host) fail('--host needs an address.', 2);

const root = fileURLToPath(new URL('../dist', import.meta.url));
if (!existsSync(join(root, 'index.html')))
  fail(`the app is not built: ${root} has no index.html. Run "npm run build" in the package first.`);
const files = new Map([...filesIn(root), ['/', join(root, 'index.html')]]);

const server = createServer(({ method, url = '' }, response) => {
  const file = files.get(url.split('?')[0]);
  if (method !== 'GET' && method !== 'HEAD') return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  if (!file || !existsSync(file)) return response.writeHead(404, { 'Content-Type': TYPES['.md'] }).end('Not found\n');
  response.writeHead(200, {
    'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
    'Content-Length': statSync(file).size,
    'X-Content-Type-Options': 'nosniff',
  });
  if (method === 'HEAD') return response.end();
  createReadStream(file)
    .on('error', () => response.destroy())
    .pipe(response);
});

server.on('error', (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === 'EADDRINUSE')
    fail(`port ${port} is already in use. Stop what is using it, or choose another with --port.`);
  if (error.code === 'EACCES') fail(`you may not listen on port ${port}. Choose one above 1023 with --port.`);
  fail(`cannot listen on ${host}: ${error.message}`);
});

server.listen(Number(port), host, () => {
  const chosen = /** @type {import('node:net').AddressInfo} */ (server.address()).port;
  const own = Object.values(networkInterfaces()).flatMap((list = []) =>
    list.filter(({ family }) => family === 'IPv4').map(({ address }) => address),
  );
  const urls = (host === '0.0.0.0' || host === '::' ? own : [host]).map(
    (name) => `http://${name.includes(':') ? `[${name}]` : name}:${chosen}/`,
  );
  console.log(`Lustro is at ${urls.join(' and ')} (Ctrl+C stops it)`);
  if (open) openBrowser(urls[0]);
});
