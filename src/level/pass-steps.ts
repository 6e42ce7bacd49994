// The answer to an exercise on passes: a list of steps, each a thing to draw and the state to draw it in.
import { t } from '../language/t';
import type { Pass, Stencil } from '../render/pass';

export const DEPTHS = {
  test: t('Test and write'),
  testOnly: t('Test only'),
  offset: t('Test with polygon offset'),
  off: t('Off'),
};
export const STENCILS = {
  off: t('Off'),
  write: t('Write 1'),
  equal: t('Only where it is 1'),
  once: t('Only where it is 1, then add 1'),
};

export interface Step {
  draw: string;
  colour: boolean;
  blend: boolean;
  depth: keyof typeof DEPTHS;
  stencil: keyof typeof STENCILS;
  /** The draw's own switches. */
  [name: string]: string | boolean;
}

export const step = (draw: string, state: Partial<Step> = {}): Step =>
  ({ draw, colour: true, blend: false, depth: 'test', stencil: 'off', ...state }) as Step;

/** The steps with some of their state changed, by their draws. */
export const changed = (steps: Step[], changes: Record<string, Partial<Step>>): Step[] =>
  steps.map((each) => ({ ...each, ...changes[each.draw] }) as Step);

export const inOrder = (steps: Step[], draws: string[]): Step[] =>
  steps.toSorted((a, b) => draws.indexOf(a.draw) - draws.indexOf(b.draw));

const STENCIL_STATES: Record<Step['stencil'], Stencil | undefined> = {
  off: undefined,
  write: { test: 'always', value: 1, then: 'replace' },
  equal: { test: 'equal', value: 1 },
  once: { test: 'equal', value: 1, then: 'increment' },
};

/** A level's pass in a step's state. It gets another id, so that the stepper does not list it as a step of the technique. */
export const passOf = (pass: Pass, { draw, colour, blend, depth, stencil }: Step, name: string): Pass => ({
  ...pass,
  ...{ id: `your-${draw}`, name, role: undefined, about: t('One of your passes.'), clear: undefined, colour },
  blend: blend ? (pass.blend ?? 'over') : undefined,
  depth: depth === 'offset' ? 'testOnly' : depth,
  polygonOffset: depth === 'offset' ? 4 : 0,
  stencil: STENCIL_STATES[stencil],
});
