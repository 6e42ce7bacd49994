import { t } from '../../src/language/t';
import { circle, vector } from '../../src/level/diagrams';
import { anyDirection, caseWhere, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import file from './lookup.glsl';

export default functionExercise({
  id: 'sphere',
  title: t('Sphere map lookup'),
  level: 'ninja',
  exhibit: 'chrome',
  options: { subject: 'sphere', glossMap: false, mapping: 'sphere' },
  lesson: 'lookups',
  order: 4,
  task: t(
    'A sphere map is a picture of a chrome ball, taken from far away. The ball touches all four edges. Return the point of the picture where the ball reflects the direction R.',
  ),
  signature: 'vec2 sphereUv(vec3 R)',
  terms: {
    R: t('The direction from the ball to the room, in the map’s space, where +z points at the camera. Length 1.'),
    result: t('(u, v), from 0 to 1. u grows along x, and v along y. The ball’s middle is (0.5, 0.5).'),
  },
  diagram: [
    circle([35, 22], 18),
    vector('+z', INKS.incoming, [51, 31], [95, 31]),
    vector('N', INKS.normal, [51, 31], [75, 44]),
    vector('R', INKS.reflected, [51, 31], [61, 47], [54, 46]),
  ],
  starter: 'return R.xy;',
  solution: 'float m = 2.0 * length(R + vec3(0, 0, 1));\nreturn R.xy / m + 0.5;',
  examples: [[[0, 0, 1]], [[1, 0, 0]], [[0, 0.6, 0.8]], [[0, -0.6, -0.8]]], // prettier-ignore
  randomCase: (random) => [
    caseWhere(
      () => anyDirection(random),
      ([, , z]) => z > -0.98,
    ),
  ],
  hints: [
    t(
      'The ball’s normal lies halfway between R and the direction to the camera, (0, 0, 1). Its x and y say where on the ball it is.',
    ),
    t('m = 2 √(x² + y² + (z + 1)²). Then u = x / m + 0.5, and v = y / m + 0.5.'),
    t('For R = (1, 0, 0), m = 2.828. So (u, v) = (0.854, 0.5).'),
  ],
  mistakes: {
    noHalf: {
      bodies: ['return R.xy / length(R + vec3(0, 0, 1)) + 0.5;'],
      says: t(
        'A factor 2 is missing. The normal’s x runs from −1 to 1, and u from 0 to 1. Some slides leave the 2 out of m, and divide by 2m.',
      ),
      see: t('The reflection is too small, and the rim of the sphere is smeared.'),
    },
    noOffset: {
      bodies: ['return R.xy / (2.0 * length(R + vec3(0, 0, 1)));', 'return normalize(R + vec3(0, 0, 1)).xy;'],
      says: t(
        'Your (u, v) is measured from the ball’s middle. A texture starts at its corner, so the middle must be (0.5, 0.5).',
      ),
      see: t('Only a corner of the sphere shows the room.'),
    },
    noPlusOne: {
      bodies: ['return R.xy / (2.0 * length(R)) + 0.5;'],
      says: t(
        'You use R itself as the ball’s normal. The normal lies halfway between R and (0, 0, 1), so add 1 to z first.',
      ),
      see: t('The room appears twice: once in the middle, and once more in a ring around it.'),
    },
    minusOne: {
      bodies: ['return R.xy / (2.0 * length(R - vec3(0, 0, 1))) + 0.5;'],
      says: t('The direction to the camera is +z. Add (0, 0, 1), and do not subtract it.'),
      see: t('The reflection is pinched to a point in the middle of the sphere.'),
    },
  },
  plug: { file, from: 'sphereUv(mat3', to: 'answer(mat3' },
});
