import { t } from '../../src/language/t';
import { rectangle, text, vector } from '../../src/level/diagrams';
import { between, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import hash from '../lib/hash.glsl';
import file from './patterns.glsl';

const GRADIENT = `vec2 gradient(ivec2 corner) {
  uint bits = scramble(uint(corner.x) + scramble(uint(corner.y) + scramble(1u)));
  return vec2(uvec2(bits) >> uvec2(0, 10) & 1023u) / 511.5 - 1.0;
}`;

const noise = (
  fade = 'f * f * f * (f * (6.0 * f - 15.0) + 10.0)',
  offset = (corner: string): string => `f - vec2(${corner})`,
): string =>
  `ivec2 cell = ivec2(floor(p));
vec2 f = fract(p), s = ${fade};
${['0, 0', '1, 0', '0, 1', '1, 1'].map((corner, i) => `float ${'abcd'[i]} = dot(gradient(cell + ivec2(${corner})), ${offset(corner)});`).join('\n')}
return mix(mix(a, b, s.x), mix(c, d, s.x), s.y);`;

export default functionExercise({
  id: 'perlin',
  title: t('Perlin noise'),
  level: 'workshop',
  exhibit: 'pattern',
  options: { pattern: 'perlin', frequency: 5 },
  lesson: 'lattice',
  order: 3,
  task: t(
    'Return Perlin’s noise at a point, as in his paper of 2002, with no scaling. The lattice has a point at all whole coordinates. You can call vec2 gradient(ivec2 corner), which gives the gradient at one of those. The block’s own noise is in 3D, so only its front can match yours.',
  ),
  signature: 'float perlin2(vec2 p)',
  terms: {
    p: t('The point, in cells of the lattice. It can be negative.'),
    result: t('The noise, between −1 and 1. It is 0 on the lattice.'),
  },
  diagram: [
    rectangle([42, 7], [78, 43]),
    vector('', INKS.reflected, [42, 7], [54, 28]),
    vector('', INKS.reflected, [78, 7], [54, 28]),
    vector('', INKS.reflected, [42, 43], [54, 28]),
    vector('', INKS.reflected, [78, 43], [54, 28]),
    vector(t('gradient'), INKS.refracted, [42, 7], [30, 17], [19, 23]),
    text('p', [62, 28]),
    text(t('offset'), [90, 14]),
  ],
  starter: 'return 0.3 * gradient(ivec2(floor(p))).x;',
  solution: noise(),
  given: hash.text + GRADIENT,
  examples: [[[0, 0]], [[0.5, 0]], [[0.25, 0]], [[0.5, 0.5]], [[-0.25, -1.5]], [[3, -2]]], // prettier-ignore
  randomCase: (random) => [[between(random, -4, 4), between(random, -4, 4)]],
  hints: [
    t(
      'Find the four corners around p. For each, take the dot product of its gradient with the offset from it to p. Then blend the four.',
    ),
    t(
      'With f = fract(p), the offsets are f − (0, 0), f − (1, 0), and so on. Blend along x and then y, by 6f⁵ − 15f⁴ + 10f³.',
    ),
    t('At f = (0.25, 0), the blend along x is 0.104. If the two lower corners give 0.2 and −0.6, the noise is 0.117.'),
  ],
  mistakes: {
    linear: {
      bodies: [noise('f')],
      says: t('You blend linearly, with no fade. The slope then jumps from one cell to the next.'),
      see: t('The block shows creases along the lines of the lattice.'),
    },
    cubic: {
      bodies: [noise('f * f * (3.0 - 2.0 * f)')],
      says: t(
        'Your fade is cubic, as in smoothstep and in the noise of 1985. Some lecture notes call the newer one cubic too, but it is quintic.',
      ),
      see: t('The eye can hardly tell. The difference view shows it on the front of the block.'),
    },
    oneOffset: {
      bodies: [noise(undefined, () => 'f')],
      says: t('All four corners use the offset from the first. Each needs the offset from itself to p.'),
      see: t('The pattern jumps at the edges of the cells.'),
    },
  },
  plug: { file, before: GRADIENT, from: '1.2 * perlin(frequency * p)', to: '1.2 * answer(frequency * p.xy)' },
});
