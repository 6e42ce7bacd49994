import type { Level } from '../../level/level';
import { levelNamed } from '../../state/change';
import { isEqual } from '../../state/equal';
import { parseLink, withoutUnused } from '../../state/link';
import { isActive } from '../../state/options';
import { initialState, type State } from '../../state/state';
import { isOwn } from './bookmark';
import type { Tour } from './tour';

/** What one press of the clicker shows: a step, or the question before it. */
export interface Slide {
  /** As `State.tour` holds it. */
  position: string;
  /** Of its step, from 1, and of the last. */
  number: number;
  steps: number;
  text: string;
  asks: boolean;
  state: State;
  /** The options that its step changes, the most telling first. */
  changed: string[];
  /** A question stands without a picture if that would be its own answer, or one that was never recorded. */
  hidesPicture: boolean;
}

function changedOptions(before: State, { options, versus, view }: State, defaults: State['options']): string[] {
  const compared = view === 'single' ? [] : Object.keys(versus).filter((id) => id !== 'renderer');
  const changed = Object.keys(options).filter((id) => options[id] !== before.options[id]);
  const isDefault = (id: string): number => Number(options[id] === defaults[id]);
  return [...new Set([...compared, ...changed.sort((a, b) => isDefault(a) - isDefault(b))])];
}

/** What can be seen of a state, whatever the moment. */
function pictureOf(levels: Level[], state: State): object {
  const seen = withoutUnused(state);
  const sides = [seen.options, { ...seen.options, ...seen.versus }];
  const { options } = levelNamed(levels, state.level);
  const active = sides.map((side) => Object.entries(side).filter(([id]) => isActive(options[id], side)));
  return { ...seen, options: active, versus: {}, playing: false, time: 0 };
}

/** A step keeps its position when a course leaves out those before it, so that links hold. */
export function slidesOf(levels: Level[], id: string, tour: Tour & { leftOut?: number[] }): Slide[] {
  const steps = tour.steps.flatMap((step, i) =>
    tour.leftOut?.includes(i) ? [] : { ...step, position: `${id},${i + 1}` },
  );
  const states = steps.map(({ link }) => parseLink(levels, link).state);
  return steps.flatMap(({ caption, question, position }, i) => {
    const state = states[i];
    const initial = initialState(levelNamed(levels, state.level));
    const { exhibit, camera, time, playing } = state;
    const before = states[i - 1] ?? { ...initial, exhibit, camera, time, playing };
    const changed = changedOptions(before.level === state.level ? before : initial, state, initial.options);
    const step = {
      position,
      number: i + 1,
      steps: steps.length,
      text: caption,
      asks: false,
      state,
      changed,
      hidesPicture: false,
    };
    if (!question) return [step];
    const hidesPicture = (!i && isOwn(id)) || isEqual(pictureOf(levels, before), pictureOf(levels, state));
    return [
      {
        ...step,
        position: `${step.position},predict`,
        text: question,
        asks: true,
        state: before,
        hidesPicture,
        changed: [],
      },
      step,
    ];
  });
}
