import { Keeper } from '../../browser/keeper';
import { readStored, writeStored } from '../../browser/storage';
import { t } from '../../language/t';
import { button, download, element } from '../../ui/dom';
import { troublesOf } from '../../ui/kept-work';
import { formatHandIn, STORED_ANSWERS, type Work } from './answers-file';

const NAME_KEY = 'lustro.studentName';

export const ownAnswers = new Keeper<Work>(
  'lustro.answers',
  STORED_ANSWERS,
  troublesOf('answers', {
    unread: t('The stored answers could not be read.'),
    unsaved: t('Your answers will not survive a reload.'),
  }),
);

/** The student's name, and the button that saves all their answers as one file. */
export function handInForm(): HTMLElement {
  const problem = element('span', { className: 'problem', role: 'status' });
  const oninput = (): void => void writeStored(NAME_KEY, field.value);
  const field = element('input', {
    type: 'text',
    ariaLabel: t('Your name'),
    placeholder: t('Your name'),
    value: readStored(NAME_KEY) ?? '',
    oninput,
  });
  function handIn(): void {
    const name = field.value.trim();
    const answers = ownAnswers.items;
    problem.textContent = !Object.keys(answers).length
      ? t('There are no answers yet.')
      : name
        ? ''
        : t('Type your name first.');
    if (!problem.textContent)
      download(new Blob([formatHandIn({ name, answers })], { type: 'application/json' }), `${name}.lustro.json`);
  }
  return element('div', {}, field, element('div', { className: 'buttons' }, button(t('Hand in'), handIn), problem));
}
