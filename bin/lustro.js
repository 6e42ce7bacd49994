#!/usr/bin/env node
// Serves the built playground, and nothing else.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import compression from 'compression';
import serveStatic from 'serve-static';

const HELP = `Usage: lustro [--port NUMBER] [--host ADDRESS] [--open]

Serves the Lustro playground until you press Ctrl+C.

  --port NUMBER    The port to listen on (default 8080; 0 picks a free one)
  --host ADDRESS   The address to listen on (default 127.0.0.1: this computer only).
                   0.0.0.0 lets a class on your network open it too
  --open           Opens it in your browser
  --help           Shows this`;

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
 * The URL path of every file of the app. No other is handed to the server, which would follow a link out of the folder.
 * @type {(folder: string, prefix?: string) => string[]}
 */
const pathsIn = (folder, prefix = '/') =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return pathsIn(join(folder, entry.name), `${prefix}${entry.name}/`);
    return entry.isFile() ? [prefix + entry.name] : [];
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
const paths = new Set(['/', ...pathsIn(root)]);

const compress = /** @type {serveStatic.RequestHandler<import('node:http').ServerResponse>} */ (compression());
// An asset's name has its hash, so it keeps for ever. A page is always sent: npm gives every release's files one date.
const serve = serveStatic(root, {
  etag: false,
  lastModified: false,
  setHeaders(response, file) {
    const isAsset = file.startsWith(join(root, 'assets'));
    response.setHeader('Cache-Control', isAsset ? 'public, max-age=31536000, immutable' : 'no-cache');
    response.setHeader('X-Content-Type-Options', 'nosniff');
  },
});

const server = createServer((request, response) => {
  const { method, url = '' } = request;
  const notFound = () =>
    response.headersSent
      ? response.destroy()
      : response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
  if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  else if (paths.has(url.split('?')[0])) compress(request, response, () => serve(request, response, notFound));
  else notFound();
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
