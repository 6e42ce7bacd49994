import { t } from '../../language/t';
import { offeredAt, optionsAt, ownOptions, type Exhibit, type Level } from '../../level/level';
import { captionOf, offered, offeredValues, valuesOf } from '../../state/options';
import { element } from '../../ui/dom';
import { isOffered, lessonsOf } from '../tour/lessons';
import type { Picks } from './syllabus';
import { tickExhibit, tickOption, tickPart, tickValue } from './ticking';

/** `name` is what a syllabus calls it. The last of its kind cannot be unticked. */
export const tickBox = (
  name: string,
  text: string,
  checked: boolean,
  onchange: () => void,
  disabled = false,
): HTMLElement => element('label', {}, element('input', { type: 'checkbox', name, checked, disabled, onchange }), text);

const indented = (...children: HTMLElement[]): HTMLElement => element('div', { className: 'indented' }, ...children);

/** A box for each exhibit, option, value, lesson and exercise of a level that is in the course. */
export async function boxesOf(shown: Level, picks: Picks, change: (picks: Picks) => void): Promise<HTMLElement[]> {
  const exhibits = offered(shown.exhibits);
  const optionCount = new Set(exhibits.flatMap((exhibit) => offeredAt(shown, exhibit))).size;

  function optionBoxes(id: string): HTMLElement {
    const option = shown.options[id];
    const isIn = !option.isLeftOut;
    const ticked = offeredValues(option);
    const values = (isIn && option.kind === 'choice' ? valuesOf(option) : []).map((value) => {
      const tick = (): void => change(tickValue(picks, shown, id, `${value}`));
      const has = ticked.includes(value);
      return tickBox(`${shown.id}.${id}:${value}`, captionOf(option, value)[0], has, tick, has && ticked.length < 2);
    });
    const tick = (): void => change(tickOption(picks, shown, id));
    const own = tickBox(`${shown.id}.${id}`, option.label, isIn, tick, isIn && optionCount < 2);
    return element('div', {}, own, element('div', { className: 'indented values' }, ...values));
  }

  /** An option stands under its own exhibit, or if that is left out, under the first that shows it. */
  const homeOf = (id: string): Exhibit | undefined =>
    exhibits.find((each) => ownOptions(each).includes(id)) ?? exhibits.find((each) => optionsAt(each).includes(id));
  const exhibitBoxes = shown.exhibits.flatMap((exhibit) => {
    const { id, title, isLeftOut } = exhibit;
    const tick = (): void => change(tickExhibit(picks, shown, id));
    return [
      tickBox(`${shown.id}.exhibit:${id}`, title, !isLeftOut, tick, !isLeftOut && exhibits.length < 2),
      indented(
        ...optionsAt(exhibit)
          .filter((option) => homeOf(option) === exhibit)
          .map(optionBoxes),
      ),
    ];
  });

  const lessons = lessonsOf(shown, await shown.tour());
  const ticked = picks.lesson ?? lessons.filter(isOffered).map(({ id }) => id);
  const lessonBoxes = lessons.map(({ id, title, steps, leftOut }) => {
    const isTicked = ticked.includes(id);
    const counts = { title, shown: steps.length - leftOut.length, steps: steps.length };
    const text = isTicked && leftOut.length ? t('{title} (steps: {shown} of {steps})', counts) : title;
    return tickBox(`${shown.id}.lesson:${id}`, text, isTicked, () => change(tickPart(picks, 'lesson', ticked, id)));
  });

  const exercises = await shown.exercises();
  const set = offered(exercises).map(({ id }) => id);
  const exerciseBoxes = exercises.map(({ id, title }) =>
    tickBox(`${shown.id}.exercise:${id}`, title, set.includes(id), () => change(tickPart(picks, 'exercise', set, id))),
  );

  const group = (title: string, boxes: HTMLElement[]): HTMLElement[] =>
    boxes.length ? [element('h3', {}, title), ...boxes] : [];
  return [
    ...group(t('Lessons'), lessonBoxes),
    ...group(t('Exercises'), exerciseBoxes),
    ...group(t('Exhibits and options'), exhibitBoxes),
  ];
}
