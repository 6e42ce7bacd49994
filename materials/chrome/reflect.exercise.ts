import { t } from '../../src/language/t';
import { rayOnSurface, vector } from '../../src/level/diagrams';
import { anyRayAndNormal, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import file from './chrome.frag.glsl';

export default functionExercise({
  id: 'reflect',
  title: t('The reflected ray'),
  level: 'ninja',
  exhibit: 'chrome',
  options: { subject: 'sphere', glossMap: false },
  lesson: 'chrome',
  order: 1,
  task: t('A ray meets a mirror. Return the direction in which it goes on. Do not use the built-in reflect.'),
  signature: 'vec3 reflectRay(vec3 I, vec3 N)',
  terms: {
    I: t('The direction of the ray, from the eye to the surface. World space, length 1.'),
    N: t('The normal, on the side that the ray comes from. World space, length 1.'),
    result: t('The direction R, away from the surface.'),
  },
  diagram: [...rayOnSurface(6), vector('R', INKS.reflected, [60, 6], [95, 44])],
  starter: 'return I;',
  solution: 'return I - 2.0 * dot(N, I) * N;',
  forbidden: ['reflect'],
  examples: [[[0.6, -0.8, 0], [0, 1, 0]], [[0, -1, 0], [0, 1, 0]], [[1, 0, 0], [0, 1, 0]], [[0, 0.6, 0.8], [0, 0, -1]]], // prettier-ignore
  randomCase: anyRayAndNormal,
  hints: [
    t('Split I into a part along N and a part along the surface. A mirror reverses the first, and keeps the second.'),
    t('The part along N is (N·I) N. Take it away twice: R = I − 2 (N·I) N.'),
    t('With I = (0.6, −0.8, 0) and N = (0, 1, 0), N·I is −0.8. So R = I + 1.6 N = (0.6, 0.8, 0).'),
  ],
  mistakes: {
    sign: {
      bodies: ['return I + 2.0 * dot(N, I) * N;', 'return normalize(I + 2.0 * dot(N, I) * N);'],
      says: t(
        'The sign is wrong. N·I is already negative, so adding this term pushes the ray deeper into the surface.',
      ),
      see: t('The sphere shows what is behind it, as a glass ball would.'),
    },
    half: {
      bodies: ['return I - dot(N, I) * N;', 'return normalize(I - dot(N, I) * N);'],
      says: t('The factor 2 is missing. Taking the part along N away once only removes it. Twice reverses it.'),
      see: t('Every ray runs along the surface, so the reflection is pinched to a point in the middle of the sphere.'),
    },
    reversed: {
      bodies: ['return 2.0 * dot(N, I) * N - I;'],
      says: t(
        'This is the formula for a vector that points away from the surface, such as L. But I points toward it, so your ray is reversed.',
      ),
      see: t('The sphere shows the floor at its top, and the roof at its bottom.'),
    },
  },
  plug: { file, from: 'I - 2.0 * dot(N, I) * N', to: 'answer(I, N)' },
});
