import { t } from '../../src/language/t';
import { rayOnSurface, text } from '../../src/level/diagrams';
import { anyRayAndNormal, between, functionExercise } from '../../src/level/exercise';
import file from '../water/water.frag.glsl';

const term = (base: string): string => `bias + scale * pow(${base}, power)`;
const clamped = (base: string): string => `return clamp(${term(base)}, 0.0, 1.0);`;

export default functionExercise({
  id: 'empirical',
  title: t('The empirical Fresnel term'),
  level: 'pool',
  exhibit: 'low',
  options: { fresnel: 'empirical', waveHeight: 0.3 },
  lesson: 'low',
  order: 2,
  task: t(
    'Games often use a Fresnel term that an artist can tune. It is bias + scale · x to the power, where x is 1 − cos θ. Write it with I and N. A fraction is never below 0 or above 1.',
  ),
  signature: 'float fresnelEmpirical(vec3 I, vec3 N, float bias, float scale, float power)',
  terms: {
    I: t('The direction of the ray, from the eye to the surface. World space, length 1.'),
    N: t('The normal, on the side of the eye. World space, length 1.'),
    bias: t('The value at θ = 0.'),
    scale: t('How much is added at θ = 90°.'),
    power: t('How late it rises.'),
    result: t('The reflected fraction.'),
  },
  diagram: [...rayOnSurface(6), text('θ', [53, 24])],
  starter: 'return bias;',
  solution: clamped('max(1.0 + dot(I, N), 0.0)'),
  examples: [[[0.6, -0.8, 0], [0, 1, 0], 0.1, 1, 2], [[0, -1, 0], [0, 1, 0], 0.1, 1, 2], [[1, 0, 0], [0, 1, 0], 0.5, 1, 2]], // prettier-ignore
  randomCase: (random) => [
    ...anyRayAndNormal(random),
    between(random, -0.1, 0.5),
    between(random, 0.2, 2),
    between(random, 1, 6),
  ],
  hints: [
    t('I points into the surface and N out of it. So I·N is −cos θ.'),
    t('r = clamp(bias + scale · (1 + I·N)^power, 0, 1). In GLSL, the power is pow(x, power).'),
    t('With I·N = −0.8, bias = 0.1, scale = 1 and power = 2, r = 0.1 + 0.2² = 0.14.'),
  ],
  mistakes: {
    misprint: {
      bodies: ['dot(I, N)', 'max(dot(I, N), 0.0)'].flatMap((base) => [
        clamped(base),
        `return max(0.0, min(1.0, ${term(base)}));`,
      ]),
      says: t(
        'You raise I·N itself to the power. Some lecture notes print (0 + I·N), but it is (1 + I·N). A negative number has no power in GLSL.',
      ),
      see: t('The water does not reflect more with distance.'),
    },
    sign: {
      bodies: [clamped('1.0 - dot(I, N)'), `return ${term('1.0 - dot(I, N)')};`],
      says: t('I·N is already negative, so 1 − I·N is 1 + cos θ. That is never below 1.'),
      see: t('All of the water is a perfect mirror.'),
    },
    unclamped: {
      bodies: [
        `return ${term('1.0 + dot(I, N)')};`,
        `return min(${term('1.0 + dot(I, N)')}, 1.0);`,
        `return max(${term('1.0 + dot(I, N)')}, 0.0);`,
      ],
      says: t('The formula is right, but it can leave the range 0 to 1. Clamp it at both ends.'),
      see: t('Raise the scale in the panel. The far water turns brighter than what it reflects.'),
    },
  },
  plug: { file, from: 'reflectance(abs(dot(I, N)), eta)', to: 'answer(I, N, empirical.x, empirical.y, empirical.z)' },
});
