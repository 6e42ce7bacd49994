// Runs one GLSL function over a list of inputs. It has a context of its own, so no answer can disturb the picture.
import { t } from '../language/t';
import type { FunctionExercise, Inputs } from '../level/exercise';
import { times } from '../optics/scalar';
import { reportedLoop, REPORTS_LOOPS } from '../render/bounded-loops';
import { problemsIn, type Problem } from '../render/compile-check';
import type { Glsl } from '../render/glsl';
import { boundedSourcesOf, sourcesOf } from '../render/shader-source';
import { ownName, signatureOf } from './answer-text';

export const ANSWER = 'answer';
export const LOOP_LIMIT = 2000;
const COUNTS: Record<string, number> = { float: 1, vec2: 2, vec3: 3, vec4: 4, mat4: 16 };

/** A result for each case, or why there are none. */
export type Run = { results: number[][] } | { problems: Problem[] } | { endlessLine: number };

const fileOf = (path: string, text: string, includes = {}): Glsl => ({ path, text, includes });
const VERTEX = fileOf(
  'vertex',
  'void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }',
);
const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 2));

/** Each row of pixels is a case, and each pixel the four bytes of one number of its result. */
function harnessOf(exercise: FunctionExercise): Glsl {
  const { result, name, parameters } = signatureOf(exercise);
  const given = parameters.map(({ type }, i) => `${type}(texelFetch(benchInputs, ivec2(${i}, gl_FragCoord.y), 0))`);
  const number =
    { float: '', mat4: '[int(gl_FragCoord.x) / 4][int(gl_FragCoord.x) % 4]' }[result] ?? '[int(gl_FragCoord.x)]';
  const text = `${exercise.given ?? ''}
#include "${ANSWER}"
    uniform sampler2D benchInputs;
    out vec4 benchBytes;
    void main() {
      ${result} result = ${ownName(name)}(${given.join()});
      benchBytes = vec4(uvec4(floatBitsToUint(result${number})) >> uvec4(0, 8, 16, 24) & 255u) / 255.0;
    }`;
  return fileOf('harness', text, { [ANSWER]: fileOf(ANSWER, '') });
}

let context: WebGL2RenderingContext | null = null;

function contextNow(): WebGL2RenderingContext {
  if (!context || context.isContextLost())
    context = document.createElement('canvas').getContext('webgl2', { antialias: false, depth: false });
  if (!context) throw new Error(t('The browser gives no WebGL 2 context to mark the answer in.'));
  return context;
}

/** Nothing is left bound between its waits, so several may be under way. */
async function drawn(
  gl: WebGL2RenderingContext,
  program: WebGLProgram,
  cases: Inputs[],
  count: number,
  reportsLoops: boolean,
): Promise<Uint8Array> {
  const [inputs, results] = times(2, () => gl.createTexture());
  const target = gl.createFramebuffer();
  gl.bindTexture(gl.TEXTURE_2D, results);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, count, cases.length);
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, results, 0);
  const floats = cases.flat().flatMap((argument) => times(4, (i) => [argument].flat()[i] ?? 0));
  gl.bindTexture(gl.TEXTURE_2D, inputs);
  gl.texImage2D(
    gl.TEXTURE_2D,
    0,
    gl.RGBA32F,
    cases[0].length,
    cases.length,
    0,
    gl.RGBA,
    gl.FLOAT,
    new Float32Array(floats),
  );
  for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
    gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
  gl.useProgram(program);
  gl.uniform1i(gl.getUniformLocation(program, REPORTS_LOOPS), Number(reportsLoops));
  gl.disable(gl.DITHER);
  gl.viewport(0, 0, count, cases.length);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) await pause();
  const bytes = new Uint8Array(4 * count * cases.length);
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  gl.readPixels(0, 0, count, cases.length, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  gl.deleteSync(fence);
  gl.deleteFramebuffer(target);
  for (const texture of [inputs, results]) gl.deleteTexture(texture);
  return bytes;
}

/** The program, or the log of why there is none. */
async function linked(gl: WebGL2RenderingContext, texts: string[]): Promise<WebGLProgram | string> {
  const program = gl.createProgram();
  const stages = texts.map((text, i) => {
    const stage = gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER) as WebGLShader;
    gl.shaderSource(stage, text);
    gl.compileShader(stage);
    gl.attachShader(program, stage);
    return stage;
  });
  gl.linkProgram(program);
  const parallel = gl.getExtension('KHR_parallel_shader_compile');
  do await pause();
  while (parallel && gl.getProgramParameter(program, parallel.COMPLETION_STATUS_KHR) === false);
  const log = gl.getProgramParameter(program, gl.LINK_STATUS)
    ? undefined
    : gl.getShaderInfoLog(stages[1]) || gl.getProgramInfoLog(program) || '';
  for (const stage of stages) gl.deleteShader(stage);
  if (log !== undefined) gl.deleteProgram(program);
  return log ?? program;
}

/** `text` is an answer as it is compiled. */
export async function run(exercise: FunctionExercise, text: string, cases: Inputs[]): Promise<Run> {
  const gl = contextNow();
  const shader = { vertex: VERTEX, fragment: harnessOf(exercise), defines: { LOOP_LIMIT } };
  const { sources, loops } = boundedSourcesOf(shader, { [ANSWER]: text });
  const program = await linked(
    gl,
    sources.map((source) => source.text),
  );
  const count = COUNTS[signatureOf(exercise).result];
  const outcome = async (): Promise<Run> => {
    if (typeof program === 'string') return { problems: problemsIn(program, sourcesOf(shader)[1]) };
    const endless = loops.length && reportedLoop(await drawn(gl, program, cases, 1, true));
    if (endless) return { endlessLine: loops[endless - 1]?.line ?? 1 };
    const floats = new Float32Array((await drawn(gl, program, cases, count, false)).buffer);
    return { results: cases.map((_, i) => [...floats.subarray(i * count, (i + 1) * count)]) };
  };
  const found = await outcome();
  if (typeof program !== 'string') gl.deleteProgram(program);
  if (gl.isContextLost()) throw new Error(t('The browser took the GPU away while the answer ran.'));
  return found;
}
