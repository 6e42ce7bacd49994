import type { Level } from '../../level/level';
import { levelNamed } from '../../state/change';
import { isEqual } from '../../state/equal';
import { parseLink } from '../../state/link';
import { initialState, type State } from '../../state/state';
import type { Tour } from './tour';

/** What one press of the clicker shows: a step, or the question before it. */
export interface Slide {
  /** As `State.tour` holds it. */
  position: string;
  /** Of its step, from 1. */
  number: number;
  text: string;
  asks: boolean;
  state: State;
  /** The options that its step changes, the most telling first. */
  changed: string[];
  /** A question whose picture would be its own answer stands without one. */
  hidesPicture: boolean;
}

function changedOptions(before: State, { options, versus, view }: State, defaults: State['options']): string[] {
  const compared = view === 'single' ? [] : Object.keys(versus).filter((id) => id !== 'renderer');
  const changed = Object.keys(options).filter((id) => options[id] !== before.options[id]);
  const isDefault = (id: string): number => Number(options[id] === defaults[id]);
  return [...new Set([...compared, ...changed.sort((a, b) => isDefault(a) - isDefault(b))])];
}

const pictureOf = (state: State): object => ({ ...state, playing: false, time: 0 });

export function slidesOf(levels: Level[], id: string, { steps }: Tour): Slide[] {
  const states = steps.map(({ link }) => parseLink(levels, link).state);
  return steps.flatMap(({ caption, question }, i) => {
    const state = states[i];
    const initial = initialState(levelNamed(levels, state.level));
    const { exhibit, camera, time, playing } = state;
    const before =
      states[i - 1]?.level === state.level ? states[i - 1] : { ...initial, exhibit, camera, time, playing };
    const changed = changedOptions(before, state, initial.options);
    const step = {
      position: `${id},${i + 1}`,
      number: i + 1,
      text: caption,
      asks: false,
      state,
      changed,
      hidesPicture: false,
    };
    if (!question) return [step];
    const hidesPicture = isEqual(pictureOf(before), pictureOf(state));
    return [
      { ...step, position: `${step.position},predict`, text: question, asks: true, state: before, hidesPicture },
      step,
    ];
  });
}
