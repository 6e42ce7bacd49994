import { readdirSync, readFileSync } from 'node:fs';
import { formatter } from '@lingui/format-po';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import temml from 'temml';
import { describe, expect, test, vi } from 'vitest';
import { readCatalogue } from '../../scripts/catalogue-plugin';
import { messagesIn } from '../../scripts/messages';
import { t } from '../../src/language/t';
import { defaultsOf, valuesOf } from '../../src/state/options';
import { levels } from '../levels';

const ENGLISH_TOURS = await Promise.all(levels.map((level) => level.tour()));
const keyOf = ({ context, message }) => (context ? `${context}|${message}` : message);
const sources = ['src', 'levels', 'materials']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => file.endsWith('.ts'));
const messages = new Set(sources.flatMap((file) => messagesIn(file, readFileSync(file, 'utf8'))).map(keyOf));

/** Each placeholder of a message, also within a plural, as Lingui parses it: its name, its kind and its forms. */
const placeholdersIn = (tokens) =>
  tokens.filter(Array.isArray).flatMap((token) => [
    token,
    ...Object.values(token[2] ?? {})
      .filter(Array.isArray)
      .flatMap(placeholdersIn),
  ]);
const hasValues = (text) => /(?<![\\\w^_}])\{\w+[,}]/.test(text);
const namesIn = (text) => [...new Set(placeholdersIn(compileMessageOrThrow(text)).map(([name]) => name))].sort();

/** The modules as a page in that language has them. */
async function inLanguage(language, catalogue) {
  vi.resetModules();
  vi.doMock('../../src/language/language', () => ({ CATALOGUE: catalogue, LOCALE: language, LETTERS: '' }));
  const own = await Promise.all(levels.map(async ({ id }) => (await import(`../../levels/${id}/level.ts`)).default));
  return { ...(await import('../../src/language/t')), levels: own };
}

describe.each(readdirSync('languages').filter((file) => file.endsWith('.po')))('languages/%s', async (file) => {
  const language = file.replace('.po', '');
  const po = readFileSync(`languages/${file}`, 'utf8');
  const catalogue = await readCatalogue(po);

  test('translates every message, and has no other (npm run messages)', () => {
    expect([...messages].filter((key) => !catalogue[key])).toEqual([]);
    expect(
      Object.values(formatter().parse(po, {}))
        .map(keyOf)
        .filter((key) => !messages.has(key)),
    ).toEqual([]);
  });

  test('keeps every placeholder and every piece of mathematics, and has each plural form of the language', () => {
    const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
    for (const [english, text] of Object.entries(catalogue)) {
      expect(text.split('$').length, english).toBe(english.split('$').length);
      expect(hasValues(text), english).toBe(hasValues(english));
      if (!hasValues(english)) continue;
      expect(namesIn(text), english).toEqual(namesIn(english));
      for (const [, kind, own] of placeholdersIn(compileMessageOrThrow(text)))
        if (kind === 'plural') expect(Object.keys(own), english).toEqual(expect.arrayContaining(forms));
    }
  });

  test('changes no id, default or step, and its formulas typeset', async () => {
    const withoutWords = (value) =>
      JSON.stringify(value, (key, each) =>
        /^(label|title|summary|hint|on|off|unit|say|ask)$/.test(key)
          ? undefined
          : key === 'values'
            ? Object.keys(each)
            : each,
      );
    for (const [i, level] of (await inLanguage(language, catalogue)).levels.entries()) {
      expect(level.summary).toBe(catalogue[levels[i].summary] ?? levels[i].summary);
      expect(withoutWords(level)).toBe(withoutWords(levels[i]));
      expect(withoutWords(await level.tour())).toBe(withoutWords(ENGLISH_TOURS[i]));
      for (const [id, explain] of Object.entries(await level.explain()))
        for (const value of [level.options[id].default, ...valuesOf(level.options[id])])
          for (const tex of explain({ ...defaultsOf(level.options), [id]: value }, 0).formulas)
            expect(temml.renderToString(tex, { throwOnError: true })).toContain('<math');
    }
  });
});

test('a number in prose follows the language, and one that is given as text does not', async () => {
  const steps = '{count, plural, one {# step} other {# steps}}';
  const polish = await inLanguage('pl', {
    [steps]: '{count, plural, one {# krok} few {# kroki} many {# kroków} other {# kroku}}',
  });
  expect([1, 2, 5, 22].map((count) => polish.t(steps, { count }))).toEqual([
    '1 krok',
    '2 kroki',
    '5 kroków',
    '22 kroki',
  ]);
  expect(polish.t('{prose} m, {code}', { prose: 1.5, code: '1.5' })).toBe('1,5 m, 1.5');
  expect([polish.decimal(2, 1), polish.listOf(['a', 'b', 'c'])]).toEqual(['2,0', 'a, b i c']);
});

test('a user’s text stays as it is in a message', () => {
  const name = String.raw`C:\x64\u0041 {name} '#' $& <b>`;
  expect(t('{count, plural, other {# in {name}}}', { name, count: 2 })).toBe(`2 in ${name}`);
});

test('a message that is put together in the source is refused, as no translator would see it', () =>
  expect(() => messagesIn('a.ts', '\nt(`Step ${n}`)')).toThrow('a.ts:2: a message must be one plain string.'));
