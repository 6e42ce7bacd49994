import { comparedOption } from '../../level/subject';
import { MEASURED_SIZE, measureInBackground, rank } from '../../measure/measure';
import type { Ranking } from '../../measure/rank';
import { captionOf, isActive, type Choice, type Toggle } from '../../state/options';
import { settingsText, timeText } from '../../ui/comparison-labels';
import { button, element } from '../../ui/dom';
import { messageOf } from '../../ui/notices';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { rankPlot } from './plot';
import './rank.css';
import { thumbnailMaker } from './thumbnail';

const note = (text: string): HTMLElement => element('p', { className: 'quiet' }, text);

/** Shows every value of a trick, from the least error to the most, and what each costs. */
class RankTool implements Tool {
  readonly sheet: HTMLElement;
  private readonly select = element('select', { ariaLabel: 'Option to rank', onchange: () => void this.measure() });
  private readonly body = element('div', { className: 'body' });
  private exhibit: unknown;
  private running: AbortController | undefined;
  private markCurrent: (() => void) | undefined;

  constructor(private readonly host: ToolHost) {
    const close = button('Close', () => host.tools.close('rank'));
    const header = element('header', {}, element('h2', {}, 'Rank'), this.select, close);
    this.sheet = element('section', { className: 'sheet left', id: 'rank', ariaLabel: 'Rank' }, header, this.body);
  }

  update(): void {
    this.markCurrent?.();
    const { store } = this.host;
    if (this.exhibit === store.exhibit) return;
    this.exhibit = store.exhibit;
    const { level, state } = store;
    const { main, fine = [] } = store.exhibit;
    const ids = [...main, ...fine].filter(
      (id) => 'imitates' in level.options[id] && isActive(level.options[id], state.options),
    );
    const compared = comparedOption(level, state);
    this.select.replaceChildren(
      ...ids.map((id) => element('option', { value: id, selected: id === compared }, level.options[id].label)),
    );
    this.select.hidden = !ids.length;
    if (ids.length) void this.measure();
    else this.stop(note('This exhibit has no techniques that can be ranked against ray tracing.'));
  }

  close(): void {
    this.running?.abort();
  }

  /** Ends the measuring, if any, and shows these. */
  private stop(...contents: Node[]): void {
    this.running?.abort();
    this.markCurrent = undefined;
    this.body.replaceChildren(...contents);
  }

  private again(): HTMLElement {
    return element(
      'div',
      { className: 'buttons' },
      button('Measure this view', () => void this.measure()),
    );
  }

  private async measure(): Promise<void> {
    const { store, frames } = this.host;
    const id = this.select.value;
    const bar = element('progress', { value: 0, ariaLabel: 'Ranking' });
    const cancel = button('Cancel', () => this.stop(note('Cancelled.'), this.again()));
    this.stop(
      note('Ray tracing the view, and drawing each technique…'),
      element('div', { className: 'buttons' }, bar, cancel),
    );
    const { signal } = (this.running = new AbortController());
    store.change({ playing: false });
    try {
      const ranking = await measureInBackground(frames, signal, (session) =>
        rank(session, id, MEASURED_SIZE, (progress) => (bar.value = progress)),
      );
      if (!signal.aborted) this.show(id, ranking);
    } catch (error) {
      if (!signal.aborted) this.stop(element('p', { className: 'problem' }, messageOf(error)), this.again());
    }
  }

  private show(id: string, ranking: Ranking): void {
    const { store } = this.host;
    const { level } = store;
    const { values, fairWith, mask, truth, coverage, noiseFloor } = ranking;
    const thumbnail = thumbnailMaker(mask, MEASURED_SIZE);
    const apply = (index: number): void => store.change({ options: { ...fairWith, [id]: values[index].value } });
    const tiles = values.map(({ value, mean, cost, picture }, i) =>
      element(
        'button',
        { type: 'button', value: `${value}`, onclick: () => apply(i) },
        thumbnail(picture),
        element('b', {}, `${i + 1}. ${captionOf(level.options[id], value)[0]}`),
        `ΔE ${mean.toFixed(1)} · ${timeText(cost.milliseconds)}`,
      ),
    );
    const truthTile = element('div', {}, thumbnail(truth), element('b', {}, 'Ray traced'));
    const { truthAt } = level.options[id] as Choice | Toggle;
    const scene = truthAt ? ` The truth has ${settingsText(level, { [id]: truthAt })}.` : '';
    const held = Object.keys(fairWith).length ? ` All have ${settingsText(level, fairWith)}.` : '';
    this.stop(
      element('div', { className: 'tiles' }, truthTile, ...tiles),
      rankPlot(ranking, apply),
      note(`Measured on the ${Math.ceil(100 * coverage)}% of the picture that they change.${held}${scene}`),
      ...(values[1].mean < noiseFloor
        ? [note('Values under the noise floor are too close to the ray-traced picture to be ranked.')]
        : []),
      this.again(),
    );
    this.markCurrent = () => tiles.forEach((tile) => (tile.ariaPressed = `${tile.value === store.state.options[id]}`));
  }
}

export const open = (host: ToolHost): Tool => new RankTool(host);
