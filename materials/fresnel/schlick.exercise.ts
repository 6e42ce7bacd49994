import { t } from '../../src/language/t';
import { rayOnSurface, text } from '../../src/level/diagrams';
import { functionExercise } from '../../src/level/exercise';
import file from './reflectance.glsl';

export default functionExercise({
  id: 'schlick',
  title: t('Schlick’s approximation'),
  level: 'pool',
  exhibit: 'low',
  options: { fresnel: 'schlick', waveHeight: 0.3 },
  lesson: 'low',
  order: 1,
  task: t(
    'Water reflects little when you look straight down, and almost everything at a grazing angle. Return the reflected fraction by Schlick’s approximation.',
  ),
  signature: 'float fresnelSchlick(float cosTheta, float f0)',
  terms: {
    cosTheta: t('The cosine of the angle θ between the normal and the direction to the eye, from 0 to 1.'),
    f0: t('The fraction that is reflected at θ = 0. For water it is 0.02.'),
    result: t('The fraction at θ. It is 1 at θ = 90°.'),
  },
  diagram: [...rayOnSurface(6), text('θ', [53, 24])],
  starter: 'return f0;',
  solution: 'return f0 + (1.0 - f0) * pow(1.0 - cosTheta, 5.0);',
  examples: [[0.5, 0], [0.5, 0.2], [1, 0.02], [0, 0.02], [0, 1]], // prettier-ignore
  randomCase: (random) => [random(), random() ** 2],
  hints: [
    t('Blend from f0 to 1. The blend stays near 0 for most angles, and rises sharply near 90°.'),
    t('F = f0 + (1 − f0) (1 − cos θ)⁵. In GLSL, x⁵ is pow(x, 5.0).'),
    t('At θ = 60°, cos θ is 0.5, and 0.5⁵ is 0.031. With f0 = 0.02, F = 0.051.'),
  ],
  mistakes: {
    power: {
      bodies: [4, 2, 3, 6, 1].map((power) => `return f0 + (1.0 - f0) * pow(1.0 - cosTheta, ${power}.0);`),
      says: t('The form is right, but not the power. Schlick found that the fifth fits Fresnel’s equations best.'),
      see: t('The eye can hardly tell. The difference view shows it on the water at middle distance.'),
    },
    cosine: {
      bodies: ['return f0 + (1.0 - f0) * pow(cosTheta, 5.0);'],
      says: t(
        'You raise cos θ to the power, in place of 1 − cos θ. That is largest straight down, where it should be 0.',
      ),
      see: t('The far water reflects nothing. Look down, and it is a mirror.'),
    },
    noComplement: {
      bodies: ['return f0 + pow(1.0 - cosTheta, 5.0);', 'return min(f0 + pow(1.0 - cosTheta, 5.0), 1.0);'],
      says: t('The factor 1 − f0 is missing. Without it, the fraction rises past 1 at a grazing angle.'),
      see: t(
        'It hardly shows on water, whose f0 is small. Raise the index of refraction, and the far water is too bright.',
      ),
    },
  },
  plug: { file, from: 'fresnelSchlick(cosTheta', to: 'answer(cosTheta' },
});
