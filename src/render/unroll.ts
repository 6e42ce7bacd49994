// SwiftShader unrolls no loop, and is slow to index a uniform by a variable. A GPU's compiler needs none of this.
import type { Defines } from './pass';

const ONE_LINE_LOOP = /for \(int (\w+) = (\d+); \1 < (?:LIGHTS|rolled\(LIGHTS\)); \1\+\+\) (\w+ \+= [^;{}\n]+;)/g;

/** Writes out each one-line sum over the lights, on the same line, so that the compiler's line numbers stay right. */
export function unrollLightLoops(source: string, { LIGHTS: lights }: Defines = {}): string {
  if (typeof lights !== 'number') return source;
  return source.replace(ONE_LINE_LOOP, (_loop, counter: string, first: string, statement: string) => {
    let unrolled = '';
    for (let i = Number(first); i < lights; i++) unrolled += `{ const int ${counter} = ${i}; ${statement} }`;
    return `{${unrolled}}`;
  });
}
