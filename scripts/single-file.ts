import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Rollup } from 'vite';

/** Writes lustro.html: the whole playground in one page, as a browser will load no module or asset over file://. */
export async function writeSingleFile(folder: string): Promise<void> {
  const { output } = (await build({
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'error',
    build: {
      write: false,
      assetsInlineLimit: () => true,
      cssCodeSplit: false,
      modulePreload: false,
      chunkSizeWarningLimit: Infinity,
      rollupOptions: { output: { codeSplitting: false } },
    },
  })) as Rollup.RollupOutput;
  const textOf = (extension: string): string =>
    output
      .flatMap((file) =>
        !file.fileName.endsWith(extension) ? [] : file.type === 'chunk' ? file.code : String(file.source),
      )
      .join('\n');
  // Either of these inside a script would end it or confuse the HTML parser.
  const script = textOf('.js').replace(/<(?=\/script|!--)/gi, '\\x3C');
  const page = textOf('.html')
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${textOf('.css')}</style>`)
    .replace(/<script type="module"[^>]*><\/script>/, '')
    .replace('</body>', () => `<script type="module">${script}</script></body>`);
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'lustro.html'), `${page}<!--\n${textOf('.md').replaceAll('-->', '- ->')}\n-->\n`);
}
