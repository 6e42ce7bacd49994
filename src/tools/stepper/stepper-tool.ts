import { keyboard } from '../../browser/keyboard-layout';
import { keyStepsIn, type FoundStep } from '../../frame/stepping/key-steps';
import type { Shown } from '../../frame/rendered-frame';
import { t } from '../../language/t';
import type { Explanation } from '../../level/explanation';
import { clamp } from '../../optics/scalar';
import { passIds, type Pass } from '../../render/pass';
import { areIdentical } from '../../state/equal';
import type { Buffer, State } from '../../state/state';
import { notify, notifyFailure } from '../../ui/notices';
import { TopicMenu } from '../../ui/topic-menu';
import type { Tool, ToolHost } from '../tool';
import { stepAt, stepperSheet, type Position } from './stepper-sheet';

/** Steps through the passes of the current technique, or through all those of the frame. The state holds where it stands. */
class Stepper implements Tool {
  readonly sheet: HTMLElement;
  private readonly describe: (position: Position) => void;
  private readonly topics: TopicMenu;
  private all: Pass[] = [];
  private steps: FoundStep[] = [];
  /** The frame and the technique that the passes were last listed for. */
  private listed: { shown?: Shown; explanation?: Explanation } = {};
  private described: unknown[] = [];
  /** The state as the stepper last saw it or left it. Any other topic or pass comes from a link. */
  private known: State;
  /** It is to go to the first step, or to check the pass of a link, once the passes are listed. */
  private next: 'start' | 'check' | undefined;
  private isClosed = false;

  constructor(private readonly host: ToolHost) {
    this.topics = new TopicMenu(host.store, host.store.state.topic || (host.store.state.pass ? '' : host.gui.inHand()));
    ({ sheet: this.sheet, describe: this.describe } = stepperSheet(
      this.topics.select,
      (index, buffer) => this.go(index, buffer),
      () => host.tools.close('passes'),
    ));
    host.frames.pause();
    host.store.change({ view: 'single' });
    this.known = host.store.state;
    this.next = this.known.pass ? 'check' : 'start';
  }

  /** The comma and the full stop go from pass to pass. */
  key(event: KeyboardEvent): boolean {
    const by = Number(keyboard.gives(event, '.')) - Number(keyboard.gives(event, ','));
    if (by && this.position) this.go(this.position.index + by);
    return by !== 0;
  }

  advance(by: number): void {
    const { position, steps } = this;
    if (!position) return;
    const number = stepAt(position);
    const nearest =
      by > 0
        ? steps.find(({ index }) => index > position.index)
        : steps.findLast(({ index }) => index < position.index);
    const step = number < 0 ? nearest : steps[number + by];
    if (step) this.go(step.index, step.buffer);
  }

  update(): void {
    const { store, frames, tools } = this.host;
    const { level, pass, buffer, topic, view } = store.state;
    const { known } = this;
    // Whoever asks for a comparison, or for the whole frame, has ended the stepping.
    if (view !== 'single' || (!pass && known.pass && level === known.level)) return tools.close('passes');
    if (pass !== known.pass || topic !== known.topic) {
      this.topics.choose(topic);
      this.next = pass ? 'check' : 'start';
    }
    const explanation = this.topics.update();
    const chosen = this.topics.select.value;
    if (explanation && chosen !== topic) {
      if (topic) this.next = 'start';
      store.change({ topic: chosen });
    }
    this.known = store.state;

    const { shown } = frames;
    const isCurrent = shown?.request.state.options === store.state.options && shown.request.state.pass === pass;
    if (explanation && isCurrent && (shown !== this.listed.shown || explanation !== this.listed.explanation))
      this.list(shown, explanation).catch((error) =>
        notifyFailure('tool', t('The passes could not be listed.'), error),
      );
    const described = [this.all, pass, buffer];
    if (!areIdentical(described, this.described) && this.position) this.describe(this.position);
    this.described = described;
  }

  close(): void {
    this.isClosed = true;
    this.host.store.change({ pass: '', buffer: 'colour', topic: '' });
  }

  private get position(): Position | undefined {
    const { all, steps } = this;
    const { pass, buffer } = this.host.store.state;
    const index = passIds(all).indexOf(pass);
    return index < 0
      ? undefined
      : { all, steps, index, buffer: all[index].target?.spec.depth === 'buffer' ? buffer : 'colour' };
  }

  private go(index: number, buffer?: Buffer): void {
    this.host.store.change({ pass: passIds(this.all)[clamp(index, 0, this.all.length - 1)], buffer });
    this.known = this.host.store.state;
  }

  /** Lists the frame's passes, and goes to the first step of a new topic, or if the pass on show is gone. */
  private async list(shown: Shown, explanation: Explanation): Promise<void> {
    const { frames, store } = this.host;
    const listed = (this.listed = { shown, explanation });
    const all = await frames.passesOf(shown);
    if (this.isClosed || listed !== this.listed || store.level !== shown.request.loaded.level) return;
    this.all = all;
    this.steps = [
      ...keyStepsIn(all, explanation),
      { title: t('Finished picture'), index: all.length - 1, buffer: 'colour' },
    ];
    if (this.next === 'check' && !this.position)
      notify('link', t('This frame has no pass "{id}".', { id: store.state.pass }));
    if (this.next === 'start' || !this.position) this.go(this.steps[0].index, this.steps[0].buffer);
    this.next = undefined;
  }
}

export const open = (host: ToolHost): Tool => new Stepper(host);
