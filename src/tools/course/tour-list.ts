import type { Action } from '../../browser/keeper';
import { t } from '../../language/t';
import type { Level } from '../../level/level';
import { button, element, filePicker } from '../../ui/dom';
import { attempt, notify } from '../../ui/notices';
import { draftOf } from '../tour/draft';
import { readTourFile } from '../tour/read-file';
import type { Tour } from '../tour/tour';
import { warnOf } from './open-file';

/** The lecturer's own tours, to add to, reorder and delete from. */
export function tourList(
  levels: Level[],
  current: () => Tour[],
  set: (tours: Tour[], action: Action) => void,
): HTMLElement[] {
  const tours = current();
  const rows = tours.map((tour, i) => {
    const action = (text: string, ariaLabel: string, to?: number): HTMLElement => {
      const rest = tours.toSpliced(i, 1);
      const run = (): void => (to === undefined ? set(rest, 'deleting') : set(rest.toSpliced(to, 0, tour), 'typing'));
      return Object.assign(button(text, run), { ariaLabel, disabled: to !== undefined && !tours[to] });
    };
    const number = i + 1;
    return element(
      'li',
      { className: 'buttons' },
      element(
        'span',
        { className: 'spacer' },
        `${number}. ${t('{title}: {count, plural, one {# step} other {# steps}}', { title: tour.title, count: tour.steps.length })}`,
      ),
      action('↑', t('Move tour {number} up', { number }), i - 1),
      action('↓', t('Move tour {number} down', { number }), i + 1),
      action('×', t('Delete tour {number}', { number })),
    );
  });
  const add = (tour: Tour): void =>
    tour.steps.length
      ? set([...current(), tour], 'typing')
      : notify('course-file', t('The tour was not added.'), [t('It has no steps. Record some first.')]);
  const addFiles = (files: File[]): void =>
    attempt(t('The tour was not added.'), async () => {
      for (const file of files) {
        const { tour, warnings } = await readTourFile(levels, file);
        warnOf(file, warnings);
        add(tour);
      }
    });
  return [
    element('ol', { className: 'steps' }, ...rows),
    element(
      'div',
      { className: 'buttons' },
      button(t('Add the recorded tour'), () => add(draftOf(levels).tour)),
      ...filePicker(t('Add tour files'), { accept: '.json,application/json', multiple: true }, addFiles),
    ),
  ];
}
