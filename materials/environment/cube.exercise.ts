import { t } from '../../src/language/t';
import { rectangle, text, vector } from '../../src/level/diagrams';
import { anyDirection, caseWhere, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import file from './lookup.glsl';

/** OpenGL's table, for the largest of `size`. The mistakes change one piece of it. */
const lookup = (size = 'abs(R)', uv = '0.5 + 0.5 * st / major'): string => `vec3 size = ${size};
int axis = size.x >= max(size.y, size.z) ? 0 : size.y >= size.z ? 1 : 2;
float side = sign(R[axis]), major = abs(R[axis]);
vec2 st = axis == 0 ? vec2(-side * R.z, -R.y) : axis == 1 ? vec2(R.x, side * R.z) : vec2(side * R.x, -R.y);
return vec3(${uv}, 2 * axis + (side > 0.0 ? 0 : 1));`;

const isClearOfEdges = (R: number[]): boolean =>
  [0, 1, 2].every((i) => Math.abs(Math.abs(R[i]) - Math.abs(R[(i + 1) % 3])) > 0.01);

export default functionExercise({
  id: 'cube',
  title: t('Cube map lookup'),
  level: 'ninja',
  exhibit: 'chrome',
  options: { subject: 'sphere', glossMap: false },
  lesson: 'lookups',
  order: 2,
  task: t(`A direction R points at one face of a cube around the origin. Return which face, and where on it. Each face has a number, and two axes s and t. They are OpenGL’s:
0: +X, with s = −z and t = −y
1: −X, with s = +z and t = −y
2: +Y, with s = +x and t = +z
3: −Y, with s = +x and t = −z
4: +Z, with s = +x and t = −y
5: −Z, with s = −x and t = −y`),
  signature: 'vec3 cubeLookup(vec3 R)',
  terms: {
    R: t('The direction. World space, length 1.'),
    result: t('(u, v, face). u grows along s, and v along t. Both run from 0 to 1 across the face.'),
  },
  diagram: [
    rectangle([40, 5], [80, 45]),
    vector('R', INKS.reflected, [60, 25], [80, 37]),
    text('+X', [90, 22]),
    text('−X', [30, 22]),
  ],
  starter: 'return vec3(0.5 + 0.5 * R.xy, 4.0);',
  solution: lookup(),
  examples: [[[1, 0, 0]], [[0.8, 0.6, 0]], [[0, 0.8, 0.6]], [[0.6, 0, 0.8]], [[-1, 0, 0]], [[0, 1, 0]], [[0, -1, 0]], [[0, 0, 1]], [[0, 0, -1]]], // prettier-ignore
  randomCase: (random) => [caseWhere(() => anyDirection(random), isClearOfEdges)],
  hints: [
    t(
      'The component of R with the largest size picks the face. Dividing by that size stretches R until it touches the face.',
    ),
    t('With m = max(|x|, |y|, |z|): u = (s / m + 1) / 2, and v = (t / m + 1) / 2.'),
    t(
      'For R along (−3.2, 5.1, −8.4), the face is −Z, number 5. There s = 3.2 and t = −5.1, so (u, v) = (0.690, 0.196).',
    ),
  ],
  mistakes: {
    signed: {
      bodies: [
        lookup('R'),
        lookup('R').replace('side = sign(R[axis]), major = abs(R[axis])', 'side = 1.0, major = R[axis]'),
      ],
      says: t(
        'You pick the largest component, and not the one with the largest size. −0.9 counts more than 0.3, so compare abs(R).',
      ),
      see: t('Large parts of the reflection are smeared into streaks.'),
    },
    range: {
      bodies: [lookup(undefined, 'st / major')],
      says: t('Your u and v run from −1 to 1. A texture needs 0 to 1, so add 1 and divide by 2.'),
      see: t('Three quarters of each face are smeared, and the last quarter holds all of it.'),
    },
    flipped: {
      bodies: ['1, -1', '-1, 1', '-1, -1'].map((signs) => lookup(undefined, `0.5 + 0.5 * vec2(${signs}) * st / major`)),
      says: t(
        'The faces are right, but u or v runs the wrong way on all of them. Check the signs of s and t: on the side faces, t points down.',
      ),
      see: t('The faces do not meet at their edges.'),
    },
  },
  plug: {
    file,
    before: `vec3 directionOnFace(vec3 found) {
      vec2 p = clamp(2.0 * found.xy - 1.0, -0.999, 0.999);
      int face = int(found.z + 0.5);
      float side = face % 2 == 0 ? 1.0 : -1.0;
      return face < 2 ? vec3(side, -p.y, -side * p.x) : face < 4 ? vec3(p.x, side, side * p.y) : vec3(side * p.x, -p.y, side);
    }`,
    from: 'environment, coordinate, ',
    to: 'environment, directionOnFace(answer(normalize(coordinate))), ',
  },
});
