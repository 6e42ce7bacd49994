import { loopLimitOf, withCountedLoops, withLoopCounter, type Loop } from './bounded-loops';
import { assemble, type ShaderEdits, type Source } from './glsl';
import type { Shader } from './pass';

export const defineLines = ({ defines = {} }: Shader): string[] =>
  Object.keys(defines)
    .filter((name) => defines[name] !== false)
    .map((name) => `#define ${name}${defines[name] === true ? '' : ` ${defines[name]}`}`);

export const shaderKey = (shader: Shader): string =>
  [shader.vertex.path, shader.fragment.path, shader.prelude?.path, ...defineLines(shader)].join();

export const sourcesOf = ({ vertex, fragment, prelude }: Shader, edits?: ShaderEdits): [Source, Source] => [
  assemble([vertex], edits),
  assemble(prelude ? [prelude, fragment] : [fragment], edits),
];

/** The sources as they are compiled: where an edit in them has loops, those are bounded. */
export function boundedSourcesOf(shader: Shader, edits: ShaderEdits): { sources: Source[]; loops: Loop[] } {
  const paths = Object.keys(edits).length ? pathsIn(shader, edits) : [];
  const counted = withCountedLoops(Object.fromEntries(Object.entries(edits).filter(([path]) => paths.includes(path))));
  const sources = sourcesOf(shader, counted.edits);
  if (!counted.loops.length) return { sources, loops: [] };
  const texts = withLoopCounter(
    sources.map(({ text }) => text),
    loopLimitOf(shader),
  );
  return { sources: sources.map((source, i) => ({ ...source, text: texts[i] })), loops: counted.loops };
}

/** The paths of the files that a shader is made of. */
export const pathsIn = (shader: Shader, edits?: ShaderEdits): string[] => [
  ...new Set(sourcesOf(shader, edits).flatMap(({ files }) => files.map(({ path }) => path))),
];
