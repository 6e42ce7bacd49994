// Messages and progress are HTML, so that they show even when WebGL cannot.
import { t } from '../language/t';
import { isFailedDownload } from '../level/download';
import { button, byId, element } from './dom';

const MAX_LINES = 8;

export interface Remedy {
  label: string;
  run(): void;
}

/** Shows a message until it is dismissed. It replaces the last one on the same topic. */
export function notify(topic: string, heading: string, lines: string[] = [], ...remedies: Remedy[]): void {
  dismiss(topic);
  const shown =
    lines.length > MAX_LINES
      ? [...lines.slice(0, MAX_LINES), t('…and {count} more.', { count: lines.length - MAX_LINES })]
      : lines;
  const buttons = [...remedies, { label: t('Close'), run() {} }].map(({ label, run }) =>
    button(label, () => {
      dismiss(topic);
      run();
    }),
  );
  const notice = element(
    'div',
    { className: 'notice', id: `notice-${topic}`, role: 'alert' },
    element('strong', {}, heading),
  );
  notice.append(...shown.map((line) => element('p', {}, line)), element('div', { className: 'buttons' }, ...buttons));
  byId('notices').append(notice);
}

/** A notice that the page opens with, and that needs no answer. */
export const greet: typeof notify = (topic, ...rest) => {
  notify(topic, ...rest);
  byId(`notice-${topic}`).classList.add('greeting');
};

export const dismissGreetings = (): void => document.querySelectorAll('.greeting').forEach((each) => each.remove());

/** A browser remembers a script that failed to load, so only a fresh page is sure to try again. The address keeps the state. */
export const RELOAD: Remedy = { label: t('Try again'), run: () => location.reload() };

/** Names what failed and why, and offers a retry if a part of Lustro did not arrive. */
export function notifyFailure(topic: string, heading: string, error: unknown): void {
  notify(topic, heading, [messageOf(error)], ...(isFailedDownload(error) ? [RELOAD] : []));
}

/** Runs something that may fail later, and says so if it does. */
export function attempt(failure: string, run: () => Promise<unknown>): void {
  (async () => run())().catch((error) => notifyFailure('command', failure, error));
}

export const dismiss = (topic: string): void => document.getElementById(`notice-${topic}`)?.remove();

/** Says whether there was any. */
export function dismissAll(): boolean {
  const any = byId('notices').childElementCount > 0;
  byId('notices').replaceChildren();
  return any;
}

/** It appears once it has lasted a moment. */
export function showProgress(text: string, progress: number): void {
  byId('loading').hidden = false;
  byId('loading-text').textContent = text;
  (byId('loading-bar') as HTMLProgressElement).value = progress;
}

export function hideProgress(): void {
  byId('loading').hidden = true;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
