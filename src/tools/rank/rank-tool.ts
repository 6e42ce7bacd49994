import { keyOf, sideWith, steady, type FrameRequest } from '../../frame/frame-request';
import { editedIn, type Shown } from '../../frame/rendered-frame';
import { SceneGone } from '../../frame/scheduler';
import { decimal, t } from '../../language/t';
import { offeredAt } from '../../level/level';
import { comparedOption } from '../../level/subject';
import { measureInBackground, rank } from '../../measure/measure';
import { PAUSE_MILLISECONDS } from '../../measure/meter';
import { rankedSettings, type Ranking } from '../../measure/rank';
import { captionOf, isActive, type Choice, type Toggle } from '../../state/options';
import { exhibitOf } from '../../state/state';
import { timeText } from '../../ui/comparison-labels';
import { button, element } from '../../ui/dom';
import { messageOf } from '../../ui/notices';
import '../../ui/sheets.css';
import { editedText, settingsText } from '../../ui/side-names';
import type { Tool, ToolHost } from '../tool';
import { rankPlot } from './plot';
import './rank.css';
import { thumbnailMaker } from './thumbnail';

const note = (text: string): HTMLElement => element('p', { className: 'quiet' }, text);

/** The options at a request's exhibit that choose a trick. */
function rankable({ loaded: { level }, state }: FrameRequest): string[] {
  return offeredAt(level, exhibitOf(level, state)).filter(
    (id) => 'imitates' in level.options[id] && isActive(level.options[id], state.options),
  );
}

/** A ranking holds for as long as this stays the same. Choosing one of its values does not change it. */
function rankingKey(request: FrameRequest, id: string): string {
  const settings = rankedSettings(request.state.options, id, request.loaded.level.options[id] as Choice | Toggle);
  return id + keyOf(sideWith(steady(request), settings));
}

/** Which picture is measured, where that is not simply the one on the screen. */
function subjectNote({ request, frame }: Shown): string {
  const edited = editedText(editedIn(frame.sides.left, request));
  return [
    frame.stepped && t('This is about the finished picture, not the pass on the screen.'),
    frame.sides.right && t('This is about the left side.'),
    edited && `${edited}. ${t('The ray-traced picture has the original shaders.')}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Shows every value of a trick, from the least error to the most, and what each costs. */
class RankTool implements Tool {
  readonly sheet: HTMLElement;
  private readonly select = element('select', { ariaLabel: t('Option to rank'), onchange: () => this.start() });
  private readonly subject = note('');
  private readonly old = element(
    'div',
    { className: 'buttons old', role: 'status', hidden: true },
    element('b', { className: 'problem spacer' }, t('Out of date: the picture has changed.')),
    button(t('Measure this view'), () => this.start()),
  );
  private readonly body = element('div', { className: 'body' });
  private readonly bar = element('progress', { ariaLabel: t('Ranking') });
  private seen: Shown | undefined;
  private exhibit = '';
  /** The key of the picture on the screen, and since when it has been that. */
  private current = { key: '', since: 0 };
  /** Until it has ended, a measurement follows the picture. After that it is only marked as old. */
  private job: { key?: string; running?: AbortController; hasEnded?: boolean } = {};
  private markCurrent: (() => void) | undefined;

  constructor(private readonly host: ToolHost) {
    const close = button(t('Close'), () => host.tools.close('rank'));
    const header = element('header', {}, element('h2', {}, t('Rank')), this.select, close);
    this.sheet = element(
      'section',
      { className: 'sheet left', id: 'rank', ariaLabel: t('Rank') },
      header,
      this.old,
      this.subject,
      this.body,
    );
  }

  update(now: number): void {
    const { shown } = this.host.frames;
    if (!shown) return;
    if (shown !== this.seen) this.follow(shown);
    this.seen = shown;
    this.markCurrent?.();
    const key = this.select.value && rankingKey(shown.request, this.select.value);
    if (key !== this.current.key) this.current = { key, since: now };

    const { job } = this;
    const isOld = job.key !== undefined && job.key !== key;
    if (job.hasEnded) return this.markOld(isOld);
    if (isOld) this.start();
    else if (!job.running && now - this.current.since >= PAUSE_MILLISECONDS) void this.measure(shown.request);
  }

  close(): void {
    this.job.running?.abort();
  }

  /** Lists the options that can be ranked in a frame. It starts afresh at another exhibit, or if the chosen one is gone. */
  private follow(shown: Shown): void {
    const { state, loaded } = shown.request;
    const ids = rankable(shown.request);
    const exhibit = `${state.level}/${state.exhibit}`;
    const stays =
      exhibit === this.exhibit && (ids.includes(this.select.value) || ids.length + this.select.length === 0);
    const chosen = stays ? this.select.value : comparedOption(loaded.level, state);
    this.exhibit = exhibit;
    this.subject.textContent = ids.length ? subjectNote(shown) : '';
    if (stays && ids.join() === [...this.select.options].map(({ value }) => value).join()) return;
    this.select.replaceChildren(
      ...ids.map((id) => element('option', { value: id, selected: id === chosen }, loaded.level.options[id].label)),
    );
    this.select.hidden = !ids.length;
    if (!stays) this.start();
  }

  private markOld(isOld: boolean): void {
    this.old.hidden = !isOld;
    this.body.classList.toggle('old', isOld);
  }

  /** Ends the measuring, if any, and shows these. */
  private end(key: string | undefined, ...contents: Node[]): void {
    this.job.running?.abort();
    this.job = { key, hasEnded: true };
    this.markCurrent = undefined;
    this.markOld(false);
    this.body.replaceChildren(...contents);
  }

  private endWith(reason: HTMLElement): void {
    this.end(
      undefined,
      reason,
      element(
        'div',
        { className: 'buttons' },
        button(t('Measure this view'), () => this.start()),
      ),
    );
  }

  /** The measuring itself begins once the picture holds still. */
  private start(): void {
    if (!this.select.value)
      return this.end(undefined, note(t('This exhibit has no techniques that can be ranked against ray tracing.')));
    const cancel = button(t('Cancel'), () => this.endWith(note(t('Cancelled.'))));
    this.bar.value = 0;
    this.end(
      undefined,
      note(t('Ray tracing the view, and drawing each technique…')),
      element('div', { className: 'buttons' }, this.bar, cancel),
    );
    this.job = {};
    this.host.frames.pause();
  }

  private async measure(request: FrameRequest): Promise<void> {
    const id = this.select.value;
    const { key } = this.current;
    const running = new AbortController();
    this.job = { key, running };
    try {
      const ranking = await measureInBackground(this.host.frames, request, running.signal, (session) =>
        rank(session, id, session.measuredSize, (progress) => (this.bar.value = progress)),
      );
      if (!running.signal.aborted) this.show(request, id, key, ranking);
    } catch (error) {
      if (running.signal.aborted) return;
      if (error instanceof SceneGone) this.start();
      else this.endWith(element('p', { className: 'problem' }, messageOf(error)));
    }
  }

  private show(request: FrameRequest, id: string, key: string, ranking: Ranking): void {
    const { store } = this.host;
    const { level } = request.loaded;
    const { values, fairWith, size, mask, truth, coverage, noiseFloor } = ranking;
    const thumbnail = thumbnailMaker(mask, size);
    const apply = (index: number): void => store.change({ options: { ...fairWith, [id]: values[index].value } });
    const tiles = values.map(({ value, mean, cost, picture }, i) =>
      element(
        'button',
        { type: 'button', value: `${value}`, onclick: () => apply(i) },
        thumbnail(picture),
        element('b', {}, `${i + 1}. ${captionOf(level.options[id], value)[0]}`),
        `ΔE ${decimal(mean, 1)} · ${timeText(cost.milliseconds)}`,
      ),
    );
    const truthTile = element('div', {}, thumbnail(truth), element('b', {}, t('Ray traced')));
    const { truthAt } = level.options[id] as Choice | Toggle;
    const conditions = [
      t('Measured on the {percent}% of the picture that they change.', { percent: Math.ceil(100 * coverage) }),
      Object.keys(fairWith).length && t('All have {settings}.', { settings: settingsText(request, fairWith) }),
      truthAt && t('The truth has {settings}.', { settings: settingsText(request, { [id]: truthAt }) }),
    ];
    this.end(
      key,
      element('div', { className: size.width < 1.3 * size.height ? 'tiles upright' : 'tiles' }, truthTile, ...tiles),
      rankPlot(ranking, apply),
      note(conditions.filter(Boolean).join(' ')),
      ...(values[1].mean < noiseFloor
        ? [note(t('Values under the noise floor are too close to the ray-traced picture to be ranked.'))]
        : []),
    );
    this.markCurrent = () => tiles.forEach((tile) => (tile.ariaPressed = `${tile.value === store.state.options[id]}`));
  }
}

export const open = (host: ToolHost): Tool => new RankTool(host);
