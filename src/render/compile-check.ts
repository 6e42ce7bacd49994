import { t } from '../language/t';
import type { ShaderEdits, Source } from './glsl';
import type { Shader } from './pass';
import { boundedSourcesOf, defineLines, sourcesOf } from './shader-source';

export interface Problem {
  /** Left out for a problem that is in no one place, such as a failure to link. */
  path?: string;
  line?: number;
  message: string;
}

export const problemText = ({ path, line, message }: Problem): string =>
  path ? t('{file}, line {line}: {message}', { file: path, line: `${line}`, message }) : message;

/** Drivers write `ERROR: file:line: message`, with the numbers that `#line` gave them. */
export function problemsIn(log: string, { files }: Source): Problem[] {
  const problems = [...log.matchAll(/^ERROR: (\d+):(\d+): (.*)$/gm)].map(([, file, line, message]) => ({
    path: files[Number(file)]?.path,
    line: Number(line),
    message,
  }));
  return problems.length ? problems : [{ message: log.replaceAll('\0', '').trim() }];
}

function problemsOf(gl: WebGL2RenderingContext, shader: Shader, sources: Source[]): Problem[] {
  const program = gl.createProgram();
  const problems = sources.flatMap((source, i) => {
    const stage = gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER) as WebGLShader;
    const [version, ...rest] = source.text.split('\n');
    gl.shaderSource(stage, [version, ...defineLines(shader), ...rest].join('\n'));
    gl.compileShader(stage);
    gl.attachShader(program, stage);
    const found = gl.getShaderParameter(stage, gl.COMPILE_STATUS)
      ? []
      : problemsIn(gl.getShaderInfoLog(stage) ?? '', source);
    gl.deleteShader(stage);
    return found;
  });
  if (!problems.length) {
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS))
      problems.push({ message: gl.getProgramInfoLog(program)?.trim() ?? t('It does not link.') });
  }
  gl.deleteProgram(program);
  return problems;
}

/** Why a shader has failed, from compiling it again on the side. That blocks, but a failure comes before the slow part. */
export function compileProblems(gl: WebGL2RenderingContext, shader: Shader, edits: ShaderEdits): Problem[] {
  const { sources, loops } = boundedSourcesOf(shader, edits);
  const problems = problemsOf(gl, shader, sources);
  // The messages are clearer about the text as it was typed.
  const asTyped = problems.length && loops.length ? problemsOf(gl, shader, sourcesOf(shader, edits)) : [];
  return asTyped.length ? asTyped : problems;
}
