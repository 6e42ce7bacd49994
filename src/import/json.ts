import { parse, type ParseError } from 'jsonc-parser';

/** As `JSON.parse`, but its error gives the line and the cause. Browsers word theirs differently, and not all give a place. */
export function parseJson(text: string): ReturnType<typeof JSON.parse> {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const errors: ParseError[] = [];
    parse(text, errors, { disallowComments: true });
    const before = text.slice(0, errors[0]?.offset);
    const [rest] = text.slice(before.length).split(/[\r\n]/, 1);
    const lineOf = (start: string): number => start.split(/\r\n|\r|\n/).length;
    const isLast = before.length + rest.length >= text.trimEnd().length;
    const fault =
      isLast && !/[\]}]$/.test(rest.trimEnd())
        ? `it may be truncated: it ends on line ${lineOf(before)}`
        : before.trimEnd().endsWith(',') && /^[\]}]/.test(rest)
          ? `line ${lineOf(before.trimEnd())} has a comma before ${rest[0]}. Delete the comma`
          : `line ${lineOf(before)} goes wrong at ${rest.slice(0, 30)}`;
    throw new Error(`it is not valid JSON: ${fault}.`, { cause });
  }
}

/** What a file says it is, even if the rest of it is wrong. */
export const formatOf = (text: string): unknown => parse(text)?.format;

/** A key that is misspelt would otherwise be dropped in silence. */
export const unknownKeys = (value: object, known: string[]): string[] =>
  Object.keys(value)
    .filter((key) => !known.includes(key))
    .map((key) => `The key "${key.slice(0, 40)}" is not used. The keys are ${known.join(', ')}.`);

export function checkUnquoted(version: unknown): void {
  if (typeof version === 'string') throw new Error(`its "version" is in quotes. Write it as a number, with none.`);
}
