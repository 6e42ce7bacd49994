import { applyChange, levelNamed } from './change';
import { isEqual } from './equal';
import { exhibitOf, type LevelOutline, type State } from './state';

/** `play` is the clock and the player's own movement; `jump` is everything else. */
export type Cause = 'play' | 'jump';

type Listener = (change: Partial<State>, cause: Cause, before: State) => void;

/** Holds the one state, and tells listeners when it changes. */
export class Store<Level extends LevelOutline> {
  private readonly listeners = new Set<Listener>();

  constructor(
    readonly levels: Level[],
    /** Never changed in place. A part keeps its identity while it keeps its value, so `===` tells what has changed. */
    public state: State,
    /** A level normally opens with time running. */
    private readonly opensPaused = (): boolean => false,
  ) {}

  get level(): Level {
    return levelNamed(this.levels, this.state.level);
  }

  get exhibit(): Level['exhibits'][number] {
    return exhibitOf(this.level, this.state);
  }

  /** Throws the cause of an invalid change, and then changes nothing. */
  change(change: Partial<State>, cause: Cause = 'jump'): void {
    const before = this.state;
    // Turning or walking away from an exhibit does not leave it.
    const next = applyChange(this.levels, before, cause === 'play' ? { exhibit: before.exhibit, ...change } : change);
    if (change.level && change.playing === undefined && this.opensPaused()) next.playing = false;
    for (const part of ['options', 'versus', 'camera', 'loupe', 'probe'] as const)
      if (isEqual(next[part], before[part])) Object.assign(next, { [part]: before[part] });
    this.state = next;
    for (const listener of this.listeners) listener(change, cause, before);
  }

  /** Returns what ends the listening. */
  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}
