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

/** The paths of the files that a shader is made of. */
export const pathsIn = (shader: Shader, edits?: ShaderEdits): string[] => [
  ...new Set(sourcesOf(shader, edits).flatMap(({ files }) => files.map(({ path }) => path))),
];
