import { t, tIn } from '../../language/t';
import type { Exercise } from '../../level/exercise';
import { mark } from '../../marking/mark';
import type { Verdict } from '../../marking/verdict';
import { remembered } from '../../render/memo';
import { messageOf } from '../../ui/notices';
import type { Work } from './answers-file';
import { nameOf, type Student } from './handed-in';

export interface Cell {
  student: Student;
  exercise: Exercise;
  work: Work;
  verdict?: Verdict;
}

const OUTCOMES: Record<string, string> = {
  'not marked': t('not marked'),
  right: tIn('answer', 'right'),
  wrong: tIn('answer', 'wrong'),
  'does not run': t('does not run'),
};

/** A key of `OUTCOMES`, or the id of a known mistake. */
function outcomeIdOf({ verdict }: Cell): string {
  if (!verdict) return 'not marked';
  return verdict.passed ? 'right' : (verdict.mistake ?? (verdict.line ? 'does not run' : 'wrong'));
}

/** What became of an answer, in a word. */
export function outcomeOf(cell: Cell): string {
  const id = outcomeIdOf(cell);
  const outcome = OUTCOMES[id] ?? id;
  return cell.verdict && cell.work.sawSolution ? t('{outcome}, saw the solution', { outcome }) : outcome;
}

/** A spreadsheet's formulas may count these, so they are the same in every language. */
const csvOutcomeOf = (cell: Cell): string =>
  outcomeIdOf(cell) + (cell.verdict && cell.work.sawSolution ? ', saw the solution' : '');

/** A spreadsheet takes what starts with one of these signs for a formula, unless an apostrophe comes first. */
const csvField = (text: string): string => `"${text.replace(/^(?=\s*[=+\-@\t\r])/, "'").replaceAll('"', '""')}"`;

/** A class's files, with each answer marked anew. */
export class MarkedClass {
  /** Those that anybody has answered. */
  readonly exercises: Exercise[];
  /** A row for each student, and in it a cell or nothing for each exercise. */
  readonly rows: (Cell | undefined)[][];
  readonly cells: Cell[];
  done = 0;
  isMarking = true;

  constructor(
    readonly students: Student[],
    all: Exercise[],
  ) {
    this.exercises = all.filter(({ id }) => students.some(({ answers }) => Object.hasOwn(answers, id)));
    this.rows = students.map((student) =>
      this.exercises.map(
        (exercise) => student.answers[exercise.id] && { student, exercise, work: student.answers[exercise.id] },
      ),
    );
    this.cells = this.rows.flat().filter((cell) => cell !== undefined);
  }

  /** Setting `isMarking` to false stops it. */
  async markAll(): Promise<void> {
    const verdicts = new Map<string, Verdict>();
    for (const cell of this.cells) {
      if (!this.isMarking) return;
      const key = JSON.stringify([cell.exercise.id, cell.work.answer]);
      cell.verdict =
        verdicts.get(key) ??
        (await mark(cell.exercise, cell.work.answer).catch((error) => ({
          passed: false,
          message: messageOf(error),
          line: 1,
        })));
      verdicts.set(key, cell.verdict);
      this.done++;
    }
    this.isMarking = false;
  }

  /** The cells of each known mistake, the most common first. */
  get mistakes(): Cell[][] {
    const groups = new Map<string, Cell[]>();
    for (const cell of this.cells.filter(({ verdict }) => verdict?.mistake))
      remembered(groups, `${cell.exercise.id} ${cell.verdict?.mistake}`, () => []).push(cell);
    return [...groups.values()].sort((a, b) => b.length - a.length);
  }

  noteOn({ problem, answers }: Student): string {
    const unknown = Object.keys(answers).filter((id) => !this.exercises.some((each) => each.id === id));
    return problem
      ? t('Not read: {cause}.', { cause: problem })
      : unknown.length
        ? t('Exercises that Lustro lacks: {ids}.', { ids: unknown.join(', ') })
        : '';
  }

  /** The mark at its start tells a spreadsheet that it is UTF-8. */
  get csv(): string {
    const lines = this.students.map((student, i) => [
      ...[nameOf(student), student.file, `${this.rows[i].filter((cell) => cell?.verdict?.passed).length}`],
      ...this.rows[i].map((cell) => (cell ? csvOutcomeOf(cell) : '')),
      this.noteOn(student),
    ]);
    return `\ufeff${[['name', 'file', 'right', ...this.exercises.map(({ id }) => id), 'note'], ...lines].map((line) => `${line.map(csvField)}\r\n`).join('')}`;
  }
}
