import { IS_EMBEDDED } from '../../browser/embed';
import { arrowsOf } from '../../frame/inspecting/arrows';
import type { Inspection, Section } from '../../frame/inspecting/inspection';
import { rayAt } from '../../frame/probing/true-rays';
import { editedIn } from '../../frame/rendered-frame';
import { t } from '../../language/t';
import type { Event } from '../../level/working';
import type { Vec2 } from '../../optics/vec3';
import { rounded } from '../../player/gaze';
import { settingsOf } from '../../state/comparison';
import { areIdentical } from '../../state/equal';
import { DIAGRAMS, NO_PROBE } from '../../state/state';
import { button, element, sheetOf } from '../../ui/dom';
import { fitFormulas } from '../../ui/formula';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { historyList } from './history-list';
import { Numbers } from './numbers';
import { raysOf } from './ray-list';
import { watchedList, workingList } from './working-list';

const part = (title: string): HTMLElement => element('section', { ariaLabel: title });
const heading = (title: string): HTMLElement => element('h3', {}, title);

/** Chooses the state's probed ray, and puts into words and numbers what is found for it. */
class Probe implements Tool {
  readonly sheet: HTMLElement;
  private readonly status = element('p', { role: 'status' });
  private readonly parts = { Working: part(t('Working')), History: part(t('History')), Rays: part(t('Rays')) };
  private readonly jumps: HTMLElement;
  private readonly numbers: Numbers;
  private described = { numbers: [] as unknown[], rays: [] as unknown[] };

  constructor(private readonly host: ToolHost) {
    const { parts } = this;
    const jumps = Object.values(parts).map((each) => button(each.ariaLabel as string, () => each.scrollIntoView()));
    this.jumps = element('div', { className: 'buttons' }, ...jumps);
    this.sheet = sheetOf('probe', t('Ray probe'), () => host.tools.close('probe'), [
      this.status,
      ...Object.values(parts),
    ]);
    this.sheet.firstElementChild?.after(this.jumps);
    this.sheet.hidden = !this.isWanted && host.store.state.probe !== 'off';
    this.numbers = new Numbers(host.frames);
  }

  click(screenUv: Vec2): void {
    const { frames, store } = this.host;
    if (!frames.shown) return;
    const ray = rayAt(frames.shown.request, screenUv);
    frames.pause();
    store.change({ probe: { ...ray, ...rounded(ray) }, working: 'all', direction: 'off' });
  }

  update(now: number): void {
    const { frames, store, tools } = this.host;
    const { probe, working, painted, tour } = store.state;
    const { numbers, parts } = this;
    // A step that has no probe closes the one that an earlier step had.
    if (probe === 'off' && (this.sheet.hidden || (tour && this.described.rays[0]))) return tools.close('probe');
    this.sheet.hidden = probe !== 'off' && !this.isWanted;
    numbers.update(now, this.sheet.hidden ? 'off' : probe);
    const { shown } = frames;
    const isWhole = working === 'all' || !working;

    const rays = [shown?.frame.probe, isWhole];
    if (!areIdentical(rays, this.described.rays))
      parts.Rays.replaceChildren(
        ...(shown?.frame.probe && isWhole ? [heading(t('The true rays')), ...raysOf(shown)] : []),
      );
    const inputs = [numbers.found, working, painted, this.sheet.clientWidth];
    if (!areIdentical(inputs, this.described.numbers)) this.describe(isWhole ? undefined : working);
    this.described = { numbers: inputs, rays };
    this.jumps.hidden = probe === 'off' || !isWhole;
    const text = this.statusText();
    if (this.status.textContent !== text) Object.assign(this.status, { textContent: text, hidden: !text });
  }

  close(): void {
    this.numbers.forget();
    this.host.frames.requests.inspected = undefined;
    this.host.store.change(NO_PROBE);
  }

  /** A tour and a slide show the rays alone, unless the step or a click asks for more. */
  private get isWanted(): boolean {
    const { tour, working } = this.host.store.state;
    return working ? !DIAGRAMS.includes(working) : !(tour || IS_EMBEDDED);
  }

  private statusText(): string {
    const { frames, store } = this.host;
    const { probe, playing, working } = store.state;
    const { found } = this.numbers;
    if (!frames.shown) return t('The level is still loading.');
    if (probe === 'off')
      return t('Click any pixel to see its rays and its numbers. Then walk to the side, to see the rays better.');
    if (playing) return t('Pause time to see this pixel’s numbers.');
    if (typeof found === 'string') return `${t('The numbers are not available.')} ${found}`;
    if (!found) return t('Reading the numbers from the shader…');
    if (!this.parts.Working.firstChild && !this.parts.History.firstChild)
      return t('This pixel has no working "{id}".', { id: working });
    const { frame, request } = frames.shown;
    const isEdited = editedIn(frame.sides[probe.side ?? 'left'] ?? frame, request).length > 0;
    return isEdited ? t('The numbers come from your edit. The formulas and the true rays do not follow it.') : '';
  }

  /** `only` is the id of the one part to show. */
  private describe(only?: string): void {
    const { frames, store } = this.host;
    const { Working, History } = this.parts;
    const { found } = this.numbers;
    const inspection = typeof found === 'object' ? found : undefined;
    const { labels = {}, ray, maps = [] } = frames.shown?.frame.probe ?? {};
    const shown = (inspection?.layers ?? []).flatMap(({ sections }): Section[] =>
      sections.filter(({ id }) => !only || id === only),
    );
    frames.requests.inspected = inspection && { inspection, arrows: arrowsOf(inspection, ray?.hit?.point) };
    // What is out of date stays, dimmed, so that the sheet does not jump while a slider moves.
    for (const each of [Working, History]) each.inert = !inspection;
    if (!inspection)
      return void (store.state.probe === 'off' && [Working, History].forEach((each) => each.replaceChildren()));
    Working.replaceChildren(
      ...watchedList(inspection, store),
      ...workingList(inspection, shown, labels, store, only ? maps : []),
    );
    History.replaceChildren(...(!only || only === 'history' ? this.historyOf(inspection, labels) : []));
    fitFormulas(Working);
  }

  private historyOf(inspection: Inspection, labels: Record<string, string>): HTMLElement[] {
    return [heading(t('The pixel’s history')), historyList(inspection, labels, (event) => this.stepTo(event))];
  }

  private stepTo({ id, pass, outcome }: Event): void {
    const { store, tools } = this.host;
    const { state } = store;
    const options = settingsOf(state, (state.probe !== 'off' && state.probe.side) || 'left');
    const isOfStencil = outcome === 'stencil' || (pass.colour === false && pass.stencil?.then !== undefined);
    store.change({
      options,
      view: 'single',
      pass: id,
      buffer: isOfStencil ? 'stencil' : outcome === 'depth' ? 'depth' : 'colour',
    });
    void tools.open('passes');
  }
}

export const open = (host: ToolHost): Tool => new Probe(host);
