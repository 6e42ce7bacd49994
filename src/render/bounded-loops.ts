// A loop that never ends would hang the GPU, so the loops of an edited shader count their turns.
import { t } from '../language/t';
import type { ShaderEdits } from './glsl';
import type { Shader } from './pass';

/** All the loops of one pixel or vertex together take no more turns than this, unless the shader defines its own. */
const LOOP_LIMIT = 20_000;

/** Set to 1, it has a shader draw the number of the loop that ran out in place of its colour, and nothing if none did. */
export const REPORTS_LOOPS = 'boundedReport';

export interface Loop {
  path: string;
  line: number;
}

export const loopLimitOf = ({ defines }: Shader): number => Number(defines?.LOOP_LIMIT ?? LOOP_LIMIT);

export const endlessProblem = (shader: Shader, loop: Loop): Loop & { message: string } => ({
  ...loop,
  message: t('This loop has not ended after {count, number} turns', { count: loopLimitOf(shader) }),
});

/** Where the condition of the loop whose bracket opens at `open` starts and ends. */
function conditionOf(code: string, open: number, isFor: boolean): [number, number] | undefined {
  const marks = [open];
  for (let i = open, depth = 0; i < code.length; i++) {
    depth += Number(code[i] === '(') - Number(code[i] === ')');
    if (!depth || (depth === 1 && code[i] === ';')) marks.push(i);
    if (!depth) break;
  }
  const [from, to] = marks.slice(Number(isFor));
  return to === undefined ? undefined : [from + 1, to];
}

/** The edits with each loop's condition passed through `boundedGoesOn`, on the same lines. `loops` are numbered from 1. */
export function withCountedLoops(edits: ShaderEdits): { edits: ShaderEdits; loops: Loop[] } {
  const loops: Loop[] = [];
  const counted = Object.entries(edits).map(([path, text]) => {
    const code = text.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.replace(/./g, ' '));
    let done = '';
    let at = 0;
    for (const { 0: opening, 1: keyword, index } of code.matchAll(/\b(for|while)\s*\(/g)) {
      const [from, to] = conditionOf(code, index + opening.length - 1, keyword === 'for') ?? [];
      if (from === undefined) continue;
      const number = loops.push({ path, line: code.slice(0, index).split('\n').length });
      const condition = code.slice(from, to).trim() ? text.slice(from, to) : `true${text.slice(from, to)}`;
      done += `${text.slice(at, from)}boundedGoesOn((${condition}), ${number})`;
      at = to as number;
    }
    return [path, done + text.slice(at)];
  });
  return { edits: Object.fromEntries(counted), loops };
}

const counter = (limit: number): string => `
uniform int ${REPORTS_LOOPS};
int boundedTurns = 0, boundedBlamed = 0;
uint boundedEnded = 0u;
bool boundedHasEnded(int loop) { return (boundedEnded & 1u << (loop & 31)) != 0u; }
bool boundedGoesOn(bool condition, int loop) {
  if (!condition) boundedEnded |= 1u << (loop & 31);
  if (!condition || ++boundedTurns <= ${limit}) return condition;
  // A loop that has ended before is innocent, if one around it never has.
  if (boundedBlamed == 0 || boundedHasEnded(boundedBlamed) && !boundedHasEnded(loop)) boundedBlamed = loop;
  return false;
}
#define main boundedMain
`;

// A vertex that ran out may lie anywhere, so it is moved to a corner of a triangle that covers the target.
const VERTEX_END = `
#undef main
out float boundedOfVertex;
void main() {
  boundedMain();
  boundedOfVertex = float(boundedBlamed);
  if (${REPORTS_LOOPS} == 1 && boundedBlamed > 0)
    gl_Position = vec4(gl_VertexID % 3 == 0 ? 3.0 : -1.0, gl_VertexID % 3 == 1 ? 3.0 : -1.0, 0.0, 1.0);
}`;

const fragmentEnd = (output: string): string => `
#undef main
in float boundedOfVertex;
void main() {
  boundedMain();
  // Where the corners of a triangle disagree, the number is not whole, and names no loop.
  bool isWhole = abs(boundedOfVertex - round(boundedOfVertex)) < 1e-3;
  int loop = boundedBlamed > 0 ? boundedBlamed : isWhole ? int(round(boundedOfVertex)) : 0;
  if (${REPORTS_LOOPS} == 1) ${output} = loop > 0 ? vec4(loop % 256, loop / 256, 0, 255) / 255.0 : vec4(0.0);
}`;

/** Gives the assembled text of each stage the counter, and a `main` that can report. */
export function withLoopCounter([vertex, fragment]: string[], limit: number): string[] {
  const output = /^\s*out\s+vec4\s+(\w+)/m.exec(fragment)?.[1] ?? 'vec4 unused';
  const counting = (text: string): string => text.replace('#line', `${counter(limit)}#line`);
  return [counting(vertex) + VERTEX_END, counting(fragment) + fragmentEnd(output)];
}

/** The number of a loop that ran out, from the RGBA bytes that a reporting shader drew. */
export function reportedLoop(bytes: Uint8Array): number | undefined {
  const at = bytes.findIndex((value, i) => i % 4 === 3 && value === 255);
  return at < 0 ? undefined : bytes[at - 3] + 256 * bytes[at - 2];
}
