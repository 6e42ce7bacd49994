// Marks a function by its numbers: against the solution's, and then against each known mistake's.
// A mistake is named only if all the random results agree with one of its versions.
import { t } from '../language/t';
import { functionOf, type FunctionExercise, type Inputs } from '../level/exercise';
import { digits } from '../level/numbers';
import { seededRandom } from '../optics/random';
import { times } from '../optics/scalar';
import type { Problem } from '../render/compile-check';
import { remembered } from '../render/memo';
import { asWritten, compiledText, lineAt, ownName, signatureOf, withoutComments } from './answer-text';
import { ANSWER, LOOP_LIMIT, run } from './bench';
import { inPlainWords } from './plain-words';
import { mistaken, refused, RIGHT, type Verdict } from './verdict';

export const MAX_CHARACTERS = 20_000;
export const TOO_LONG = t('An answer can have at most {count, number} characters.', { count: MAX_CHARACTERS });
const RANDOM_CASES = 400;
/** A GPU's `pow`, `atan` and `acos` may be off by some ten-thousandths. */
const TOLERANCE = 0.002;

const casesOf = (exercise: FunctionExercise): Inputs[] => {
  const random = seededRandom(1);
  return [...exercise.examples, ...times(RANDOM_CASES, () => exercise.randomCase(random))];
};

const known = new Map<string, Promise<number[][]>>();

/** The results of one of the exercise's own bodies, on this GPU. */
function resultsOf(exercise: FunctionExercise, body: string): Promise<number[][]> {
  const text = functionOf(exercise, body);
  const found = async (): Promise<number[][]> => {
    const outcome = await run(exercise, compiledText(text), casesOf(exercise));
    if ('results' in outcome) return outcome.results;
    throw new Error(`The exercise "${exercise.id}" has a body that does not run: ${JSON.stringify(outcome)}`);
  };
  return remembered(known, text, () => found().catch((error) => (known.delete(text), Promise.reject(error))));
}

/** The first case in which two lists of results differ, or −1. */
function firstDifference(
  { compared = (result) => result }: FunctionExercise,
  cases: Inputs[],
  own: number[][],
  other: number[][],
): number {
  const agree = (a: number, b: number): boolean =>
    Object.is(a, b) || Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.min(Math.abs(b), 1e3));
  return cases.findIndex((inputs, i) => {
    const [a, b] = [own[i], other[i]].map((result) => compared(result, inputs));
    return !a.every((x, k) => agree(x, b[k]));
  });
}

function written(value: number | number[]): string {
  const numbers = [value].flat().map((x) => digits(x));
  if (numbers.length === 16) {
    const columns = times(4, (i) => `(${numbers.slice(4 * i, 4 * i + 4).join(', ')})`).join('\n');
    return t('the columns\n{columns}', { columns });
  }
  return numbers.length > 1 ? `(${numbers.join(', ')})` : numbers[0];
}

const refusedAt = (line: number, message: string): Verdict =>
  refused(t('Line {line}: {message}', { line, message }), line);

function ofProblems(exercise: FunctionExercise, text: string, problems: Problem[]): Verdict {
  const code = withoutComments(text);
  const lines = asWritten(code).split('\n');
  const unclosed = code.split('{').length - code.split('}').length;
  const { path, line = 1, message } = problems[0];
  if (unclosed > 0) return refused(t('A { has no } to close it.'), lines.length);
  if (path === ANSWER) return refusedAt(line, inPlainWords(asWritten(message), lines[line - 1] ?? ''));
  if (!path || /syntax error|comment/.test(message))
    return refused(inPlainWords(asWritten(message).replace(/^'.*?' : syntax/, "'' : syntax"), ''), lines.length);
  const at = code.indexOf(ownName(signatureOf(exercise).name));
  return refused(
    t('The function must be {signature}. You may rename its parameters, but its name and types must stay.', {
      signature: exercise.signature,
    }),
    lineAt(code, Math.max(at, 0)),
  );
}

export async function markFunction(exercise: FunctionExercise, answer: string): Promise<Verdict> {
  if (answer.length > MAX_CHARACTERS) return refused(TOO_LONG);
  const text = compiledText(answer);
  for (const name of exercise.forbidden ?? []) {
    const at = withoutComments(text).search(new RegExp(`\\b${name}\\b`));
    if (at >= 0)
      return refusedAt(
        lineAt(text, at),
        t('The built-in {name} is not allowed here. The task is to write it yourself.', { name }),
      );
  }
  const cases = casesOf(exercise);
  const outcome = await run(exercise, text, cases);
  if ('problems' in outcome) return ofProblems(exercise, text, outcome.problems);
  if ('endlessLine' in outcome)
    return refusedAt(
      outcome.endlessLine,
      t('This loop does not end. It was stopped after {count, number} turns.', { count: LOOP_LIMIT }),
    );

  const { results } = outcome;
  const wanted = await resultsOf(exercise, exercise.solution);
  const failing = firstDifference(exercise, cases, results, wanted);
  if (failing < 0) return RIGHT;
  // At the examples' ties and poles, two ways of writing one mistake can differ.
  const random = <T>(all: T[]): T[] => all.slice(exercise.examples.length);
  for (const [id, mistake] of Object.entries(exercise.mistakes))
    for (const body of mistake.bodies)
      if (firstDifference(exercise, random(cases), random(results), random(await resultsOf(exercise, body))) < 0)
        return mistaken(id, mistake);

  const inputs = signatureOf(exercise).parameters.map(({ name }, i) => `${name} = ${written(cases[failing][i])}`);
  const difference = t('For {inputs}, the result should be {wanted}. Yours is {found}.', {
    inputs: inputs.join(', '),
    wanted: written(wanted[failing]),
    found: written(results[failing]),
  });
  const cause = t(
    'NaN or ∞ comes from dividing by 0, from normalising a zero vector, or from sqrt, pow or acos outside their range.',
  );
  return { passed: false, message: results[failing].every(Number.isFinite) ? difference : `${difference} ${cause}` };
}
