// Says what a compiler's message means, for a student who is new to GLSL.

type Wording = (found: string[], line: string) => string;

/** From `in highp 3-component vector of float` to `vec3`. */
function nameOf(type: string): string {
  const [, size, kind] = /(\d)(?:X\d|-component) (vec|mat)/.exec(type) ?? [];
  return size ? kind + size : (type.split(' ').pop() as string);
}

/** Names the first whole number of the line that is not an index. */
function pointNeeded(line: string): string {
  const [whole] = /(?<![\w.[])\d+(?![\w.\]])/.exec(line.replace(/vec\d\([^()]*\)/g, '')) ?? [];
  return `GLSL does not mix an int with a float. ${whole ? `Write ${whole}.0 in place of ${whole}.` : 'Turn the int into a float with float(…).'}`;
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
        ? 'In GLSL, ^ is not a power. Use pow(x, y).'
        : mixed(left, right, line, (a, b) => `You cannot use ${sign} between a ${a} and a ${b}.`),
  ],
  [
    /cannot convert from '(.+?)' to '(.+?)'/,
    ([from, to], line) => mixed(from, to, line, (a, b) => `This gives a ${a}, but a ${b} is needed.`),
  ],
  [
    /'(\w+)' : undeclared identifier/,
    ([name]) =>
      `${name} is not known. Check its spelling and its capitals. A new variable needs a type, such as float.`,
  ],
  [
    /'(\w+)' : no matching overloaded function/,
    ([name], line) =>
      Object.hasOwn(SPELLINGS, name)
        ? `In GLSL, ${name} is written ${SPELLINGS[name]}.`
        : /[(,]\s*-?\d+\s*[,)]/.test(line)
          ? pointNeeded(line)
          : `There is no function ${name} for these arguments. Check its spelling, and their number and types.`,
  ],
  [
    /function return is not matching type/,
    (_, line) =>
      /return\s+-?\d+\s*;/.test(line) ? pointNeeded(line) : 'What is returned here is not of the function’s type.',
  ],
  [/dimension mismatch/, () => 'The two sides have different numbers of components, such as a float and a vec3.'],
  [/does not return a value/, () => 'The function needs a return statement.'],
  [
    /'(\w+)' : (?:vector field selection out of range|illegal vector field)/,
    ([field]) => `This vector has no component .${field}.`,
  ],
  [
    /not enough data provided|too many arguments/,
    () => 'The number of components in the brackets does not fit the type.',
  ],
  [/'(\w+)' : redefinition/, ([name]) => `${name} is declared twice. Leave its type out the second time.`],
  [
    /'(.*?)' : syntax error/,
    ([word]) =>
      `${word ? `"${word}" cannot come here` : 'The text ends too soon'}. Look just before it for a missing ; or bracket.`,
  ],
];

export function inPlainWords(message: string, line: string): string {
  for (const [pattern, wording] of WORDINGS) {
    const found = pattern.exec(message);
    if (found) return wording(found.slice(1), line);
  }
  return `The compiler says: ${message}`;
}
