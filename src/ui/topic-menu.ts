import { t } from '../language/t';
import type { Explanation, Explanations } from '../level/explanation';
import { offeredAt, optionsAt, type Level } from '../level/level';
import { areIdentical } from '../state/equal';
import { isActive } from '../state/options';
import type { Store } from '../state/store';
import { element } from './dom';
import { notifyFailure } from './notices';

/** A list of the exhibit's techniques, for a tool that shows one of them. It follows the option that was changed last. */
export class TopicMenu {
  readonly select = element('select', { ariaLabel: t('Topic'), onchange: () => (this.topic = this.select.value) });
  private level: Level | undefined;
  private explanations: Explanations | undefined;
  private settings;
  private shown: { inputs: unknown[]; explanation?: Explanation } = { inputs: [] };

  constructor(
    private readonly store: Store<Level>,
    /** The id of an option. */
    private topic: string,
  ) {
    this.settings = store.state.options;
  }

  /** Takes a topic as it is, whatever options have changed with it. */
  choose(topic: string): void {
    this.topic = topic;
    this.settings = this.store.state.options;
  }

  /** The explanation of the topic, once the level's have loaded. */
  update(): Explanation | undefined {
    const { level, state } = this.store;
    if (level !== this.level) this.fetch(level);
    const known = this.explanations;
    if (!known) return undefined;
    const inputs = (): unknown[] => [known, state.options, state.time, this.store.exhibit, this.topic];
    if (areIdentical(inputs(), this.shown.inputs)) return this.shown.explanation;

    // A link may name a topic that the course leaves out.
    const own = offeredAt(level, this.store.exhibit, state.options);
    const ids = optionsAt(this.store.exhibit)
      .filter((id) => own.includes(id) || [state.formula, state.topic].includes(id))
      .filter((id) => known[id] && isActive(level.options[id], state.options));
    // An option with no explanation of its own belongs to the one that it depends on.
    const topicsOf = (id: string): string[] => [id, ...Object.keys(level.options[id]?.when ?? {})];
    const changed = Object.keys(state.options).filter((id) => state.options[id] !== this.settings[id]);
    const traced = state.options.renderer === 'traced' ? ['renderer'] : [];
    this.topic = [...changed, this.topic, ...traced].flatMap(topicsOf).find((id) => ids.includes(id)) ?? ids[0];
    this.settings = state.options;
    if (ids.join() !== [...this.select.options].map(({ value }) => value).join())
      this.select.replaceChildren(...ids.map((id) => element('option', { value: id }, level.options[id].label)));
    this.select.value = this.topic;
    this.shown = { inputs: inputs(), explanation: known[this.topic]?.(state.options, state.time) };
    return this.shown.explanation;
  }

  private fetch(level: Level): void {
    if (this.level) this.choose(this.store.state.topic);
    this.level = level;
    this.explanations = undefined;
    this.select.replaceChildren();
    level.explain().then(
      (fetched) => level === this.level && (this.explanations = fetched),
      (error) => notifyFailure('tool', t('The explanations did not load.'), error),
    );
  }
}
