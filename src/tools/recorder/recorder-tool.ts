import type { Action } from '../../browser/keeper';
import { t, tIn } from '../../language/t';
import { parseLink, pictureLink } from '../../state/link';
import { button, download, element, filePicker, sheetOf } from '../../ui/dom';
import { historyFold } from '../../ui/kept-work';
import { notInALink } from '../../ui/not-in-a-link';
import { attempt, dismiss, notify } from '../../ui/notices';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { excessOf, formatTour, MAX_STEPS, type Step, type Tour } from '../tour/tour';
import { draftOf } from '../tour/draft';
import { RECORDED } from '../tour/bookmark';
import { Marker } from './marker';
import { openTourFile } from './open-file';

/** Records, reorders and captions a lecturer's own steps. */
export function open(host: ToolHost): Tool {
  const { store, frames } = host;
  const kept = draftOf(store.levels);
  const draft = (): Tour => kept.tour;
  /** Adding and moving steps loses nothing, and so counts as typing. */
  const setSteps = (steps: Step[], action: Action = 'typing'): void => void kept.change({ steps }, action);
  const list = element('ol', { className: 'steps' });
  /** The draft that the list shows. Typing updates it in place, so that the field keeps the cursor. */
  let shown: Tour | undefined;
  const typed = (change: Partial<Tour>): void => {
    shown = kept.change(change, 'typing') ? draft() : undefined;
  };

  /** Hands over the link of the picture on the screen, and says what that cannot hold. */
  const withLink = (use: (link: string) => void) => (): void =>
    attempt(t('The picture was not recorded.'), async () => {
      // At once: by the next frame, the lecturer may have changed the picture again.
      use(pictureLink(store.levels, frames.current?.request.state ?? store.state));
      const lost = notInALink(await frames.caughtUp());
      if (lost)
        notify('step', t('The step is recorded, but not all of its picture.'), [
          t('A step cannot hold: {lost}.', { lost }),
        ]);
      else dismiss('step');
    });

  function row(step: Step, i: number): HTMLElement {
    const number = i + 1;
    const field = (name: 'caption' | 'question', placeholder: string, ariaLabel: string): HTMLElement => {
      const oninput = (): void =>
        typed({
          steps: draft().steps.with(i, {
            ...draft().steps[i],
            [name]: input.value || (name === 'caption' ? '' : undefined),
          }),
        });
      const input = element('textarea', {
        value: step[name] ?? '',
        rows: name === 'caption' ? 2 : 1,
        placeholder,
        ariaLabel,
        oninput,
      });
      return input;
    };
    const action = (text: string, label: string, run: () => void, disabled = false): HTMLElement =>
      Object.assign(button(text, run), {
        ariaLabel: t('{action} step {number}', { action: label, number }),
        title: label,
        disabled,
      });
    const moveTo = (to: number) => (): void =>
      setSteps(draft().steps.toSpliced(i, 1).toSpliced(to, 0, draft().steps[i]));
    const remove = (): void => {
      const removed = draft().steps[i];
      setSteps(draft().steps.toSpliced(i, 1), 'deleting');
      notify('tour', t('Step {number} is deleted.', { number }), [], {
        label: t('Undo'),
        run: () => setSteps(draft().steps.toSpliced(i, 0, removed)),
      });
    };
    const { state } = parseLink(store.levels, step.link);
    const go = (): void => {
      host.tools.close('passes');
      store.change({ ...state, largeText: undefined });
    };
    const actions = [
      element('b', { className: 'spacer' }, `${number}. ${store.levels.find(({ id }) => id === state.level)?.title}`),
      action(t('Go'), t('Go to'), go),
      action(
        t('Retake'),
        t('Retake'),
        withLink((link) => setSteps(draft().steps.with(i, { ...draft().steps[i], link }), 'retaking')),
      ),
      action('↑', t('Move up'), moveTo(i - 1), i === 0),
      action('↓', t('Move down'), moveTo(i + 1), i === draft().steps.length - 1),
      action('×', t('Delete'), remove),
    ];
    return element(
      'li',
      {},
      element('div', { className: 'buttons' }, ...actions),
      field('caption', t('Caption'), t('Step {number} caption', { number })),
      field('question', t('A question to ask first (optional)'), t('Step {number} question', { number })),
    );
  }

  const title = element('input', {
    type: 'text',
    ariaLabel: t('Title'),
    oninput: () => typed({ title: title.value }),
  });
  const record = button(
    t('Record this picture'),
    withLink((link) => setSteps([...draft().steps, { link, caption: '' }])),
  );
  const play = button(tIn('tour', 'Play'), () => {
    host.tools.close('recorder');
    host.tools.close('tour');
    store.change({ tour: RECORDED });
    void host.tools.open('tour');
  });
  const save = button(t('Save'), () => {
    const excess = excessOf(draft());
    if (excess) return notify('tour', t('The tour was not saved.'), [excess]);
    download(new Blob([formatTour(draft())], { type: 'application/json' }), `${draft().title.trim() || 'tour'}.json`);
  });
  const history = historyFold(
    kept.keeper,
    ({ item }) =>
      t('{title}: {count, plural, one {# step} other {# steps}}', {
        title: item.title || t('No title'),
        count: item.steps.length,
      }),
    ({ item }) => kept.change(item, 'restoring'),
  );
  const picker = filePicker(t('Open'), { accept: '.json,application/json' }, ([file]) => void openTourFile(host, file));
  const marker = new Marker(host);
  host.tools.close('tour');

  return {
    sheet: sheetOf('recorder', t('Your own tour'), () => host.tools.close('recorder'), [
      title,
      element('div', { className: 'buttons' }, record, play, save, ...picker),
      marker.element,
      history.fold,
      list,
    ]),
    get click() {
      return marker.isWaiting ? marker.click.bind(marker) : undefined;
    },
    // A ring that nobody could take away would stay for good.
    close: () => store.change({ mark: 'off' }),
    update() {
      marker.update();
      history.update();
      if (shown === draft()) return;
      const grew = shown !== undefined && draft().steps.length === shown.steps.length + 1;
      const { steps } = (shown = draft());
      title.value = shown.title;
      play.disabled = save.disabled = !steps.length;
      record.disabled = steps.length >= MAX_STEPS;
      list.replaceChildren(
        ...(steps.length
          ? steps.map(row)
          : [element('p', { className: 'quiet' }, t('Set up a picture in any level, then record it.'))]),
      );
      if (grew) list.lastElementChild?.scrollIntoView({ block: 'nearest' });
    },
  };
}
