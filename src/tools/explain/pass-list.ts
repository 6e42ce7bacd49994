import { keyboard } from '../../browser/keyboard-layout';
import { keyStepsIn } from '../../frame/stepping/key-steps';
import { stateCalls } from '../../frame/stepping/pass-text';
import { t } from '../../language/t';
import type { Explanation } from '../../level/explanation';
import type { Pass } from '../../render/pass';
import { element } from '../../ui/dom';

/** A technique's passes, with the state that each really has in this frame. */
export function passList(all: Pass[], explanation: Explanation): HTMLElement[] {
  const steps = keyStepsIn(all, explanation).filter(({ index }, i, each) => index !== each[i - 1]?.index);
  const items = steps.map(({ title, index }) =>
    element(
      'li',
      {},
      element('b', {}, `${title}. `),
      all[index].about,
      element('code', {}, stateCalls(all[index]).join('; ')),
    ),
  );
  const note = steps.length
    ? t('Press {key} to step through these passes. They are built in {file}.', {
        key: keyboard.nameOf('u'),
        file: `${explanation.algorithm}`,
      })
    : t('Its passes are not in this frame. Press {key} to return to the viewpoint.', { key: keyboard.nameOf('r') });
  return [
    element('ol', { className: 'passes', ariaLabel: t('Passes') }, ...items),
    element('p', { className: 'quiet' }, note),
  ];
}
