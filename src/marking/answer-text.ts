// What can be read from the text of an answer.
import type { FunctionExercise } from '../level/exercise';

/** Goes before each name that an answer declares, so that none meets a name of the shader that it is put into. */
const PREFIX = 'yourOwn';

export interface Signature {
  result: string;
  name: string;
  parameters: { type: string; name: string }[];
}

export function signatureOf({ signature }: FunctionExercise): Signature {
  const [result, name, ...words] = signature.match(/\w+/g) as string[];
  return { result, name, parameters: words.flatMap((type, i) => (i % 2 ? [] : [{ type, name: words[i + 1] }])) };
}

export const withoutComments = (text: string): string =>
  text.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.replace(/./g, ' '));

/** Its functions, constants, structs and macros. */
function declaredIn(text: string): string[] {
  const code = withoutComments(text);
  let depth = 0;
  const outermost = code
    .replace(/^\s*(#.*|precision\b[^;]*;)/gm, '')
    .replace(/[^]/g, (character) => {
      const wasInside = depth > 0;
      depth += Number('({'.includes(character)) - Number(')}'.includes(character));
      return wasInside ? '' : character;
    })
    .replace(/=[^,;]*/g, '');
  const names = [
    ...outermost.matchAll(/(?:[\w\]]\s+|,\s*)([A-Za-z_]\w*)\s*(?=[(;,[{])/g),
    ...code.matchAll(/#\s*define\s+(\w+)/g),
  ];
  return names.map(([, name]) => name);
}

export const ownName = (name: string): string => PREFIX + name;
export const asWritten = (text: string): string => text.replaceAll(PREFIX, '');

/** The answer as it is compiled. No line moves. */
export function compiledText(answer: string): string {
  // A word processor or a slide gives these spaces and dashes.
  const text = answer
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\ufeff]/g, ' ')
    .replace(/[−–]/g, '-');
  const declared = new Set(declaredIn(text));
  return text.replace(/(?<![\w.])[A-Za-z_]\w*/g, (word) => (declared.has(word) ? ownName(word) : word));
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;
