import { parse, type ParseError } from 'jsonc-parser';
import { t } from '../language/t';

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
        ? t('it may be truncated: it ends on line {line}.', { line: lineOf(before) })
        : before.trimEnd().endsWith(',') && /^[\]}]/.test(rest)
          ? t('line {line} has a comma before {bracket}. Delete the comma.', {
              line: lineOf(before.trimEnd()),
              bracket: rest[0],
            })
          : t('line {line} goes wrong at {text}.', { line: lineOf(before), text: rest.slice(0, 30) });
    throw new Error(t('it is not valid JSON: {fault}', { fault }), { cause });
  }
}

/** What a file says it is, even if the rest of it is wrong. */
export const formatOf = (text: string): unknown => parse(text)?.format;

/** A key that is misspelt would otherwise be dropped in silence. */
export const unknownKeys = (value: object, known: string[]): string[] =>
  Object.keys(value)
    .filter((key) => !known.includes(key))
    .map((key) =>
      t('The key "{key}" is not used. The keys are {keys}.', { key: key.slice(0, 40), keys: known.join(', ') }),
    );

export function checkUnquoted(version: unknown): void {
  if (typeof version === 'string') throw new Error(t('its "version" is in quotes. Write it as a number, with none.'));
}
