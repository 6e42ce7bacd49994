// What the page says and shows of the work that a keeper holds.
import type { Action, Keeper, Troubles, Version } from '../browser/keeper';
import { LOCALE } from '../language/language';
import { t } from '../language/t';
import { button, element } from './dom';
import { messageOf, notify } from './notices';

/** `unread` and `unsaved` are the headings of the two notices. */
export const troublesOf = (topic: string, { unread, unsaved }: { unread: string; unsaved: string }): Troubles => ({
  onUnread: ({ cause, copy }) =>
    notify(`${topic}-unread`, unread, [
      t('The cause: {cause}.', { cause: messageOf(cause).replace(/\.$/, '') }),
      copy
        ? t('A copy is in local storage as {key}.', { key: copy })
        : t('It is left as it is. There is no room for a copy.'),
    ]),
  onUnsaved: () =>
    notify(`${topic}-unsaved`, unsaved, [
      t('The browser’s storage is full, or the page may not use it. Save your work as a file.'),
    ]),
});

const BEFORE: Record<Action, string> = {
  typing: t('before typing'),
  deleting: t('before deleting'),
  resetting: t('before a reset'),
  opening: t('before opening a file'),
  restoring: t('before restoring'),
  retaking: t('before a retake'),
};

/** A fold with a keeper's earlier versions, each of which can be restored. While there are none, it is hidden. */
export function historyFold<Item>(
  keeper: Pick<Keeper<Item>, 'history'>,
  describe: (version: Version<Item>) => string,
  restore: (version: Version<Item>) => void,
): { fold: HTMLElement; update(): void } {
  const summary = element('summary');
  const list = element('ul', { className: 'versions' });
  const ontoggle = (): void => fold.scrollIntoView({ block: 'nearest' });
  const fold = element('details', { hidden: true, ontoggle }, summary, list);
  const rowOf = (version: Version<Item>): HTMLElement => {
    const time = new Date(version.time).toLocaleString(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
    const when = element('div', { className: 'quiet' }, `${time}, ${BEFORE[version.replacedBy] ?? t('earlier')}`);
    const text = element('div', { className: 'spacer' }, describe(version), when);
    return element(
      'li',
      { className: 'buttons' },
      text,
      button(t('Restore'), () => restore(version)),
    );
  };
  let shown: Version<Item>[] = [];
  return {
    fold,
    update() {
      const { history } = keeper;
      if (history.length === shown.length && history[0] === shown[0]) return;
      shown = history;
      fold.hidden = !history.length;
      summary.textContent = t('Earlier versions ({count})', { count: history.length });
      list.replaceChildren(...history.map(rowOf));
    },
  };
}
