import { t, tIn } from '../../language/t';
import type { PassesExercise } from '../../level/exercise';
import { DEPTHS, STENCILS, type Step } from '../../level/pass-steps';
import { button, element } from '../../ui/dom';
import type { Pane } from './code-pane';

/** A card for each pass, with its state. Without `onEdit`, it can only be read. */
export function passesPane({ draws }: PassesExercise, first: Step[], onEdit?: (steps: Step[]) => void): Pane {
  const list = element('fieldset', { className: 'passes-answer', disabled: !onEdit });

  function show(steps: Step[]): void {
    const focused = list.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
    const change = (next: Step[]): void => (show(next), onEdit?.(next));
    const cards = steps.map((step, i) => {
      const { title, switches } = draws[step.draw];
      const set = (name: string, value: string | boolean): void => change(steps.with(i, { ...step, [name]: value }));
      const box = ([name, label]: string[]): HTMLElement =>
        element(
          'label',
          {},
          element('input', {
            type: 'checkbox',
            ariaLabel: `${title}: ${label}`,
            checked: step[name] === true,
            onchange: () => set(name, !step[name]),
          }),
          ` ${label}`,
        );
      const menu = (name: 'depth' | 'stencil', label: string, values: Record<string, string>): HTMLElement => {
        const options = Object.entries(values).map(([value, text]) =>
          element('option', { value, selected: value === step[name] }, text),
        );
        const select = element(
          'select',
          { ariaLabel: `${title}: ${label}`, onchange: () => set(name, select.value) },
          ...options,
        );
        return element('label', {}, `${label} `, select);
      };
      // At an end of the list a button stays enabled, so that it keeps the keyboard's focus.
      const move = (arrow: string, label: string, to: number): HTMLElement =>
        Object.assign(
          button(arrow, () => steps[to] && change(steps.toSpliced(i, 1).toSpliced(to, 0, step))),
          { ariaLabel: `${title}: ${label}` },
        );
      return element(
        'div',
        {},
        element(
          'div',
          { className: 'buttons' },
          element('b', { className: 'spacer' }, `${i + 1}. ${title}`),
          move('↑', tIn('order', 'earlier'), i - 1),
          move('↓', tIn('order', 'later'), i + 1),
        ),
        element(
          'div',
          { className: 'buttons' },
          ...Object.entries({ colour: t('Write colour'), blend: t('Blend'), ...switches }).map(box),
        ),
        element(
          'div',
          { className: 'buttons' },
          menu('depth', t('Depth'), DEPTHS),
          menu('stencil', t('Stencil'), STENCILS),
        ),
      );
    });
    list.replaceChildren(...cards);
    [...list.querySelectorAll<HTMLElement>('[aria-label]')].find(({ ariaLabel }) => ariaLabel === focused)?.focus();
  }

  show(first);
  return { element: list, replace: (answer) => show(answer as Step[]) };
}
