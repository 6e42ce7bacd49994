import { chardet } from 'jschardet';
import { t } from '../language/t';
import { times } from '../optics/scalar';
import { LIMITS, type Warn } from './limits';

/** What Lustro reads: the detector's name for each encoding, and the browser's. */
const ENCODINGS: Record<string, string> = {
  ascii: 'utf-8',
  'utf-8': 'utf-8',
  'utf-16-le': 'utf-16le',
  'utf-16-be': 'utf-16be',
  ...Object.fromEntries(times(8, (i) => [`cp${1250 + i}`, `windows-${1250 + i}`])),
  cp874: 'windows-874',
  cp932: 'shift_jis',
  cp949: 'euc-kr',
  gb18030: 'gb18030',
  big5hkscs: 'big5',
};

/** Text as people save it: UTF-8, UTF-16 or a Windows code page. */
export function decodeText(bytes: Uint8Array, warn?: Warn): string {
  const includeEncodings = Object.keys(ENCODINGS);
  const found = chardet.detect(bytes, { includeEncodings, compatNames: false, maxBytes: LIMITS.tourBytes });
  const decoder = new TextDecoder(ENCODINGS[found.encoding ?? 'utf-8']);
  const { encoding } = decoder;
  if (!encoding.startsWith('utf'))
    warn?.(
      t('It is not UTF-8, and was read as {encoding}. If some letters are wrong, save it as UTF-8.', { encoding }),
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
