import { keyStepsIn, type FoundStep } from '../../frame/stepping/key-steps';
import type { Explanation } from '../../level/explanation';
import { clamp } from '../../optics/scalar';
import { passIds, type Pass } from '../../render/pass';
import { areIdentical } from '../../state/equal';
import type { Buffer } from '../../state/state';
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
  /** What the passes were last listed for. */
  private listed: { inputs: unknown[]; level?: string; topic?: string } = { inputs: [] };
  private described: unknown[] = [];
  private isListing = false;
  private isClosed = false;

  constructor(private readonly host: ToolHost) {
    this.topics = new TopicMenu(host.store, host.panel.inHand());
    ({ sheet: this.sheet, describe: this.describe } = stepperSheet(
      this.topics.select,
      (index, buffer) => this.go(index, buffer),
      () => host.tools.close('passes'),
    ));
    host.store.change({ playing: false, view: 'single' });
  }

  /** A clicker goes from step to step, and the comma and the full stop from pass to pass. */
  key({ code }: KeyboardEvent): boolean {
    const { position, steps } = this;
    const byStep = Number(code === 'PageDown') - Number(code === 'PageUp');
    const byPass = Number(code === 'Period') - Number(code === 'Comma');
    if (byPass && position) this.go(position.index + byPass);
    if (byStep && position) {
      const number = stepAt(position);
      const nearest =
        byStep > 0
          ? steps.find(({ index }) => index > position.index)
          : steps.findLast(({ index }) => index < position.index);
      const step = number < 0 ? nearest : steps[number + byStep];
      if (step) this.go(step.index, step.buffer);
    }
    return Boolean(byStep || byPass);
  }

  update(): void {
    const { store, frames, tools } = this.host;
    const { level, pass, buffer, view, options, camera, time } = store.state;
    // Whoever asks for a comparison, or for the whole frame, has ended the stepping.
    if (view !== 'single' || (!pass && level === this.listed.level)) return tools.close('passes');
    const explanation = this.topics.update();
    const inputs = [explanation, options, camera, time, frames.size.width, frames.size.height];
    if (explanation && !this.isListing && !areIdentical(inputs, this.listed.inputs)) {
      this.listed.inputs = inputs;
      this.list(explanation).catch((error) => notifyFailure('tool', 'The passes could not be listed.', error));
    }
    const described = [this.all, pass, buffer];
    if (!areIdentical(described, this.described) && this.position) this.describe(this.position);
    this.described = described;
  }

  close(): void {
    this.isClosed = true;
    this.host.store.change({ pass: '', buffer: 'colour' });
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
  }

  /** Lists the frame's passes, and goes to the first step of a new topic, or if the pass on show is gone. */
  private async list(explanation: Explanation): Promise<void> {
    const { frames, store } = this.host;
    const { level } = store.state;
    const topic = this.topics.select.value;
    this.isListing = true;
    const all = await frames
      .withRequest((request) => frames.renderer.allPasses(request))
      .finally(() => (this.isListing = false));
    if (this.isClosed || level !== store.state.level) return;
    const before = this.listed;
    this.all = all;
    this.steps = [
      ...keyStepsIn(all, explanation),
      { title: 'Finished picture', index: all.length - 1, buffer: 'colour' },
    ];
    this.listed = { ...before, level, topic };
    if (!before.level && store.state.pass && !this.position)
      notify('link', `This frame has no pass "${store.state.pass}".`);
    if (!this.position || (before.topic && before.topic !== topic)) this.go(this.steps[0].index, this.steps[0].buffer);
  }
}

export const open = (host: ToolHost): Tool => new Stepper(host);
