import { answerOf, type Answer } from '../level/exercise';
import type { Level } from '../level/level';
import { exercisesOf, mark } from '../marking/mark';
import type { Verdict } from '../marking/verdict';
import { quote } from '../state/change';

export const listed = async (
  levels: Level[],
): Promise<{ id: string; level: string; title: string; starter: Answer }[]> =>
  (await exercisesOf(levels)).map((each) => ({
    id: each.id,
    level: each.level,
    title: each.title,
    starter: answerOf(each, 'starter'),
  }));

export async function marked(levels: Level[], id: string, answer: Answer): Promise<Omit<Verdict, 'line'>> {
  const all = await exercisesOf(levels);
  const exercise = all.find((each) => each.id === id);
  if (!exercise)
    throw new Error(`There is no exercise ${quote(id)}. The exercises are ${all.map((each) => each.id).join(', ')}.`);
  const { passed, mistake, message } = await mark(exercise, answer);
  return { passed, ...(mistake && { mistake }), message };
}
