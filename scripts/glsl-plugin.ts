import { relative } from 'node:path';
import type { Plugin } from 'vite';
import { INCLUDE } from '../src/render/glsl.ts';

/** Makes each .glsl file a module that holds its text and imports the files it includes. */
export function glsl(): Plugin {
  let root = '';
  return {
    name: 'glsl',
    configResolved(config) {
      root = config.root;
    },
    transform(text, file) {
      if (!file.endsWith('.glsl')) return null;
      const names = text.split(/\r?\n/).flatMap((line) => INCLUDE.exec(line)?.[1] ?? []);
      const imports = names.map((name, i) => `import file${i} from './${name}';`);
      const includes = names.map((name, i) => `${JSON.stringify(name)}: file${i}`);
      const path = relative(root, file).replaceAll('\\', '/');
      const fields = `path: ${JSON.stringify(path)}, text: ${JSON.stringify(text.replaceAll('\r', ''))}`;
      return { code: `${imports.join('')} export default { ${fields}, includes: { ${includes.join()} } };`, map: null };
    },
  };
}
