// Puts an answer into the level's picture.
import type { Answer, Exercise, FunctionExercise } from '../level/exercise';
import type { Step } from '../level/pass-steps';
import type { ShaderEdits } from '../render/glsl';
import type { Pass } from '../render/pass';
import { compiledText, ownName, signatureOf } from './answer-text';

/** The probe gives the function's arguments and its result under their names, with this before them. */
export const OF_THE_CALL = 'called_';

/** The file with the answer after its includes, and a call to that in the place of its own formula. */
function pluggedText(exercise: FunctionExercise, answer: string): string {
  const { file, from, to, before = '' } = exercise.plug;
  const { result, name, parameters } = signatureOf(exercise);
  const names = parameters.map((each) => OF_THE_CALL + each.name);
  const call = `${result} answer(${parameters.map(({ type }, i) => `${type} ${names[i]}`).join()}) {
    ${result} ${OF_THE_CALL}result = ${ownName(name)}(${names.map((each) => `watch(${each})`).join()});
    return watch(${OF_THE_CALL}result);
  }`;
  const text = file.text.replace(from, to);
  if (text === file.text) throw new Error(`The exercise "${exercise.id}" does not fit ${file.path}.`);
  const [head] = /^[^]*^#include.*\n/m.exec(text) ?? [''];
  return [head + before, compiledText(answer), call, text.slice(head.length)].join('\n');
}

export const plugged = (
  exercise: Exercise,
  answer: Answer,
): { edits: ShaderEdits; arrange?(passes: Pass[]): Pass[] } =>
  exercise.kind === 'function'
    ? { edits: { [exercise.plug.file.path]: pluggedText(exercise, answer as string) } }
    : { edits: {}, arrange: (passes) => exercise.arrange(passes, answer as Step[]) };
