import { t } from '../language/t';
import type { Exercise } from '../level/exercise';
import type { Level } from '../level/level';
import { markFunction } from './mark-function';
import { markPasses } from './mark-passes';
import { refused, type Verdict } from './verdict';

/** Level by level. */
export const exercisesOf = async (levels: Level[]): Promise<Exercise[]> =>
  (await Promise.all(levels.map((level) => level.exercises()))).flat();

export async function mark(exercise: Exercise, answer: unknown): Promise<Verdict> {
  if (exercise.kind === 'passes') return markPasses(exercise, answer);
  return typeof answer === 'string'
    ? markFunction(exercise, answer)
    : refused(t('The answer must be GLSL text, like the starter.'));
}
