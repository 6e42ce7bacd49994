import { t } from '../../language/t';
import type { Exercise } from '../../level/exercise';
import { addressOf } from '../../browser/embed';
import { offered } from '../../state/options';
import { button, element } from '../../ui/dom';
import { copy } from '../../ui/sharing';
import type { ToolHost } from '../tool';
import { handInForm, ownAnswers } from './own-answers';

function progressOf({ id }: Exercise): string {
  const work = ownAnswers.items[id];
  return !work ? '' : !work.passed ? t('Begun') : work.sawSolution ? t('✓ with the solution') : t('✓ Solved');
}

/** Ticking exercises makes a link that opens just those. */
function homeworkMaker(all: Exercise[]): HTMLElement {
  const field = element('input', { type: 'text', readOnly: true, ariaLabel: t('Link to the homework') });
  const said = element('span', { className: 'quiet', role: 'status' });
  const onchange = (): void => {
    const chosen = all.filter((_, i) => boxes[i].checked);
    field.value = chosen.length ? addressOf(`#/${chosen[0].level}?homework=${chosen.map(({ id }) => id)}`) : '';
  };
  const boxes = all.map(() => element('input', { type: 'checkbox', onchange }));
  const copying = button(
    t('Copy the link'),
    async () => (said.textContent = field.value ? await copy(field.value, field) : t('Tick some exercises first.')),
  );
  const rows = all.map(({ title }, i) => element('div', {}, element('label', {}, boxes[i], ` ${title}`)));
  return element('div', {}, ...rows, field, element('div', { className: 'buttons' }, copying, said));
}

/** The exercises, or those of the homework, with the student's progress. */
export function exerciseList({ store }: ToolHost, all: Exercise[]): HTMLElement[] {
  const wanted = store.state.homework.split(/[ ,]+/).filter(Boolean);
  const shown = wanted.length ? all.filter(({ id }) => wanted.includes(id)) : offered(all);
  const unknown = wanted.filter((id) => !all.some((each) => each.id === id));
  const rows = shown.map((exercise) =>
    element(
      'li',
      { className: 'buttons' },
      button(exercise.title, () => store.change({ exercise: exercise.id })),
      element('span', {}, progressOf(exercise)),
    ),
  );
  const solved = shown.filter(({ id }) => ownAnswers.items[id]?.passed).length;
  return [
    element(
      'p',
      {},
      t('Write a formula, and the level is drawn with it. You have solved {solved} of {count}.', {
        solved,
        count: shown.length,
      }),
    ),
    ...(unknown.length
      ? [
          element(
            'p',
            { className: 'problem' },
            t('The link names exercises that Lustro lacks: {ids}.', { ids: unknown.join(', ') }),
          ),
        ]
      : []),
    element('ul', { className: 'exercises' }, ...rows),
    handInForm(),
    ...(wanted.length
      ? [
          element(
            'p',
            {},
            button(t('Show all the exercises'), () => store.change({ homework: '', exercise: 'all' })),
          ),
        ]
      : []),
    element(
      'details',
      {},
      element('summary', {}, t('For lecturers')),
      homeworkMaker(offered(all)),
      element(
        'p',
        {},
        button(t('Mark a class’s files'), () => store.change({ exercise: 'class' })),
      ),
    ),
  ];
}
