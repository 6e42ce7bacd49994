// Tours and shader edits, as people write and save them by hand.
import { describe, expect, test } from 'vitest';
import { formatOf, parseJson } from '../../src/import/json';
import { decodeText } from '../../src/import/text';
import { parseEditsFile } from '../../src/tools/explain/parse-edits';
import { parseTour } from '../../src/tools/tour/tour';
import { bytesOf, SAVED_AS } from '../fixtures';
import { levels } from '../levels';

const tourOf = (step, more) =>
  JSON.stringify({ format: 'lustro-tour', version: 1, title: '', steps: [{ link: '#/jet?time=2', ...step }], ...more });

describe('text', () => {
  test.each([
    ['windows-1250', 'Światło odbija się od lustra, a część przechodzi przez wodę. Co się stanie?'],
    ['windows-1250', 'A fény visszaverődik a tükörről, és egy része megtörik a vízben.'],
    ['windows-1250', 'Světlo se odráží od zrcadla a část se láme ve vodě, řekl učitel.'],
    ['windows-1252', 'Réflexion, très éclairée'],
    ['windows-1250', 'Łukasz Żółć'],
    ['windows-1252', 'Größe', /windows-125[027]/], // its letters are the same in all three
    ['windows-1251', 'Зеркало'],
    ['windows-1251', 'Свет отражается от зеркала и преломляется в воде'],
    ['windows-1253', 'Το φως και ο καθρέφτης είναι εδώ'],
    ['windows-1254', 'Işık ve gölge'],
    ['windows-1257', 'Šešėlis krenta ant žemės, nes lėktuvas užstoja saulę.'],
    ['windows-1257', 'Ēna krīt uz zemes, jo lidmašīna aizsedz sauli.'],
  ])('in %s keeps "%s", and names its code page', (page, caption, named = page) => {
    const letters = [...new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte))];
    const warnings = [];
    const text = decodeText(
      Uint8Array.from(tourOf({ caption }), (letter) => letters.indexOf(letter)),
      (each) => warnings.push(each),
    );
    expect([text, warnings]).toEqual([tourOf({ caption }), [expect.stringMatching(named)]]);
  });

  test.each(['é', 'ł', '°', '光', '🙂', 'Το φως είναι εδώ', `${'a '.repeat(500_000)}ő`])(
    'in Unicode is never guessed wrong (%#)',
    (caption) => {
      const text = tourOf({ caption });
      for (const save of [bytesOf, ...Object.values(SAVED_AS)]) expect(decodeText(save(text), expect.fail)).toBe(text);
    },
  );
});

test.each([
  ['{\n"a": [1, 2,]\n}', /line 2 has a comma before \]/],
  ['{\n"a": 1,\n}', /^(?!.*truncated).*line 2 has a comma before \}/],
  ['{"a": 1 "b": 2}', /^(?!.*truncated).*line 1 goes wrong at "b"/],
  ['{\r\n"a": 1\r\n"b": 2\r\n}', /line 3 goes wrong at "b"/],
  ['{\n\n“a”: 1\n}', /line 3/],
  ['{"a":\n["b"', /truncated: it ends on line 2/],
  ['{"a":\n["b', /truncated: it ends on line 2/],
])('a JSON error gives its line and its cause (%#)', (text, message) => expect(() => parseJson(text)).toThrow(message));

test('a tour’s unknown keys are named', () =>
  expect(parseTour(levels, tourOf({ Caption: 'No.' }, { titel: 'A' })).warnings).toEqual([
    expect.stringContaining('"titel" is not used'),
    expect.stringMatching(/^Step 1: The key "Caption" is not used.*caption/),
  ]));

describe('a file of edits', () => {
  const CHROME = 'materials/chrome/chrome.frag.glsl';
  const editsOf = (drafts, more) =>
    JSON.stringify({ drafts, format: 'lustro-shader-edits', good: {}, version: 2, ...more });

  test('is known by its format, wherever that stands, and even if it is cut short', () => {
    const text = editsOf({ [CHROME]: 'x'.repeat(5000) });
    expect([text, text.slice(0, -3), tourOf({ caption: 'lustro-shader-edits' })].map(formatOf)).toEqual([
      'lustro-shader-edits',
      'lustro-shader-edits',
      'lustro-tour',
    ]);
  });

  test('names a shader that does not exist, and the one that was meant', () => {
    const { edits, warnings } = parseEditsFile(
      editsOf({ [CHROME]: 'a', 'chrome/chrome.frag.glsl': 'b' }, { Good: {} }),
    );
    expect(Object.keys(edits)).toEqual([CHROME]);
    expect(warnings).toEqual([
      expect.stringContaining('"Good"'),
      expect.stringMatching(/"chrome\/chrome.frag.glsl".*Did you mean "materials\/chrome/),
    ]);
  });

  test.each([
    [{ good: undefined }, /"good" is missing/],
    [{ version: '1' }, /"version" is in quotes/],
  ])('with %j names the cause', (change, cause) => expect(() => parseEditsFile(editsOf({}, change))).toThrow(cause));
});
