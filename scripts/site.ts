import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview, type Plugin } from 'vite';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));

export interface Site {
  url: string;
  folder: string;
  close(): Promise<void>;
}

/** Makes a production build of a page in a temporary folder, and serves it on loopback under a sub-path. */
export async function serveBuild(page = 'index.html', plugins: Plugin[] = []): Promise<Site> {
  const folder = await mkdtemp(join(tmpdir(), 'lustro-'));
  const common = { root: PROJECT, logLevel: 'error' } as const;
  const nodeEnv = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  await build({
    ...common,
    plugins,
    build: { outDir: folder, emptyOutDir: true, rollupOptions: { input: join(PROJECT, page) } },
  });
  process.env.NODE_ENV = nodeEnv;
  const server = await preview({
    ...common,
    base: '/some/course/',
    appType: 'mpa',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return {
    url: (server.resolvedUrls?.local[0] ?? '') + (page === 'index.html' ? '' : page),
    folder,
    async close() {
      await server.close();
      await rm(folder, { recursive: true });
    },
  };
}
