// Reads a fragment's values back from the shader that drew it, one float to a cell.
// A float is packed into four bytes, which needs no float target. Each cell is interpolated by itself, so cells may
// differ in the last bit.
import type { Source } from '../../level/working';
import { times } from '../../optics/scalar';
import type { Vec3, Vec4 } from '../../optics/vec3';
import type { Gpu } from '../../render/gpu';
import type { Draw, Pass } from '../../render/pass';
import type { Cells } from './cells';
import type { Instrumented } from './instrument';

/** A number, a vector, or a matrix column by column. */
export type Numbers = number | number[];

/** What is asked of one site, by its number. */
export interface Question extends Pick<Source, 'turns' | 'atCorners'> {
  site: number;
}

/** One value for each turn or corner that was asked for, and how many turns there were in all. */
export interface Answer {
  values: Numbers[];
  turns: number;
  columns: number;
}

/** The search for the pixel's triangle divides the mesh into this many parts at a time. */
const PARTS = 64;
const TURNS = 16;
const SHAPE = 17;

/** An answer to each question, and none where the shader did not get to the site at this pixel. */
export async function answersOf(
  gpu: Gpu,
  cells: Cells,
  [pass, draw]: [Pass, Draw],
  { shader }: Instrumented,
  questions: Question[],
  typed?: Vec3,
): Promise<(Answer | undefined)[]> {
  const watchTyped = typed ? [...typed, 1] : [0, 0, 0, 0];
  function read(asked: [wanted: Vec4, range: Draw['range']][]): Promise<(number | undefined)[]> {
    const draws = asked.map(([watchWanted, range]) => ({
      ...{ mesh: draw.mesh, shader, range },
      uniforms: { ...draw.uniforms, watchWanted, watchTyped },
    }));
    gpu.runner.run([cells.clearing, cells.pass({ ...pass, edits: undefined }, draws)]);
    return cells.read();
  }

  // 1. Find the triangle, so that each of the many draws below has only that one. With no depth written, the last shows.
  let [start, count] = draw.range ?? [0, draw.mesh.indices.length];
  while (count > 3) {
    const part = 3 * Math.ceil(count / 3 / PARTS);
    const ranges = times(Math.ceil(count / part), (i): [number, number] => [
      start + i * part,
      Math.min(part, count - i * part),
    ]);
    const depths = (await read(ranges.map((range) => [[0, -1, 0, -1], range]))).map((depth) => depth ?? Infinity);
    const nearest = (pass.depth ?? 'test') === 'test' ? Math.min(...depths) : depths.findLast(Number.isFinite);
    if (!Number.isFinite(nearest)) return [];
    [start, count] = ranges[depths.lastIndexOf(nearest as number)];
  }
  const ask = (wanted: Vec4[]): Promise<(number | undefined)[]> => read(wanted.map((each) => [each, [start, 3]]));

  // 2. Learn which sites the shader gets to, how often, and what they hold.
  const sizes = await ask(questions.flatMap(({ site }) => [TURNS, SHAPE].map((what): Vec4 => [site, -1, what, -1])));
  const plans = questions.map(({ site, turns: which, atCorners }, i) => {
    const [turns, shape] = sizes.slice(2 * i, 2 * i + 2).map((x) => Math.round(x ?? 0));
    const columns = Math.floor(shape / 10);
    const components = times(columns, (column) => times(shape % 10, (row) => 4 * column + row)).flat();
    const chosen =
      typeof which === 'number' ? times(Math.min(which, turns), (turn) => turn) : [which === 'last' ? -1 : 0];
    const vertices = atCorners ? [...draw.mesh.indices.subarray(start, start + 3)] : [-1];
    const wanted = vertices.flatMap((vertex) =>
      chosen.map((turn) => components.map((x): Vec4 => [site, turn, x, vertex])),
    );
    return { turns, columns, wanted };
  });

  // 3. Read them.
  const numbers = (await ask(plans.flatMap(({ wanted }) => wanted.flat()))).map((x) => x ?? NaN);
  return plans.map(({ turns, columns, wanted }) => {
    const values = wanted.map(({ length }) => numbers.splice(0, length)).map((all) => (all.length > 1 ? all : all[0]));
    return turns ? { values, turns, columns } : undefined;
  });
}
