// Marks a list of passes by what its tests and its blending make of each kind of pixel. So any order that works is right.
import { listOf, t } from '../language/t';
import type { ModelPixel, PassesExercise } from '../level/exercise';
import { DEPTHS, STENCILS, type Step } from '../level/pass-steps';
import { mistaken, refused, RIGHT, type Verdict } from './verdict';

/** A colour, as how much it has of each named one. */
type Mixture = Record<string, number>;

const OFFSET = 0.01;

function colourOf({ behind, fragments }: ModelPixel, steps: Step[]): string {
  let colour: Mixture = { [behind]: 1 };
  let nearest = { depth: Infinity, colour: '' };
  let stencil = 0;
  for (const step of steps) {
    for (const fragment of fragments(step)) {
      const depth = fragment.depth - (step.depth === 'offset' ? OFFSET : 0);
      const isTested = step.depth !== 'off';
      if (['equal', 'once'].includes(step.stencil) && stencil !== 1) continue;
      if (isTested && depth > nearest.depth) continue;
      // Two surfaces at one depth are rounded differently from pixel to pixel.
      const fights = isTested && depth === nearest.depth && fragment.colour !== nearest.colour;
      if (step.depth === 'test') nearest = fragment;
      stencil = { off: stencil, equal: stencil, write: 1, once: stencil + 1 }[step.stencil];
      if (!step.colour) continue;
      const alpha = step.blend ? (fragment.alpha ?? 1) : 1;
      colour = Object.fromEntries(Object.entries(colour).map(([name, part]) => [name, part * (1 - alpha)]));
      colour[fragment.colour] = (colour[fragment.colour] ?? 0) + alpha;
      if (fights) colour = { [t('z-fighting')]: 1 };
    }
  }
  const parts = Object.entries(colour)
    .filter(([, part]) => part > 0)
    .sort();
  return listOf(
    parts.map(([name, part]) =>
      parts.length > 1 ? t('{percent}% {colour}', { percent: Math.round(100 * part), colour: name }) : name,
    ),
  );
}

/** Whether it has the form of the starter. */
export function isSteps({ draws }: PassesExercise, answer: unknown): answer is Step[] {
  const fits = (draw: string): boolean =>
    (answer as Step[]).some(
      (step) =>
        step?.draw === draw &&
        Object.hasOwn(DEPTHS, step.depth) &&
        Object.hasOwn(STENCILS, step.stencil) &&
        ['colour', 'blend', ...Object.keys(draws[draw].switches ?? {})].every(
          (name) => typeof step[name] === 'boolean',
        ),
    );
  return Array.isArray(answer) && answer.length === Object.keys(draws).length && Object.keys(draws).every(fits);
}

export function markPasses(exercise: PassesExercise, answer: unknown): Verdict {
  if (!isSteps(exercise, answer))
    return refused(
      t('The answer must be a list like the starter, with the passes {ids} once each.', {
        ids: Object.keys(exercise.draws).join(', '),
      }),
    );
  const { pixels, solution } = exercise;
  const wrongIn = (steps: Step[]): string[] =>
    Object.keys(pixels).filter((at) => colourOf(pixels[at], steps) !== colourOf(pixels[at], solution));
  const wrong = wrongIn(answer);
  if (!wrong.length) return RIGHT;
  for (const [id, mistake] of Object.entries(exercise.mistakes))
    if ((!mistake.at || wrong.includes(mistake.at)) && !wrongIn(mistake.mended(answer)).length)
      return mistaken(id, mistake);
  const { where = wrong[0] } = pixels[wrong[0]];
  const [wanted, found] = [solution, answer].map((steps) => colourOf(pixels[wrong[0]], steps));
  return {
    passed: false,
    message: t('A pixel {where} should show {wanted}. Yours shows {found}.', { where, wanted, found }),
  };
}
