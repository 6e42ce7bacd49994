import { t } from '../../src/language/t';
import { line, rectangle, text, vector } from '../../src/level/diagrams';
import { anyDirection, caseWhere, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import { TAU } from '../../src/optics/scalar';
import file from './lookup.glsl';

const uv = (u: string, v = 'acos(-R.z) / PI'): string => `const float PI = 3.14159265;\nreturn vec2(${u}, ${v});`;
const U = 'atan(R.y, R.x) / (2.0 * PI) + 0.5';

export default functionExercise({
  id: 'latlong',
  title: t('Latitude-longitude lookup'),
  level: 'ninja',
  exhibit: 'chrome',
  options: { subject: 'sphere', glossMap: false, mapping: 'latlong' },
  lesson: 'lookups',
  order: 3,
  task: t('A latitude-longitude map is like a map of the Earth. Return where it holds the direction R.'),
  signature: 'vec2 latLongUv(vec3 R)',
  terms: {
    R: t('The direction, in the map’s space, where z is up. Length 1.'),
    result: t(
      '(u, v). u is the angle around z: 0.5 at +x, 0.75 at +y, and 0 or 1 at −x. v is the angle from straight down: 0 at −z, and 1 at +z.',
    ),
  },
  diagram: [
    rectangle([24, 10], [96, 44]),
    line([24, 27], [96, 27]),
    text('+x', [60, 31]),
    text('+y', [78, 31]),
    text('−y', [42, 31]),
    text('+z', [104, 43]),
    text('−z', [104, 11]),
    vector('u', INKS.lookup, [24, 4], [50, 4]),
    vector('v', INKS.lookup, [17, 10], [17, 32], [11, 32]),
  ],
  starter: 'return 0.5 + 0.5 * R.xy;',
  solution: uv(U),
  // Some GPUs get atan(−0, −1) wrong.
  examples: [[[1, 1e-6, 0]], [[1e-6, 1, 0]], [[0.8, 1e-6, 0.6]], [[-0.6, -0.8, 0]], [[-1, 1e-6, 0]], [[0, 0, 1]], [[0, 0, -1]]], // prettier-ignore
  randomCase: (random) => [
    caseWhere(
      () => anyDirection(random),
      ([, , z]) => Math.abs(z) < 0.995,
    ),
  ],
  // u goes round in a circle, and a pole has every u.
  compared: ([u, v], [R]) =>
    Math.abs((R as number[])[2]) === 1 ? [v] : [Math.cos(TAU * u) / 4, Math.sin(TAU * u) / 4, v],
  hints: [
    t(
      'Find two angles: φ around the z axis, from x and y, and ρ from the bottom, from z. Then scale each to the range 0 to 1.',
    ),
    t('φ = atan(y, x), and ρ = acos(−z). Then u = φ / 2π + 0.5, and v = ρ / π. GLSL has no π: write 3.14159265.'),
    t('For R = (0, 0.8, 0.6), φ = 1.571 and ρ = 2.214. So (u, v) = (0.75, 0.705).'),
  ],
  mistakes: {
    quadrant: {
      bodies: [uv('atan(R.y / R.x) / (2.0 * PI) + 0.5')],
      says: t(
        'atan(y / x) loses the quadrant: (x, y) and (−x, −y) give the same angle. Use atan(y, x), with two arguments.',
      ),
      see: t('Half of the room appears twice, and the other half never.'),
    },
    poles: {
      bodies: [uv(U, 'acos(R.z) / PI')],
      says: t('v is upside down. It is measured from straight down, and acos(z) is the angle from straight up.'),
      see: t('The sphere shows the floor at its top.'),
    },
    radians: {
      bodies: [
        uv('atan(R.y, R.x)', 'acos(-R.z)'),
        uv('atan(R.y, R.x) + PI', 'acos(-R.z)'),
        uv('atan(R.y, R.x) + 0.5', 'acos(-R.z)'),
        uv(U, 'acos(-R.z)'),
      ],
      says: t('An angle is still in radians. A texture coordinate runs from 0 to 1, so divide by the whole angle.'),
      see: t('The room is squeezed into the bottom of the sphere.'),
    },
  },
  plug: { file, from: 'latLongUv(mat3', to: 'answer(mat3' },
});
