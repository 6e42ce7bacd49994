import { t } from '../../language/t';
import { button, buttonRow, canvasOf, element, sheetOf } from '../../ui/dom';
import { messageOf } from '../../ui/notices';
import { copy } from '../../ui/sharing';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { checkComputer } from './check';
import './check.css';
import { levelLine, problemsOf, reportOf, verdictOf, type Checked } from './verdict';

function resultsOf(checked: Checked, again: HTMLElement): HTMLElement[] {
  const problems = problemsOf(checked);
  const [pictures, speed] = verdictOf(checked);
  const status = element('p', { className: 'quiet', role: 'status' });
  const field = element('textarea', { readOnly: true, ariaLabel: t('Report'), rows: 4, value: reportOf(checked) });
  const offer = async (): Promise<string> => (status.textContent = await copy(field.value, field));
  const lines = checked.levels.map((level) =>
    element('tr', {}, ...levelLine(level).map((text) => element('td', {}, text))),
  );
  return [
    element('p', { className: problems.length ? 'verdict problem' : 'verdict', role: 'status' }, pictures),
    element('p', {}, speed),
    element('table', {}, ...lines),
    buttonRow(
      button(t('Copy the report'), () => void offer()),
      again,
    ),
    status,
    ...(problems.some((each) => each.pictures) ? [element('p', {}, t('This computer’s picture is on the left.'))] : []),
    ...problems.map(({ title, problem, pictures: pair = [] }) =>
      element(
        'figure',
        {},
        element('figcaption', {}, element('b', {}, title), pair.length ? '' : `. ${problem}`),
        ...pair.map(canvasOf),
      ),
    ),
    field,
  ];
}

/** Says before a class whether this computer draws everything right, and fast enough. */
export function open(host: ToolHost): Tool {
  const body = element('div');
  const again = button(t('Check again'), () => void run());
  let running: AbortController;

  async function run(): Promise<void> {
    running = new AbortController();
    const doing = element('p', { className: 'quiet' }, t('Starting…'));
    const bar = element('progress', { value: 0, ariaLabel: t('Checking') });
    const about = element(
      'p',
      {},
      t('Lustro draws every exhibit, and compares it with a picture that is known to be right.'),
    );
    body.replaceChildren(
      about,
      buttonRow(
        bar,
        button(t('Cancel'), () => running.abort()),
      ),
      doing,
    );
    try {
      const checked = await checkComputer(host, running.signal, (title, progress) => {
        doing.textContent = title;
        bar.value = progress;
      });
      body.replaceChildren(...resultsOf(checked, again));
    } catch (error) {
      const why = running.signal.aborted ? t('Cancelled.') : `${t('The check did not finish.')} ${messageOf(error)}`;
      body.replaceChildren(element('p', {}, why), buttonRow(again));
    }
  }

  void run();
  return {
    sheet: sheetOf('check', t('Check this computer'), () => host.tools.close('check'), [body]),
    close: () => running.abort(),
  };
}
