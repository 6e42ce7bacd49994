import type { Level } from '../level/level';
import { applyChange, levelNamed } from './change';
import type { State } from './state';

import { prefersReducedMotion } from '../browser/motion';

/** `play` is the clock and the player's own movement; `jump` is everything else. */
export type Cause = 'play' | 'jump';

type Listener = (change: Partial<State>, cause: Cause, before: State) => void;

/** Holds the one state, and tells listeners when it changes. */
export class Store {
  private readonly listeners: Listener[] = [];

  constructor(
    readonly levels: Level[],
    public state: State,
  ) {}

  get level(): Level {
    return levelNamed(this.levels, this.state.level);
  }

  /** Throws the cause of an invalid change, and then changes nothing. */
  change(change: Partial<State>, cause: Cause = 'jump'): void {
    const before = this.state;
    this.state = applyChange(this.levels, before, change);
    // A level normally opens with time running.
    if (change.level && change.playing === undefined && prefersReducedMotion()) this.state.playing = false;
    for (const listener of this.listeners) listener(change, cause, before);
  }

  subscribe(listener: Listener): void {
    this.listeners.push(listener);
  }
}
