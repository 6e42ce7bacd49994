import { t } from '../../language/t';
import type { Exercise } from '../../level/exercise';
import { exercisesOf } from '../../marking/mark';
import { areIdentical } from '../../state/equal';
import { button, element } from '../../ui/dom';
import { notify } from '../../ui/notices';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { classSheet } from './class-sheet';
import { ExerciseSheet } from './exercise-sheet';
import './exercises.css';
import { nameOf } from './handed-in';
import { exerciseList } from './list';
import type { Cell } from './marked-class';
import { ownAnswers } from './own-answers';
import { goTo } from './picture-buttons';

interface Page {
  elements: HTMLElement[];
  update?(): void;
  close?(): void;
}

/** Shows what `state.exercise` names: the list, one exercise, or a class's table. */
export async function open(host: ToolHost): Promise<Tool> {
  const { store, tools } = host;
  const all = await exercisesOf(store.levels);
  const title = element('h2');
  const body = element('div', { className: 'body' });
  const back = button(t('‹ Back'), () => store.change({ exercise: visited ? 'class' : 'all' }));
  const header = element(
    'header',
    {},
    back,
    title,
    button(t('Close'), () => tools.close('exercises')),
  );
  let page: Page | undefined;
  let shown: unknown[] = [];
  let visited: Cell | undefined;
  if (!store.state.exercise) store.change({ exercise: 'all' });
  tools.close('tour');

  function visit(cell: Cell): void {
    visited = cell;
    store.change({ exercise: cell.exercise.id });
  }

  function sheetOf(exercise: Exercise): Page {
    const { state, level } = store;
    // A link or a reload may already stand in the exercise, wherever the student had walked to.
    const isThere =
      !shown.length &&
      state.level === exercise.level &&
      !state.playing &&
      Object.entries(exercise.options).every(([id, value]) => state.options[id] === value);
    if (
      !isThere ||
      (exercise.exhibit !== state.exhibit && state.camera.position.join() === level.exhibits[0].camera.position.join())
    )
      goTo(host, exercise);
    tools.close('formula');
    title.textContent = visited ? `${nameOf(visited.student)}: ${exercise.title}` : exercise.title;
    return new ExerciseSheet(host, exercise, visited && { name: nameOf(visited.student), answer: visited.work.answer });
  }

  function pageFor(id: string): Page {
    const exercise = all.find((each) => each.id === id);
    if (visited?.exercise !== exercise) visited = undefined;
    back.hidden = !exercise && id !== 'class';
    if (exercise) return sheetOf(exercise);
    title.textContent = id === 'class' ? t('A class’s answers') : store.state.homework ? t('Homework') : t('Exercises');
    if (id === 'class') return classSheet(host, visit);
    if (id !== 'all') notify('link', t('There is no exercise "{id}".', { id }));
    store.change({ exercise: 'all' });
    return { elements: exerciseList(host, all) };
  }

  return {
    sheet: element('section', { className: 'sheet left', id: 'exercises', ariaLabel: t('Exercises') }, header, body),
    update() {
      const { exercise, homework } = store.state;
      if (!exercise && !homework) return tools.close('exercises');
      const inputs = [exercise, homework, exercise === 'all' && ownAnswers.items];
      if (!areIdentical(inputs, shown)) {
        page?.close?.();
        page = pageFor(exercise || 'all');
        shown = inputs;
        body.replaceChildren(...page.elements);
        body.scrollTop = 0;
      }
      page?.update?.();
    },
    close() {
      page?.close?.();
      store.change({ exercise: '', homework: '' });
    },
  };
}
