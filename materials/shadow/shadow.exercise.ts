import { t } from '../../src/language/t';
import { circle, line, text, vector } from '../../src/level/diagrams';
import { anyDirection, between, caseWhere, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import { scale } from '../../src/optics/vec3';
import file from './flatten.vert.glsl';

const MATRIX = 'mat4(dot(plane, light)) - outerProduct(light, plane)';

function anyCase(random: () => number): [number[], number[]] {
  const light = [...scale(anyDirection(random), between(random, 0.5, 2)), Number(random() < 0.6)];
  return [[...anyDirection(random), between(random, -1, 1)], light];
}

export default functionExercise({
  id: 'shadow',
  title: t('The shadow matrix'),
  level: 'jet',
  exhibit: 'close',
  options: {},
  lesson: 'matrix',
  order: 1,
  task: t(
    'Return the matrix M that moves each point along the light’s ray, onto a plane. The GPU divides by w, so any positive multiple of M is right. GLSL fills a matrix column by column.',
  ),
  signature: 'mat4 shadowMatrix(vec4 plane, vec4 light)',
  terms: {
    plane: t('(n, d). The plane’s points have n·P + d = 0. The normal n has length 1, and faces the light.'),
    light: t('In the same space: (x, y, z, 1) for a point light, and (x, y, z, 0) for the direction to the sun.'),
    result: t('M * vec4(P, 1) is the shadow of P. Its w is positive for a point between the light and the plane.'),
  },
  diagram: [
    line([10, 6], [110, 6]),
    circle([28, 44], 2.5),
    line([28, 44], [92, 6]),
    circle([62, 24], 1),
    vector('n', INKS.normal, [20, 6], [20, 24]),
    text('light', [14, 44]),
    text('P', [67, 29]),
    text('M P', [101, 13]),
  ],
  starter: 'return mat4(1.0);',
  solution: `return ${MATRIX};`,
  examples: [[[0, 1, 0, 0], [0, 2, 0, 1]], [[0, 1, 0, 0], [1, 2, 0, 1]], [[0, 1, 0, 0], [1, 2, 0, 0]], [[0, 1, 0, 1], [1, 2, 0, 1]]], // prettier-ignore
  randomCase: (random) =>
    caseWhere(
      () => anyCase(random),
      ([plane, light]) => plane.reduce((sum, x, i) => sum + x * light[i], 0) > 0.3,
    ),
  compared: (matrix) => matrix.map((x) => (2 * x) / Math.hypot(...matrix)),
  hints: [
    t(
      'With four coordinates, multiply the point and the light each by the other’s height above the plane. Then subtract. The result has the height 0.',
    ),
    t(
      'The shadow is (plane·light) P − (plane·P) light. So M = (plane·light) I − light planeᵀ. I is mat4(1.0), and outerProduct(a, b) gives a bᵀ.',
    ),
    t(
      'For the plane (0, 1, 0, 0) and the light (2, 10, 1, 1), the point (1, 4, 3, 1) gives (2, 0, 26, 6). Divided by w, that is (0.33, 0, 4.33).',
    ),
  ],
  mistakes: {
    transposed: {
      bodies: [`return transpose(${MATRIX});`],
      says: t('The matrix is transposed. mat4(…) takes columns, and outerProduct needs the light first.'),
      see: t('The shadows are gone, or torn across the picture.'),
    },
    planeSign: {
      bodies: [`plane.w = -plane.w;\nreturn ${MATRIX};`],
      says: t('The sign of d is wrong. Your formula is for the plane n·P = d, but this one is n·P + d = 0.'),
      see: t('The shadow is not on the ground, and so lies in the wrong place.'),
    },
    negative: {
      bodies: [`return -(${MATRIX});`],
      says: t(
        'This is −1 times the right matrix. On paper that is the same point. But its w is negative, and the GPU clips such a vertex before it divides.',
      ),
      see: t('There are no shadows at all.'),
    },
    pointOnly: {
      bodies: [`light.w = 1.0;\nreturn ${MATRIX};`],
      says: t('You take the light’s w to be 1. That is right for a point light, but the sun has w = 0.'),
      see: t('The sun’s shadows are wrong or gone. With the light Point, they are right.'),
    },
    noIdentity: {
      bodies: ['return dot(plane, light) - outerProduct(light, plane);'],
      says: t(
        'A float minus a matrix changes all 16 entries. Only the diagonal should get plane·light, so multiply it by mat4(1.0).',
      ),
      see: t('The shadows are not under their objects.'),
    },
    threeCoordinates: {
      bodies: ['return mat4(dot(plane.xyz, light.xyz)) - outerProduct(light, plane);'],
      says: t('plane·light needs all four coordinates. Without d, it is not the light’s height above the plane.'),
      see: t('The sun’s shadows are right, as its w is 0. With the light Point, they are not.'),
    },
  },
  // The answer works with its origin under the ground, so that d is not 0.
  plug: {
    file,
    before: 'uniform vec4 lightPosition[LIGHTS];\nconst vec4 RAISED = vec4(0, 2, 0, 0);',
    from: 'flattened = shadowMatrix * pointWorld;',
    to: `vec4 plane = vec4(groundPlane.xyz, groundPlane.w - dot(groundPlane, RAISED));
      flattened = answer(plane, lightPosition[0] + lightPosition[0].w * RAISED) * (pointWorld + RAISED);
      flattened -= flattened.w * RAISED;`,
  },
});
