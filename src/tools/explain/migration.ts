// Brings edits of format 1 up to today's GLSL files. Format 1 may use names and uniforms that those no longer have.

const MOVED_FILES: Record<string, string> = {
  'src/stepper/quad.frag.glsl': 'src/frame/stepping/quad.frag.glsl',
  'src/stepper/quad.vert.glsl': 'src/frame/stepping/quad.vert.glsl',
};

/** Names by which files, shader stages and passes reach each other, and what each is called now. */
const RENAMED = new Map([
  ['constantShare', 'constantReflectance'],
  ['exitPlace', 'exitInVolume'],
  ['eyePlace', 'eyeInVolume'],
  ['mapPlace', 'mapCoordinate'],
  ['place', 'quadUv'],
  ['placeOnWall', 'wallCoordinate'],
  ['reflectedPlace', 'reflectedCoordinate'],
  ['refractedPlace', 'refractedCoordinate'],
  ['remoteness', 'lightDepth'],
  ['share', 'sampleWeight'],
  ['specularShare', 'specularFraction'],
  ['vertexPlace', 'vertexCoordinate'],
]);

/** A rule with a path is for that file alone. */
const REWRITTEN: [former: RegExp, current: string, path?: string][] = [
  // Both stages must agree on whether a varying is flat, and a whole number no longer arrives exactly.
  [/\bflat (?=(in|out) vec3 vertexFinish;)/g, 'centroid '],
  [/\bflat (?=(in|out) vec4 splat;)/g, ''],
  [/\bint\(vertexFinish\.x\)/g, 'int(round(vertexFinish.x))'],
  [/\bPART\b/g, 'int(round(vertexFinish.x))', 'materials/water/basin.frag.glsl'],
  // No pass sets these uniforms. An edit that reads them in some other way no longer compiles, and is shown as such.
  [
    /^uniform (vec4 thingOptics\[THINGS\]|sampler2D unsettled(?=;\s*uniform float everyPixel)|float everyPixel);.*\n/gm,
    '',
  ],
  [/\bthingOptics\[([^[\]]+)\]/g, 'entry(nodes, 8 * THINGS + $1)'],
  [/\beveryPixel > 0\.0 \|\| texelFetch\(unsettled, ivec2\(gl_FragCoord\.xy\), 0\)\.r > 0\.0/g, 'true'],
];

/** A comment, an include or a word. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|#include.*|\w+/g;

function withCurrentNames(text: string): string {
  const words = new Set(text.match(TOKEN));
  const declares = (pattern: string): boolean => new RegExp(pattern, 'm').test(text);
  /** A variable or an argument that the file has made up, such as a student's `float share`. */
  const isOwn = (name: string): boolean =>
    declares(`\\b(float|int|bool|[ib]?vec\\d|mat\\d)\\s+${name}\\s*[=;,)[]`) &&
    !declares(`^\\s*(in|out|uniform)\\s+\\w+\\s+${name}\\b`);
  return text.replace(TOKEN, (token) => {
    const current = RENAMED.get(token);
    return current && !words.has(current) && !isOwn(token) ? current : token;
  });
}

/** Texts by path, from format 1 to format 2. */
export const fromFormat1 = (texts: Record<string, string>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(texts).map(([path, text]) => [
      Object.hasOwn(MOVED_FILES, path) ? MOVED_FILES[path] : path,
      withCurrentNames(
        REWRITTEN.reduce(
          (each, [former, current, only = path]) => (only === path ? each.replace(former, current) : each),
          text,
        ),
      ),
    ]),
  );
