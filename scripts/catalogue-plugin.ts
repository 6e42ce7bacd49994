import { basename } from 'node:path';
import { formatter } from '@lingui/format-po';
import type { Plugin } from 'vite';

/** Each translated message of a .po file, by the key under which src/language/t.ts looks it up. */
export async function readCatalogue(po: string): Promise<Record<string, string>> {
  const entries = Object.values(await formatter().parse(po, { locale: null, sourceLocale: 'en', filename: '' }));
  return Object.fromEntries(
    entries.flatMap(({ context, message, translation, obsolete }) =>
      translation && !obsolete ? [[context ? `${context}|${message}` : message, translation]] : [],
    ),
  );
}

export const catalogueScript = (catalogue: Record<string, string>): string =>
  `document.currentScript.catalogue = ${JSON.stringify(catalogue)};`;

/** Makes each .po file the address of a script that holds its messages: a file of the build, or else the script itself. */
export function catalogues(): Plugin {
  let writesFiles = false;
  return {
    name: 'catalogues',
    configResolved({ command, build }) {
      writesFiles = command === 'build' && build.write;
    },
    async transform(po, file) {
      if (!file.endsWith('.po')) return null;
      const source = catalogueScript(await readCatalogue(po));
      const address = writesFiles
        ? `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: `${basename(file, '.po')}.js`, source })}`
        : `'data:text/javascript;charset=utf-8;base64,${Buffer.from(source).toString('base64')}'`;
      return { code: `export default ${address};`, map: null, moduleType: 'js' };
    },
  };
}
