// Finds the places in a shader's text where a value can be noted, and writes a call there. No line moves.
import type { Source } from '../../render/glsl';

/** Text to put in at an offset. */
export type Insertion = [at: number, text: string];

/** A `watch(…)` that a user has written. */
export interface Watch {
  label: string;
  path: string;
  line: number;
  /** The offset of the word `watch`, and of what follows its bracket. */
  at: number;
  open: number;
}

const blank = (text: string): string => text.replace(/./g, ' ');

/** The same text with spaces for its comments and directives. */
export const codeOf = (text: string): string =>
  text.replace(/\/\/.*|\/\*[^]*?\*\//g, blank).replace(/^[ \t]*#.*/gm, blank);

/** The offset of the bracket that closes the one at `open`. */
function closing(code: string, open: number): number {
  const close = code[open] === '(' ? ')' : '}';
  let at = open;
  for (let depth = 1; depth && ++at < code.length;)
    depth += Number(code[at] === code[open]) - Number(code[at] === close);
  return at;
}

/** The same code with nothing between round brackets. */
function withoutArguments(code: string): string {
  let depth = 0;
  return code.replace(/[^]/g, (character) => {
    depth += Number(character === '(') - Number(character === ')');
    return depth > 0 && character !== '(' ? ' ' : character;
  });
}

export function watchesIn({ text, files }: Source): Watch[] {
  const code = codeOf(text);
  return [...code.matchAll(/\bwatch\s*\(/g)].map(({ 0: opening, index: at }) => {
    const open = at + opening.length;
    const [, line, file, since] =
      /^#line (\d+) (\d+)\n([^]*)/.exec(text.slice(text.lastIndexOf('#line', at), at)) ?? [];
    return {
      label: code
        .slice(open, closing(code, open - 1))
        .trim()
        .replace(/\s+/g, ' '),
      path: files[Number(file)]?.path,
      line: Number(line) + since?.split('\n').length - 1,
      at,
      open,
    };
  });
}

/** Each definition of a function: its parameters, and its body with the offset where that starts. */
function definitionsOf(code: string, name: string): { parameters: string; body: string; start: number }[] {
  return [...code.matchAll(new RegExp(`\\w\\s+${name}\\s*\\(([^(){};]*)\\)\\s*\\{`, 'g'))].map((match) => {
    const start = match.index + match[0].length;
    return { parameters: match[1], body: withoutArguments(code.slice(start, closing(code, start - 1))), start };
  });
}

/** Has `statement` run whenever a function's variable has been given a value. An edit that lacks it gets nothing. */
export function afterEachChange(code: string, site: string, statement: (value: string) => string): Insertion[] {
  const [path, trigger] = site.split('@');
  const [name, ...members] = path.split('.');
  const variable = trigger ?? members[0];
  const added = statement(members.join('.'));
  return definitionsOf(code, name).flatMap(({ parameters, body, start }) => {
    const isParameter = new RegExp(`(?<!\\bout \\w+) ${variable}\\s*(,|$)`).test(parameters);
    const changes = body.matchAll(new RegExp(`(?<![\\w.])${variable}(\\.\\w+)?\\s*([-+*/]?=(?!=)|\\+\\+)[^;]*;`, 'g'));
    return [
      ...(isParameter ? [[start, added] as Insertion] : []),
      ...[...changes].flatMap(({ 0: change, index }): Insertion[] => {
        const end = start + index + change.length;
        // The body of an `if` or a loop may have no braces.
        const isBody = /(\)|\belse)\s*$/.test(body.slice(0, index));
        return isBody ? [[start + index, '{ '], [end, `${added} }`]] : [[end, added]]; // prettier-ignore
      }),
    ];
  });
}

/** Passes each result of a function through a call that starts with `opening`. */
export const aroundEachResult = (code: string, name: string, opening: string): Insertion[] =>
  definitionsOf(code, name).flatMap(({ body, start }) =>
    [...body.matchAll(/\breturn\b[^;]+/g)].flatMap(({ 0: statement, index }): Insertion[] => [
      [start + index + 'return'.length, ` ${opening}`],
      [start + index + statement.length, ')'],
    ]),
  );

export function inserted(text: string, insertions: Insertion[]): string {
  const sorted = insertions.toSorted(([a], [b]) => a - b);
  return (
    sorted.map(([at, added], i) => text.slice(sorted[i - 1]?.[0] ?? 0, at) + added).join('') +
    text.slice(sorted.at(-1)?.[0] ?? 0)
  );
}
