import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Rollup } from 'vite';

/** A file cannot fetch itself, so it notes its own start before the program changes it. The Course tool saves a copy. */
const WHOLE_PAGE = `<script id="whole-page">{
  const start = document.documentElement.outerHTML.slice(0, -'</body></html>'.length);
  const program = () => document.getElementById('program');
  window.wholePage = () => start + program().outerHTML + new XMLSerializer().serializeToString(program().nextSibling);
}</script>`;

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
  const licences = `<!--\n${textOf('.md').replaceAll('-->', '- ->')}\n-->`;
  const page = textOf('.html')
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${textOf('.css')}</style>`)
    .replace(/<script type="module"[^>]*><\/script>/, '')
    .replace('</body>', () => `${WHOLE_PAGE}<script type="module" id="program">${script}</script>${licences}</body>`);
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'lustro.html'), page);
}
