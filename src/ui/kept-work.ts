// What the page says and shows of the work that a keeper holds.
import type { Action, Keeper, Troubles, Version } from '../browser/keeper';
import { button, element } from './dom';
import { messageOf, notify } from './notices';

/** `what` names the work, as in "shader edits". */
export const troublesOf = (topic: string, what: string): Troubles => ({
  onUnread: ({ cause, copy }) =>
    notify(`${topic}-unread`, `The stored ${what} could not be read.`, [
      `The cause: ${messageOf(cause).replace(/\.$/, '')}.`,
      copy ? `A copy is in local storage as ${copy}.` : 'It is left as it is. There is no room for a copy.',
    ]),
  onUnsaved: () =>
    notify(`${topic}-unsaved`, `Your ${what} will not survive a reload.`, [
      'The browser’s storage is full, or the page may not use it. Save your work as a file.',
    ]),
});

const BEFORE: Record<Action, string> = {
  typing: 'before typing',
  deleting: 'before deleting',
  resetting: 'before a reset',
  opening: 'before opening a file',
  restoring: 'before restoring',
  retaking: 'before a retake',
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
    const time = new Date(version.time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
    const when = element('div', { className: 'quiet' }, `${time}, ${BEFORE[version.replacedBy] ?? 'earlier'}`);
    const text = element('div', { className: 'spacer' }, describe(version), when);
    return element(
      'li',
      { className: 'buttons' },
      text,
      button('Restore', () => restore(version)),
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
      summary.textContent = `Earlier versions (${history.length})`;
      list.replaceChildren(...history.map(rowOf));
    },
  };
}
