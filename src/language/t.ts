// Whatever a user reads goes through `t`. `npm run messages` gathers its texts into languages/.
import { setupI18n } from '@lingui/core';
import { compileMessage, type CompiledMessage } from '@lingui/message-utils/compileMessage';
import { CATALOGUE, LOCALE } from './language';

const compiled = new Map<string, CompiledMessage>();
const i18n = setupI18n({ locale: LOCALE, messages: { [LOCALE]: {} } }).setMessagesCompiler((text) => {
  if (!compiled.has(text)) compiled.set(text, compileMessage(text));
  return compiled.get(text) as CompiledMessage;
});

const DECIMAL_MARK = (0.5).toLocaleString(LOCALE)[1];

/** A number for prose, with the language's decimal mark. Digits such as `toPrecision` gives are kept as they are. */
export const decimal = (x: number | string, places?: number): string =>
  (places === undefined ? `${x}` : Number(x).toFixed(places)).replace('.', DECIMAL_MARK);

/** "a, b and c", or "a, b or c". */
export const listOf = (items: string[], type: Intl.ListFormatType = 'conjunction'): string =>
  new Intl.ListFormat(LOCALE, { type }).format(items);

/**
 * The English text in the page's language. With values it is an ICU message: `{name}`, `{count, number}` or
 * `{count, plural, one {# step} other {# steps}}`. A number that belongs to code or to a link is given as a string.
 */
export function t(english: string, values?: Record<string, string | number>): string {
  const text = CATALOGUE[english] ?? english;
  if (!values) return text;
  const entries = Object.entries(values).map(([name, value]) => {
    // Lingui decodes escapes in the result, which would change a path such as "C:\x64".
    if (typeof value === 'string') return [name, value.replaceAll('\\', '\\x5c')];
    return [name, text.includes(`{${name},`) ? value : decimal(value)];
  });
  return i18n.t(text, Object.fromEntries(entries));
}

/** For a word that has another meaning elsewhere, such as "Play" for a tour and for time. */
export const tIn = (context: string, english: string): string => CATALOGUE[`${context}|${english}`] ?? english;
