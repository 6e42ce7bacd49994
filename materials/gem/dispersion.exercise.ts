import { t } from '../../src/language/t';
import { rayOnSurface, vector } from '../../src/level/diagrams';
import { anyRayAndNormal, between, functionExercise } from '../../src/level/exercise';
import file from './gem.frag.glsl';

const channels = ([r, g, b]: string): string =>
  `return vec3(room(refract(I, N, eta.${r})).r, room(refract(I, N, eta.${g})).g, room(refract(I, N, eta.${b})).b);`;

export default functionExercise({
  id: 'dispersion',
  title: t('Dispersion'),
  level: 'diamond',
  exhibit: 'gem',
  options: { refraction: 'single', dispersionScale: 6 },
  lesson: 'gem',
  order: 2,
  task: t(
    'Red, green and blue light bend by different amounts as they enter the gem. Return the colour that is seen through it. You can call vec3 room(vec3 direction), which gives the colour of the room in a direction, and the built-in refract(I, N, ratio).',
  ),
  signature: 'vec3 disperse(vec3 I, vec3 N, vec3 eta)',
  terms: {
    I: t('The direction of the ray, from the eye. Length 1, in the space that room takes.'),
    N: t('The normal, on the side of the eye. Length 1.'),
    eta: t('The ratios η₁ / η₂ for red, green and blue. All are below 1.'),
    result: t('The colour, as red, green and blue.'),
  },
  diagram: [
    ...rayOnSurface(28),
    vector('r', 0xff6050, [60, 28], [86, 8]),
    vector('g', 0x70e860, [60, 28], [76, 4]),
    vector('b', 0x58a0ff, [60, 28], [66, 2], [60, 4]),
  ],
  starter: 'return room(I);',
  solution: channels('rgb'),
  given:
    'vec3 room(vec3 direction) { return 0.5 + 0.5 * sin(mat3(3, 1, -2, 2, -3, 1, -1, 2, 3) * normalize(direction)); }',
  examples: [[[0.6, -0.8, 0], [0, 1, 0], [0.7, 0.6, 0.5]], [[0, -1, 0], [0, 1, 0], [0.7, 0.6, 0.5]]], // prettier-ignore
  randomCase: (random) => [
    ...anyRayAndNormal(random),
    [0.8, 0.6, 0.4].map((eta) => eta + between(random, -0.08, 0.08)),
  ],
  hints: [
    t('Follow three rays, one for each colour. From each, keep only its own colour.'),
    t('The red is room(refract(I, N, eta.r)).r. Do the same for green and blue.'),
    t('If the three rays find (0.9, 0.1, 0.2), (0.3, 0.8, 0.1) and (0.2, 0.2, 0.5), the result is (0.9, 0.8, 0.5).'),
  ],
  mistakes: {
    oneRay: {
      bodies: ['eta.g', 'eta.r', 'eta.b', 'dot(eta, vec3(1.0 / 3.0))'].map(
        (eta) => `return room(refract(I, N, ${eta}));`,
      ),
      says: t('All three colours follow one ray, so they never part. Each needs its own ratio, and its own lookup.'),
      see: t('The bright edges in the gem have no coloured fringes.'),
    },
    swapped: {
      bodies: [channels('bgr')],
      says: t('Red and blue are swapped, so red bends the most. In glass, water and diamond it is blue that does.'),
      see: t('The red and blue fringes are on the wrong sides of each edge.'),
    },
  },
  plug: {
    file,
    before: 'vec3 room(vec3 direction) { return room(vec3(0.0), direction); }',
    from: '#ifndef CLEAR',
    to: 'refracted = answer(I, N, 1.0 / vec3(bandIor[0], bandIor[BANDS / 2], bandIor[BANDS - 1]));\n#ifndef CLEAR',
  },
});
