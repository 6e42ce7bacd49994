import { t } from '../../src/language/t';
import { circle, line, text, vector } from '../../src/level/diagrams';
import { anyDirection, between, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import file from '../lib/vertex.glsl';

const SOLUTION = `vec3 n = plane.xyz;
mat4 M = mat4(mat3(1.0) - 2.0 * outerProduct(n, n));
M[3].xyz = -2.0 * plane.w * n;
return M;`;

export default functionExercise({
  id: 'mirror',
  title: t('The mirror matrix'),
  level: 'ninja',
  exhibit: 'mirrors',
  options: { wallTilt: 8, mirrorDepth: 1 },
  lesson: 'matrix',
  order: 5,
  task: t(
    'Return the matrix M that mirrors the world in a plane: M * vec4(P, 1) is the image of the point P. GLSL fills a matrix column by column, and M[3] is its last column.',
  ),
  signature: 'mat4 mirrorMatrix(vec4 plane)',
  terms: {
    plane: t('(n, d), in world space. The plane’s points have n·P + d = 0. The normal n has length 1.'),
    result: t('The matrix. Its last row is (0, 0, 0, 1).'),
  },
  diagram: [
    line([50, 2], [70, 48]),
    vector('n', INKS.normal, [66, 39], [50, 46], [45, 46]),
    circle([32, 34], 1),
    circle([84, 11], 1),
    line([32, 34], [84, 11]),
    text('P', [26, 34]),
    text('M P', [95, 11]),
  ],
  starter: 'return mat4(1.0);',
  solution: SOLUTION,
  examples: [[[0, 1, 0, 0]], [[1, 0, 0, 0]], [[0, 1, 0, -2]], [[0.6, 0.8, 0, 0]], [[0.6, 0, -0.8, 1.5]]], // prettier-ignore
  randomCase: (random) => [[...anyDirection(random), between(random, -3, 3)]],
  hints: [
    t('n·P + d is how far P is in front of the plane. Its image is that far behind it.'),
    t(
      'The image is P − 2 (n·P + d) n. So the 3×3 part is mat3(1.0) − 2 n nᵀ, and the last column is −2 d n. outerProduct(n, n) gives n nᵀ.',
    ),
    t('The plane y = 2 is (0, 1, 0, −2). Its columns are (1, 0, 0, 0), (0, −1, 0, 0), (0, 0, 1, 0) and (0, 4, 0, 1).'),
  ],
  mistakes: {
    transposed: {
      bodies: [SOLUTION.replace('return M', 'return transpose(M)')],
      says: t(
        'The matrix is transposed. mat4(…) takes columns, so a matrix that is typed row by row has its translation in the last row.',
      ),
      see: t('The floor is right, as its d is 0. The standing mirror shows almost nothing.'),
    },
    throughOrigin: {
      bodies: [SOLUTION.replace('plane.w', '0.0')],
      says: t('You mirror in a plane through the origin, as d is not used. The last column must move the image.'),
      see: t('The floor is right. In the standing mirror, the room is in the wrong place.'),
    },
    flatOnly: {
      bodies: ['0.0', '-2.0 * plane.w'].map((y) => `return mat4(1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, ${y}, 0, 1);`),
      says: t('You always negate y, which is right only for a level mirror. Use the plane’s normal.'),
      see: t('The floor is right. The standing mirror does not show the room in front of it.'),
    },
  },
  // A mirrored view's matrix already holds the true mirror, and mirroring again undoes it.
  plug: {
    file,
    before: 'uniform vec4 clipPlane;',
    from: 'gl_Position = viewProjection * vec4(pointWorld, 1.0);',
    to: `vec4 image = vec4(pointWorld, 1.0);
      if (clipPlane != vec4(0.0)) {
        image = answer(clipPlane) * image;
        image.xyz -= 2.0 * dot(clipPlane, image) * clipPlane.xyz;
      }
      gl_Position = viewProjection * image;`,
  },
});
