import { t } from '../../language/t';
import { exercisesOf } from '../../marking/mark';
import { areIdentical } from '../../state/equal';
import { button, download, element, filePicker } from '../../ui/dom';
import { attempt, notify } from '../../ui/notices';
import type { ToolHost } from '../tool';
import { MAX_STUDENTS, nameOf, studentsAmong } from './handed-in';
import { MarkedClass, outcomeOf, type Cell } from './marked-class';

const COMMON_MISTAKES = 5;

/** It lasts as long as the page does, and is never stored. */
let marked: MarkedClass | undefined;

/** Marks the files of answers among these, and shows the table. Says whether there were any. */
export async function openClass({ store }: ToolHost, files: File[]): Promise<boolean> {
  const students = await studentsAmong(files);
  if (!students) return false;
  if (students.length > MAX_STUDENTS) {
    notify(
      'answers',
      t('There are {count} files, and the limit is {limit}.', { count: students.length, limit: MAX_STUDENTS }),
    );
    return true;
  }
  if (marked) marked.isMarking = false;
  marked = new MarkedClass(students, await exercisesOf(store.levels));
  store.change({ exercise: 'class' });
  void marked.markAll();
  return true;
}

function tableOf(own: MarkedClass, visit: (cell: Cell) => void): HTMLElement {
  const cellOf = (cell?: Cell): HTMLElement => {
    if (!cell) return element('td');
    const className = cell.verdict?.passed ? 'right' : 'problem';
    return element(
      'td',
      {},
      Object.assign(
        button(outcomeOf(cell), () => visit(cell)),
        { className, title: cell.verdict?.message ?? '' },
      ),
    );
  };
  const rows = own.students.map((student, i) => {
    const note = element('div', { className: 'problem' }, own.noteOn(student));
    return element(
      'tr',
      {},
      element('th', { scope: 'row', title: student.file }, nameOf(student), note),
      ...own.rows[i].map(cellOf),
    );
  });
  const headings = [t('Student'), ...own.exercises.map(({ id }) => id)].map((text) =>
    element('th', { scope: 'col' }, text),
  );
  return element('div', { className: 'class' }, element('table', {}, element('tr', {}, ...headings), ...rows));
}

function resultsOf(own: MarkedClass, visit: (cell: Cell) => void): HTMLElement[] {
  const common = own.mistakes.slice(0, COMMON_MISTAKES).map(({ 0: first, length }) => {
    const { title, mistakes } = first.exercise;
    return element(
      'li',
      {},
      element('b', {}, `${length} × ${title}. `),
      `${mistakes[first.verdict?.mistake as string].says} `,
      button(t('Show'), () => visit(first)),
    );
  });
  const save = (): void => download(new Blob([own.csv], { type: 'text/csv' }), 'lustro-marks.csv');
  return [
    element(
      'div',
      { className: 'buttons' },
      element(
        'span',
        { className: 'spacer' },
        t('{files} files. {done} of {answers} answers are marked.', {
          files: own.students.length,
          done: own.done,
          answers: own.cells.length,
        }),
      ),
      button(t('Save as CSV'), save),
    ),
    ...(common.length ? [element('h3', {}, t('The most common mistakes')), element('ol', {}, ...common)] : []),
    tableOf(own, visit),
  ];
}

/** The table of a class's answers. A click on one calls `visit`. */
export function classSheet(host: ToolHost, visit: (cell: Cell) => void): { elements: HTMLElement[]; update(): void } {
  const bar = element('progress', { ariaLabel: t('Marking'), className: 'spacer' });
  const cancel = button(t('Cancel'), () => marked && (marked.isMarking = false));
  const results = element('div');
  const open = (files: File[]): void =>
    attempt(t('The files were not marked.'), async () => {
      if (!(await openClass(host, files)))
        notify('answers', t('None of these is a file that a student has handed in.'));
    });
  const picker = filePicker(t('Open files'), { multiple: true, accept: '.json,.zip' }, open);
  let shown: unknown[] = [];
  return {
    elements: [
      element('p', {}, t('Drop the students’ files, their folder or a zip of them on the page.'), ' ', ...picker),
      results,
    ],
    update() {
      if (marked?.isMarking) Object.assign(bar, { max: marked.cells.length || 1, value: marked.done });
      if (!marked || areIdentical(shown, [marked, marked.isMarking])) return;
      shown = [marked, marked.isMarking];
      results.replaceChildren(
        ...(marked.isMarking ? [element('div', { className: 'buttons' }, bar, cancel)] : resultsOf(marked, visit)),
      );
    },
  };
}
