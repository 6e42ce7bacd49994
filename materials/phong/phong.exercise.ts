import { t } from '../../src/language/t';
import { line, vector } from '../../src/level/diagrams';
import { anyDirection, anyRayAndNormal, caseWhere, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import { along, dot, normalize, scale, type Vec3 } from '../../src/optics/vec3';
import file from './phong.glsl';

const START = 'vec3 R = 2.0 * dot(N, L) * N - L;\n';
const GUARD = 'if (dot(N, L) <= 0.0) return 0.0;\n';
const sum = (diffuse = 'max(dot(N, L), 0.0)', specular = 'max(dot(R, V), 0.0)'): string =>
  `return kd * ${diffuse} + ks * pow(${specular}, n);`;

function anyCase(random: () => number): [Vec3, Vec3, Vec3] {
  const [I, N] = anyRayAndNormal(random);
  // Half of the lights are near the mirror direction, where a sharp highlight is.
  const nearMirror = normalize(along(along(I, N, -2 * dot(N, I)), anyDirection(random), 0.4 * random()));
  return [N, random() < 0.5 ? nearMirror : anyDirection(random), scale(I, -1)];
}

export default functionExercise({
  id: 'phong',
  title: t('Phong’s model'),
  level: 'gallery',
  exhibit: 'terms',
  options: {},
  lesson: 'terms',
  order: 1,
  task: t(
    'Return the diffuse and the specular term of Phong’s model, added, for one light of strength 1. Neither is ever negative. A light that is behind the surface gives nothing at all.',
  ),
  signature: 'float phong(vec3 N, vec3 L, vec3 V, float kd, float ks, float n)',
  terms: {
    N: t('The normal. World space, length 1.'),
    L: t('The direction to the light. World space, length 1.'),
    V: t('The direction to the eye. World space, length 1.'),
    kd: t('The weight of the diffuse term.'),
    ks: t('The weight of the specular term.'),
    n: t('The shininess exponent.'),
    result: t('The intensity.'),
  },
  diagram: [
    line([15, 6], [105, 6]),
    vector('N', INKS.normal, [60, 6], [60, 46]),
    vector('L', INKS.light, [60, 6], [32, 38], [26, 40]),
    vector('R', INKS.reflected, [60, 6], [88, 38]),
    vector('V', INKS.incoming, [60, 6], [100, 20]),
  ],
  starter: 'return 0.3 * kd;',
  solution: GUARD + START + sum('dot(N, L)'),
  examples: [[[0, 1, 0], [0.6, 0.8, 0], [0, 1, 0], 1, 0, 2], [[0, 1, 0], [0.6, 0.8, 0], [0, 1, 0], 0, 1, 2], [[0, 1, 0], [0.8, 0.6, 0], [0.8, 0.6, 0], 0.5, 0.5, 2], [[0, 1, 0], [0.96, -0.28, 0], [-0.96, 0.28, 0], 0.5, 0.5, 2]], // prettier-ignore
  randomCase: (random) => [
    ...caseWhere(
      () => anyCase(random),
      ([N, L]) => Math.abs(dot(N, L)) > 0.01,
    ),
    random(),
    random(),
    1 + 40 * random() ** 2,
  ],
  hints: [
    t(
      'The diffuse term depends on the angle between N and L. The specular term depends on the angle between V and R, the mirror direction of L.',
    ),
    t('If N·L ≤ 0, return 0. Otherwise R = 2 (N·L) N − L, and the result is kd N·L + ks max(R·V, 0)ⁿ.'),
    t(
      'With N = V = (0, 1, 0) and L = (0.6, 0.8, 0), R is (−0.6, 0.8, 0). For kd = ks = 0.5 and n = 2, that gives 0.4 + 0.32 = 0.72.',
    ),
  ],
  mistakes: {
    backlit: {
      bodies: [START + sum()],
      says: t(
        'You get a highlight from a light that is behind the surface. R·V can be positive even where N·L is negative, so test N·L first.',
      ),
      see: t('Lower the shininess to 1. The highlight then reaches into the dark side of the third ball.'),
    },
    unclamped: {
      bodies: [
        GUARD + START + sum(undefined, 'dot(R, V)'),
        START + sum('dot(N, L)'),
        START + sum('dot(N, L)', 'dot(R, V)'),
        START + sum(undefined, 'dot(R, V)'),
      ],
      says: t(
        'A dot product is used where it is negative. That takes light away, and pow of a negative number is undefined. Use max(…, 0.0).',
      ),
      see: t('The side that faces away from the light is black, or has a false highlight.'),
    },
    blinn: {
      bodies: [GUARD, ''].map((guard) => guard + sum(undefined, 'max(dot(N, normalize(L + V)), 0.0)')),
      says: t('This is Blinn’s model, with N·H. It is a good one, but not Phong’s, which uses R·V.'),
      see: t('The highlight on the third ball is about twice as wide.'),
    },
  },
  plug: {
    file,
    from: /if \(dot\(N, L\) <= 0.0\)[^}]*/,
    to: 'return answer(N, L, V, material.diffuse, 0.0, material.shininess) * material.colour + answer(N, L, V, 0.0, material.specular, material.shininess);',
  },
});
