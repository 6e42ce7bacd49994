import { t } from '../../src/language/t';
import { rayOnSurface, text, vector } from '../../src/level/diagrams';
import { anyRayAndNormal, between, caseWhere, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import { dot, type Vec3 } from '../../src/optics/vec3';
import file from '../lib/refraction.glsl';

const snell = (
  ending = 'return k < 0.0 ? vec3(0.0) : eta * I - (eta * cosine + sqrt(k)) * N;',
): string => `float cosine = dot(N, I);
float k = 1.0 - eta * eta * (1.0 - cosine * cosine);
${ending}`;
const bent = (root: string): string => `eta * I - (eta * cosine + ${root}) * N`;

/** Near the critical angle, for this ratio or its inverse, rounding would decide. */
const isClear = ([I, N, eta]: [Vec3, Vec3, number]): boolean =>
  [eta, 1 / eta].every((ratio) => Math.abs(1 - ratio * ratio * (1 - dot(N, I) ** 2)) > 0.02);

export default functionExercise({
  id: 'snell',
  title: t('Snell’s law'),
  level: 'diamond',
  exhibit: 'gem',
  options: { refraction: 'double', subject: 'sphere', medium: 'glass', dispersion: 'off' },
  lesson: 'bench',
  order: 1,
  task: t(
    'A ray crosses from one material into another. Return the direction in which it goes on. Do not use the built-in refract.',
  ),
  signature: 'vec3 refractSnell(vec3 I, vec3 N, float eta)',
  terms: {
    I: t('The direction of the ray, toward the surface. Length 1.'),
    N: t('The normal, on the side that the ray comes from. Length 1, in the same space.'),
    eta: t('η₁ / η₂: the index of the material that the ray leaves, over that of the one it enters.'),
    result: t('The direction T, with length 1. If the reflection is total, the zero vector.'),
  },
  diagram: [
    ...rayOnSurface(24),
    vector('T', INKS.refracted, [60, 24], [74, 3]),
    text('η₁', [100, 31]),
    text('η₂', [100, 16]),
  ],
  starter: 'return I;',
  solution: snell(),
  forbidden: ['refract'],
  examples: [[[0.6, -0.8, 0], [0, 1, 0], 0.5], [[0, -1, 0], [0, 1, 0], 0.75], [[0.6, -0.8, 0], [0, 1, 0], 1], [[0.6, -0.8, 0], [0, 1, 0], 1.5], [[0.8, -0.6, 0], [0, 1, 0], 1.5]], // prettier-ignore
  randomCase: (random) =>
    caseWhere((): [Vec3, Vec3, number] => [...anyRayAndNormal(random), 2.4 ** between(random, -1, 1)], isClear),
  hints: [
    t(
      'Snell’s law says sin θ₂ = eta sin θ₁. So the part of I along the surface is multiplied by eta. The part along N then makes the length 1.',
    ),
    t(
      'k = 1 − eta² (1 − (N·I)²) is cos² θ₂. If k < 0, the reflection is total. Otherwise T = eta I − (eta N·I + √k) N.',
    ),
    t('With I = (0.6, −0.8, 0), N = (0, 1, 0) and eta = 0.5, k is 0.91. So T = (0.3, −0.954, 0).'),
  ],
  mistakes: {
    inverted: {
      bodies: [`eta = 1.0 / eta;\n${snell()}`],
      says: t('Your ratio of indices is upside down. eta is already η₁ / η₂, so the sine is multiplied by it.'),
      see: t('Rays bend the wrong way as they enter. Only the middle of the ball lets any through.'),
    },
    noTotalReflection: {
      bodies: ['sqrt(k)', 'sqrt(max(k, 0.0))', 'sqrt(abs(k))'].map((root) => snell(`return ${bent(root)};`)),
      says: t(
        'Total reflection is not handled. Beyond the critical angle, the number under the root is negative, and the result must be the zero vector.',
      ),
      see: t('A ball has no such rays. Choose the object Brilliant, where many facets go wrong.'),
    },
    normalFlipped: {
      bodies: [`N = -N;\n${snell()}`, snell('return k < 0.0 ? vec3(0.0) : eta * I + (eta * cosine - sqrt(k)) * N;')],
      says: t(
        'Your formula takes N·I to be positive, as if N pointed into the surface. Here N faces the ray, so cos θ₁ is −N·I.',
      ),
      see: t('The room in the ball is not the upside-down one that the solution shows.'),
    },
  },
  plug: { file, from: /float k = [^}]*/, to: 'return answer(I, N, eta);' },
});
