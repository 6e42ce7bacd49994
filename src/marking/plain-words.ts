// Says what a compiler's message means, for a student who is new to GLSL.
// It knows the messages of ANGLE, which Chrome, Edge, Firefox and Safari compile through.
import { t } from '../language/t';

type Wording = (found: string[], line: string) => string;

/** From `in highp 3-component vector of float` to `vec3`. */
function nameOf(type: string): string {
  const [, size, kind] = /(\d)(?:X\d|-component) (vec|mat)/.exec(type) ?? [];
  return size ? kind + size : (type.split(' ').pop() as string);
}

/** Names the first whole number of the line that is not an index. */
function pointNeeded(line: string): string {
  const [whole] = /(?<![\w.[])\d+(?![\w.\]])/.exec(line.replace(/vec\d\([^()]*\)/g, '')) ?? [];
  return whole
    ? t('GLSL does not mix an int with a float. Write {whole}.0 in place of {whole}.', { whole })
    : t('GLSL does not mix an int with a float. Turn the int into a float with float(…).');
}

function mixed(first: string, second: string, line: string, otherwise: (a: string, b: string) => string): string {
  const types = [first, second].map(nameOf);
  return types.includes('int') ? pointNeeded(line) : otherwise(types[0], types[1]);
}

const SPELLINGS: Record<string, string> = {
  atan2: 'atan',
  normalise: 'normalize',
  lerp: 'mix',
  frac: 'fract',
  fabs: 'abs',
};

const WORDINGS: [RegExp, Wording][] = [
  [
    /no operation '(.+?)' exists that takes a left-hand operand of type '(.+?)' and a right operand of type '(.+?)'/,
    ([sign, left, right], line) =>
      sign === '^'
        ? t('In GLSL, ^ is not a power. Use pow(x, y).')
        : mixed(left, right, line, (first, second) =>
            t('You cannot use {sign} between a {first} and a {second}.', { sign, first, second }),
          ),
  ],
  [
    /cannot convert from '(.+?)' to '(.+?)'/,
    ([from, to], line) =>
      mixed(from, to, line, (found, wanted) => t('This gives a {found}, but a {wanted} is needed.', { found, wanted })),
  ],
  [
    /'(\w+)' : undeclared identifier/,
    ([name]) =>
      t('{name} is not known. Check its spelling and its capitals. A new variable needs a type, such as float.', {
        name,
      }),
  ],
  [
    /'(\w+)' : no matching overloaded function/,
    ([name], line) =>
      Object.hasOwn(SPELLINGS, name)
        ? t('In GLSL, {name} is written {spelling}.', { name, spelling: SPELLINGS[name] })
        : /[(,]\s*-?\d+\s*[,)]/.test(line)
          ? pointNeeded(line)
          : t('There is no function {name} for these arguments. Check its spelling, and their number and types.', {
              name,
            }),
  ],
  [
    /function return is not matching type/,
    (_, line) =>
      /return\s+-?\d+\s*;/.test(line) ? pointNeeded(line) : t('What is returned here is not of the function’s type.'),
  ],
  [/dimension mismatch/, () => t('The two sides have different numbers of components, such as a float and a vec3.')],
  [/does not return a value/, () => t('The function needs a return statement.')],
  [
    /'(\w+)' : (?:vector field selection out of range|illegal vector field)/,
    ([field]) => t('This vector has no component .{field}.', { field }),
  ],
  [
    /not enough data provided|too many arguments/,
    () => t('The number of components in the brackets does not fit the type.'),
  ],
  [/'(\w+)' : redefinition/, ([name]) => t('{name} is declared twice. Leave its type out the second time.', { name })],
  [
    /'(.*?)' : syntax error/,
    ([word]) =>
      word
        ? t('"{word}" cannot come here. Look just before it for a missing ; or bracket.', { word })
        : t('The text ends too soon. Look just before it for a missing ; or bracket.'),
  ],
];

export function inPlainWords(message: string, line: string): string {
  for (const [pattern, wording] of WORDINGS) {
    const found = pattern.exec(message);
    if (found) return wording(found.slice(1), line);
  }
  return t('The compiler says: {message}', { message });
}
