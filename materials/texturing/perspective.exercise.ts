import { t } from '../../src/language/t';
import { circle, line, text } from '../../src/level/diagrams';
import { between, functionExercise } from '../../src/level/exercise';
import file from './affine.frag.glsl';

export default functionExercise({
  id: 'perspective',
  title: t('Perspective-correct interpolation'),
  level: 'workshop',
  exhibit: 'interpolation',
  options: {},
  lesson: 'interpolation',
  order: 2,
  task: t(
    'A line across the board runs from one end on the screen to another. Return the texture coordinates of the pixel that is a fraction t of the way along it.',
  ),
  signature: 'vec2 interpolateUv(vec2 uv0, float z0, vec2 uv1, float z1, float t)',
  terms: {
    uv0: t('The texture coordinates at the first end.'),
    z0: t('Its depth: how far it is in front of the eye. It is above 0.'),
    uv1: t('The same at the second end.'),
    z1: t('Its depth.'),
    t: t('From 0 to 1, measured on the screen.'),
    result: t('The texture coordinates.'),
  },
  diagram: [
    circle([10, 25], 1.5),
    line([35, 12], [35, 40]),
    line([10, 25], [55, 8], [110, 46], [10, 25], [68, 17]),
    text(t('screen'), [35, 45]),
    text('z0', [62, 5]),
    text('z1', [112, 39]),
    text('t', [39, 27]),
  ],
  starter: 'return uv0 + vec2(t * t, 0.0);',
  solution: 'return mix(uv0 / z0, uv1 / z1, t) / mix(1.0 / z0, 1.0 / z1, t);',
  examples: [[[0, 0], 1, [1, 0], 3, 0.5], [[0, 0], 2, [1, 1], 2, 0.5], [[0, 1], 1, [1, 0], 3, 0], [[0, 1], 1, [1, 0], 3, 1]], // prettier-ignore
  randomCase: (random) => [[random(), random()], between(random, 0.5, 8), [random(), random()], between(random, 0.5, 8), random()], // prettier-ignore
  hints: [
    t('u and v do not change evenly on the screen. But u/z, v/z and 1/z do.'),
    t('Interpolate uv/z and 1/z by t. Then divide the first by the second. mix(a, b, t) interpolates.'),
    t('With u from 0 to 1, z from 1 to 3 and t = 0.5: u/z is 0.167, and 1/z is 0.667. So u = 0.25.'),
  ],
  mistakes: {
    affine: {
      bodies: ['return mix(uv0, uv1, t);'],
      says: t(
        'This is affine interpolation: it ignores the depths. The far half of the board takes less than half of the screen.',
      ),
      see: t('The far squares are as wide as the near ones.'),
    },
    noDivide: {
      bodies: ['return mix(uv0 / z0, uv1 / z1, t);'],
      says: t('You interpolate uv/z, but do not turn it back. Divide by the interpolated 1/z.'),
      see: t('Only a corner of the texture is stretched over the board.'),
    },
  },
  // The line runs level through the pixel, from the board's edge at u = 0 to that at u = 1.
  plug: {
    file,
    before: 'uniform mat4 placement;\nuniform mat4 viewProjection;',
    from: 'vec2 uv = uvs.xy;',
    to: `vec3 across = 2.4 * sign(dot(normalWorld, placement[2].xyz)) * placement[0].xyz;
      vec4 here = viewProjection * vec4(pointWorld, 1.0), span = viewProjection * vec4(across, 0.0);
      vec4 first = here - uvs.x * span, second = first + span;
      vec2 whole = second.xy / second.w - first.xy / first.w;
      float t = dot(here.xy / here.w - first.xy / first.w, whole) / dot(whole, whole);
      vec2 uv = answer(vec2(0.0, uvs.y), first.w, vec2(1.0, uvs.y), second.w, t);`,
  },
});
