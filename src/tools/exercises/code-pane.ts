import { watchedIn } from '../../frame/inspecting/inspection';
import { t } from '../../language/t';
import type { Answer } from '../../level/exercise';
import { asWritten, withoutComments } from '../../marking/answer-text';
import { MAX_CHARACTERS, TOO_LONG } from '../../marking/mark-function';
import { OF_THE_CALL } from '../../marking/plug';
import type { Verdict } from '../../marking/verdict';
import { element } from '../../ui/dom';
import { Editor } from '../../ui/editor';
import { notify } from '../../ui/notices';
import { paintButton, watchedText } from '../../ui/watched';
import type { ToolHost } from '../tool';

/** Where an answer is written. */
export interface Pane {
  element: HTMLElement;
  replace(answer: Answer): void;
  showVerdict?(verdict: Verdict): void;
  /** Called when the probed pixel's numbers have changed. */
  showProbed?(): void;
  close?(): void;
}

/** Without `onEdit`, it can only be read. */
export function codePane({ frames, store }: ToolHost, text: string, onEdit?: (text: string) => void): Pane {
  const holder = element('div', { className: 'answer' });
  const probed = element('p', { className: 'watched' });
  const accepts = ({ length }: string): boolean => {
    if (length > MAX_CHARACTERS) notify('answers', TOO_LONG);
    return onEdit !== undefined && length <= MAX_CHARACTERS;
  };
  const editor: Editor = new Editor(holder, () => onEdit?.(editor.text), accepts);
  editor.show(text, new Set());
  return {
    element: element('div', {}, holder, probed),
    replace: (answer) => editor.replace(answer as string),
    showVerdict: ({ line, message }) => editor.mark(line ? [{ line, message }] : []),
    showProbed() {
      const { inspected } = frames.requests;
      const all = inspected ? watchedIn(inspected.inspection) : [];
      const ofCall = all
        .filter(({ label }) => label.startsWith(OF_THE_CALL))
        .map((each) => `${each.label.slice(OF_THE_CALL.length)} = ${watchedText(each)}`);
      probed.replaceChildren(
        ...(inspected
          ? [ofCall.length ? t('At the probed pixel:') : t('Your function does not draw the probed pixel.')]
          : []),
        ...ofCall.map((line) => element('div', {}, line)),
      );
      const squeezed = (code: string): string => asWritten(code).replace(/\s/g, '');
      const lines = withoutComments(editor.text).split('\n').map(squeezed);
      const asides = all.map((each) => ({
        line: 1 + lines.findIndex((line) => line.includes(`watch(${squeezed(each.label)})`)),
        element: element('span', { className: 'watched' }, `= ${watchedText(each)} `, paintButton(store, each.label)),
      }));
      editor.annotate(asides.filter(({ line }) => line > 0));
    },
    close: () => editor.destroy(),
  };
}
