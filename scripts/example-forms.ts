// An example for those who use no bundler. Each form has one line, SCRIPT_LINE, where lustro.umd.js belongs.
import { format } from 'prettier';
import ts from 'typescript';

export const SCRIPT_LINE = '/* Here come Lustro’s classes, as one long script. */';

const IMPORT = /^import \{ (.*) \} from '(.*)';\n/gm;
const STYLE = { printWidth: 110, singleQuote: true };

/** The example as JavaScript, in paragraphs: the compiler would drop the empty lines between them. */
const paragraphsOf = (example: string): string[] =>
  example
    .replace(/^\/\/.*\n/, '')
    .replace(IMPORT, '')
    .trim()
    .split('\n\n')
    .map((text) =>
      ts.transpile(text, { target: ts.ScriptTarget.ESNext, alwaysStrict: false }).replace('"use strict";\n', ''),
    );

/** Takes from the two globals what the example imports. */
function namesOf(example: string): string {
  const imports = [...example.matchAll(IMPORT)];
  const from = (start: string): string[] => imports.flatMap(([, names, path]) => (path.startsWith(start) ? names : []));
  return `const { ${from('@babylonjs')} } = BABYLON;\nconst { ${from('lustro')} } = LUSTRO;\n`;
}

const headingOf = (example: string): string => example.split('\n')[0];

/** One HTML file, which fetches only Babylon. `html` is the example's own page. */
export async function asPage(example: string, html: string, babylonVersion: string): Promise<string> {
  const program = [`${headingOf(example)}\n${namesOf(example)}`, ...paragraphsOf(example)].join('\n');
  const scripts = `<!-- To work with no network, save this file beside the page, and write src="babylon.js". -->
    <script
      src="https://cdn.babylonjs.com/v${babylonVersion}/babylon.js"
      onerror="document.body.prepend('Babylon.js did not load from ' + this.src)"
    ></script>
    <script type="module">\n${await format(program, { ...STYLE, parser: 'babel' })}    </script>
    <!-- This is lustro.umd.js. It runs before the module above. -->
    <script>\n${SCRIPT_LINE}\n    </script>`;
  return html.replace(/<script .*<\/script>/, () => scripts);
}

/** For playground.babylonjs.com, which has the engine and the loop already. */
export function asCreateScene(example: string): Promise<string> {
  const body = paragraphsOf(example)
    .slice(0, -1)
    .join('\n')
    .replace(/^const engine = .*\n/, '');
  const program = `${headingOf(example)}
    var createScene = function () {
      loadLustro();
      ${namesOf(example).replace('Engine,', '')}\n${body}\nreturn scene;
    };

    function loadLustro() {\n${SCRIPT_LINE}\n}`;
  return format(program, { ...STYLE, parser: 'babel' });
}
