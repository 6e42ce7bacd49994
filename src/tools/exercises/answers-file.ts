// How answers lie in local storage, and in the file that a student hands in.
import type { Items } from '../../browser/stored-items';
import { t } from '../../language/t';
import type { Answer } from '../../level/exercise';

export const ANSWERS_FORMAT = 'lustro-answers';
export const MAX_FILE_BYTES = 2 ** 20;
const VERSION = 1;

export interface Work {
  answer: Answer;
  sawSolution?: boolean;
  /** For the student's own list. A file does not hold it, and one that does is not believed. */
  passed?: boolean;
}

export interface HandIn {
  name: string;
  answers: Items<Work>;
}

const isWork = (work: unknown): boolean =>
  typeof (work as Work)?.answer === 'string' || Array.isArray((work as Work)?.answer);

function answersIn({ version, answers }: Record<string, unknown>): Items<Work> {
  if (version !== VERSION)
    throw new Error(
      t('it is in version {version}, and this Lustro reads version {known}', { version: `${version}`, known: VERSION }),
    );
  if (typeof answers !== 'object' || !answers || Array.isArray(answers) || !Object.values(answers).every(isWork))
    throw new Error(t('its answers are damaged'));
  return answers as Items<Work>;
}

export const STORED_ANSWERS = {
  parse: (text: string): Items<Work> => answersIn(JSON.parse(text)),
  print: (answers: Items<Work>): string => JSON.stringify({ version: VERSION, answers }),
  isItem: isWork,
};

export function formatHandIn({ name, answers }: HandIn): string {
  const handed = Object.entries(answers).map(([id, { answer, sawSolution }]) => [id, { answer, sawSolution }]);
  return JSON.stringify(
    { format: ANSWERS_FORMAT, version: VERSION, name, answers: Object.fromEntries(handed) },
    null,
    2,
  );
}

/** `file` is parsed JSON. */
export function handInOf(file: Record<string, unknown> | null): HandIn {
  if (file?.format !== ANSWERS_FORMAT) throw new Error(t('it is not a file of Lustro’s answers'));
  return { name: typeof file.name === 'string' ? file.name.trim().slice(0, 200) : '', answers: answersIn(file) };
}
