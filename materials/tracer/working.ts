import { t } from '../../src/language/t';
import { tableTex, worked } from '../../src/level/numbers';
import { colour, each, first, maybe, value, vector, working, INKS } from '../../src/level/working';
import { TRACER } from './explanation';

const LISTED_RAYS = 8;

export const TRACED = working({
  id: 'traced',
  title: t('Ray tracing'),
  file: 'tracer/sample.frag.glsl',
  instead: ['local', 'blend'],
  values: {
    I: first(vector('followRay.ray.direction', INKS.incoming)),
    N: maybe(first(vector('reflectedRay.boundary.N', INKS.normal))),
    R: maybe(first(vector('reflectedRay.R'))),
    reflectance: maybe(first(value('reflectedRay.boundary.reflectance'))),
    weights: each(colour('trace.ray.weight'), LISTED_RAYS + 1),
    terms: each(colour('followRay()'), LISTED_RAYS),
    sum: colour('trace()'),
  },
  lines: ({ I, N, R, reflectance, weights, terms, sum }) => [
    ...TRACER.formulas,
    worked`I = ${I} \qquad N = ${N} \qquad R = ${reflectance ? R : undefined}` ?? worked`I = ${I}`,
    worked`r = ${reflectance}`,
    { text: t('Each ray adds the light that it finds, times its weight.') },
    tableTex(
      [t('ray'), t('weight'), t('adds')].map((heading) => `\\text{${heading}}`),
      terms.map((term, i) => [i + 1, Math.max(...weights[i]), term]),
    ),
    weights.length > LISTED_RAYS && { text: t('More rays follow.') },
    worked`C = ${sum}`,
  ],
});
