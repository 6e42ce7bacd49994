// Makes a variant of a shader that gives one of its values in place of its colour.
import { times } from '../../optics/scalar';
import type { Glsl, ShaderEdits } from '../../render/glsl';
import { remembered } from '../../render/memo';
import type { Shader } from '../../render/pass';
import { boundedSourcesOf } from '../../render/shader-source';
import bytes from './bytes.glsl';
import noting from './noting.glsl';
import { afterEachChange, aroundEachResult, codeOf, inserted, watchesIn, type Insertion, type Watch } from './sites';

/** A value that the variant can give. Its number is its index in `Instrumented.sites`. */
export interface Site {
  name: string;
  inVertex: boolean;
  watch?: Watch;
}

export interface Instrumented {
  shader: Shader;
  sites: Site[];
}

/** Every variant has these: the fragment's depth, what the shader put out, and the weight of the vertex asked for. */
const BUILT_IN = ['depth', 'colour', 'weight'].map((name) => ({ name, inVertex: name === 'weight' }));

/** `watched` for each type. A shape is ten times the columns, plus the rows. */
const OVERLOADS = times(4, (i) => i + 1)
  .flatMap((rows) => {
    const padded = `mat4(vec4(x${', 0'.repeat(4 - rows)}), vec4(0), vec4(0), vec4(0))`;
    const vectors =
      rows > 1 ? ['', 'i', 'u', 'b'].map((kind) => `${kind}vec${rows}`) : ['float', 'int', 'uint', 'bool'];
    return [
      ...vectors.map((type) => [type, padded, 10 + rows]),
      ...(rows > 1 ? [2, 3, 4].map((columns) => [`mat${columns}x${rows}`, 'mat4(x)', 10 * columns + rows]) : []),
    ];
  })
  .map(
    ([type, matrix, shape]) =>
      `${type} watched(int site, ${type} x) { watchNote(site, ${matrix}, ${shape}); return x; }`,
  )
  .join('\n');

/** How the two stages end. The fragment shader's is given the name of its output. */
export interface Ending {
  vertex: string;
  fragment(output: string): string;
}

// Only the wanted vertex hands on its value. Dividing by its weight undoes the interpolation.
const READING: Ending = {
  vertex: `watched(2, 1.0);
    bool isWanted = watchWanted.w < 0.0 || gl_VertexID == int(watchWanted.w);
    watchedInVertex = isWanted ? vec4(watchAnswer(), 1, watchTurns, 0) : vec4(0);`,
  fragment: (output) => `watched(0, gl_FragCoord.z);
    watched(1, ${output});
    bool isWeight = watchWanted.x == 2.0 && watchWanted.z == 0.0;
    float ofVertex = isWeight ? watchedInVertex.y : watchedInVertex.x / watchedInVertex.y;
    ${output} = bytesOf(isWeight || watchedInVertex.z != 0.0 ? ofVertex : watchAnswer());`,
};

const files = new Map<string, Glsl>();

/** A file's path stands for its text, so each text gets a path of its own. */
const fileOf = (text: string): Glsl =>
  remembered(files, text, () => ({ path: `inspected/${files.size}.glsl`, text, includes: {} }));

/** `typed` are the sites where a typed direction replaces the shader's own. */
export function instrumented(
  shader: Shader,
  edits: ShaderEdits,
  wanted: Site[],
  typed: string[] = [],
  ending = READING,
): Instrumented {
  const sites: Site[] = [...BUILT_IN];
  const [vertex, fragment] = boundedSourcesOf(shader, edits).sources.map((source, stage) => {
    const inVertex = stage === 0;
    const code = codeOf(source.text);
    const replacing = (inVertex ? [] : typed).flatMap((name) =>
      afterEachChange(code, name, (value) => ` if (watchTyped.w == 1.0) ${value} = watchTyped.xyz;`),
    );
    const noted = wanted.flatMap(({ name, inVertex: isThere }) => {
      if (isThere !== inVertex || sites.some((site) => site.name === name && site.inVertex === inVertex)) return [];
      const opening = `watched(${sites.length}, `;
      const found = name.endsWith('()')
        ? aroundEachResult(code, name.slice(0, -2), opening)
        : afterEachChange(code, name, (value) => ` ${opening}${value});`);
      if (found.length) sites.push({ name, inVertex });
      return found;
    });
    const watching = watchesIn(source).flatMap((watch): Insertion[] => [
      [watch.at + 'watch'.length, 'ed'],
      [watch.open, `${sites.push({ name: `watch(${watch.label})`, inVertex, watch }) - 1}, `],
    ]);
    const text = inserted(source.text, [...replacing, ...noted, ...watching]);
    // The header is put back when it is compiled.
    const body = text
      .slice(text.indexOf('\n', text.indexOf('#define watch')))
      .replace(/\bmain\b/g, 'watchedMain')
      .replace(/\bgl_FragCoord\b/g, '(gl_FragCoord + watchShift)');
    const output = /^\s*out\s+vec4\s+(\w+)/m.exec(code)?.[1] ?? 'colour';
    const end = `${inVertex ? 'out' : 'in'} vec4 watchedInVertex;
      void main() {
        watchedMain();
        ${inVertex ? ending.vertex : ending.fragment(output)}
      }`;
    return fileOf([noting.text, bytes.text, OVERLOADS, body, end].join('\n'));
  });
  return { shader: { vertex, fragment, defines: shader.defines, isDerived: true }, sites };
}
