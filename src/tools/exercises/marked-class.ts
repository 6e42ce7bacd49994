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

/** What became of an answer, in a word. */
export function outcomeOf({ verdict, work }: Cell): string {
  if (!verdict) return 'not marked';
  const word = verdict.passed ? 'right' : (verdict.mistake ?? (verdict.line ? 'does not run' : 'wrong'));
  return work.sawSolution ? `${word}, saw the solution` : word;
}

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
      ? `Not read: ${problem}.`
      : unknown.length
        ? `Exercises that Lustro lacks: ${unknown.join(', ')}.`
        : '';
  }

  /** The mark at its start tells a spreadsheet that it is UTF-8. */
  get csv(): string {
    const lines = this.students.map((student, i) => [
      ...[nameOf(student), student.file, `${this.rows[i].filter((cell) => cell?.verdict?.passed).length}`],
      ...this.rows[i].map((cell) => (cell ? outcomeOf(cell) : '')),
      this.noteOn(student),
    ]);
    return `\ufeff${[['name', 'file', 'right', ...this.exercises.map(({ id }) => id), 'note'], ...lines].map((line) => `${line.map(csvField)}\r\n`).join('')}`;
  }
}
