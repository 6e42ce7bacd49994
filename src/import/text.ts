import { analyse } from 'chardet';
import { t } from '../language/t';

/** The library names the standard code page, where people have the Windows one. */
const SAVED_AS: Record<string, string> = { 'ISO-8859-2': 'windows-1250', 'ISO-8859-7': 'windows-1253' };

/** The first lines and quoted strings that go beyond plain ASCII. Keys, links and numbers would drown their letters. */
function tellingPartOf(bytes: Uint8Array): Uint8Array {
  const from = Math.max(bytes.findIndex((byte) => byte > 127 || !byte) - 200, 0);
  const pieces = String.fromCharCode(...bytes.subarray(from, from + 16384)).split(/(?<=["\n])/);
  return Uint8Array.from(pieces.filter((piece) => /[\0\x80-\xff]/.test(piece)).join(''), (each) => each.charCodeAt(0));
}

/** Text as people save it: UTF-8, UTF-16 or a code page. */
export function decodeText(bytes: Uint8Array, warn?: (text: string) => void): string {
  const guesses = analyse(tellingPartOf(bytes)).filter(({ name }) => !/UTF-32|2022/.test(name));
  const isUtf8 = guesses.some(({ name, confidence }) => /ASCII|UTF-8/.test(name) && confidence >= 80);
  // A confidence of 10 means only that the bytes are allowed.
  const guess = isUtf8 ? 'UTF-8' : (guesses.find(({ confidence }) => confidence > 10)?.name ?? 'windows-1252');
  const decoder = new TextDecoder(SAVED_AS[guess] ?? guess);
  if (!guess.startsWith('UTF'))
    warn?.(
      t('It is not UTF-8, and was read as {encoding}. If some letters are wrong, save it as UTF-8.', {
        encoding: decoder.encoding,
      }),
    );
  return decoder.decode(bytes);
}

/** Each line that says something, trimmed, with its number. A backslash at the end continues a line. */
export function* linesOf(text: string): Generator<[line: string, number: number, progress: number]> {
  const pattern = /([^\r\n]*)(?:\r\n|\r|\n|$)/g;
  let pending = '';
  let number = 0;
  for (let match; pattern.lastIndex < text.length && (match = pattern.exec(text));) {
    const line = match[1].trim();
    number++;
    if (!pending && line.startsWith('#')) continue;
    if (line.endsWith('\\')) pending += `${line.slice(0, -1)} `;
    else if (pending || line) {
      yield [(pending + line).trim(), number, pattern.lastIndex / text.length];
      pending = '';
    }
  }
  if (pending) yield [pending.trim(), number, 1];
}

/** Numbers from words. A comma between digits is a decimal comma, as spaces part the words. */
export function numbersOf(words: string[], least: number, line: number): number[] {
  const numbers = words.map((word) => {
    const value = Number(word.includes(',') ? word.replace(/(?<=\d),(?=\d)/, '.') : word);
    if (!(Math.abs(value) < 1e30))
      throw new Error(t('line {line} has "{word}" where a number should be.', { line, word: word.slice(0, 30) }));
    return value;
  });
  if (numbers.length < least)
    throw new Error(
      t('line {line} has {count} of the {least} numbers it needs.', { line, count: numbers.length, least }),
    );
  return numbers;
}

/** The first few of many names, in quotes. */
export function listed(names: string[]): string {
  const first = names
    .slice(0, 4)
    .map((name) => t('"{name}"', { name: name.slice(0, 200) }))
    .join(', ');
  return names.length > 4 ? t('{names} and {count} more', { names: first, count: names.length - 4 }) : first;
}
