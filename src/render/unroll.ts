// SwiftShader unrolls no loop, and is slow to index a uniform by a variable. A GPU's compiler needs none of this.
import type { Defines } from './pass';

const ONE_LINE_LOOP =
  /for \(int (\w+) = (\d+); \1 < (?:LIGHTS|rolled\((?:LIGHTS|(\d))\)); \1\+\+\) (\w+ \+= [^;{}\n]+;)/g;

/** Writes out each one-line sum over the lights or the bones, on the same line, so that the compiler's line numbers stay right. */
export const unrollSums = (source: string, { LIGHTS: lights }: Defines = {}): string =>
  source.replace(ONE_LINE_LOOP, (loop, counter: string, first: string, end: string | undefined, statement: string) => {
    const count = Number(end ?? lights);
    if (!count) return loop;
    let unrolled = '';
    for (let i = Number(first); i < count; i++) unrolled += `{ const int ${counter} = ${i}; ${statement} }`;
    return `{${unrolled}}`;
  });
