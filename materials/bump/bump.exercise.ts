import { t } from '../../src/language/t';
import { line, text, vector } from '../../src/level/diagrams';
import { between, functionExercise } from '../../src/level/exercise';
import { INKS } from '../../src/level/working';
import file from './bump.frag.glsl';

export default functionExercise({
  id: 'bump',
  title: t('A normal from heights'),
  level: 'workshop',
  exhibit: 'bricks',
  options: { bump: 'height' },
  lesson: 'bricks',
  order: 1,
  task: t(
    'A height map says how far each point stands out of a flat wall. Return the normal of the bumpy surface, from three neighbouring heights.',
  ),
  signature: 'vec3 heightNormal(float h, float hRight, float hUp, float spacing)',
  terms: {
    h: t('The height here, in metres.'),
    hRight: t('The height one step along x.'),
    hUp: t('The height one step along y.'),
    spacing: t('The length of that step, in metres.'),
    result: t('The normal, with length 1. It is in tangent space, where a flat wall has (0, 0, 1).'),
  },
  diagram: [
    line([15, 9], [105, 9]),
    line([45, 9], [45, 20], [80, 34], [80, 9]),
    vector('N', INKS.normal, [45, 20], [35, 45]),
    text('h', [39, 14]),
    text('hRight', [95, 22]),
    text('spacing', [62, 4]),
  ],
  starter: 'return vec3(0.0, 0.0, 1.0);',
  solution: 'return normalize(vec3(h - hRight, h - hUp, spacing));',
  examples: [[0, 0.3, 0, 0.4], [0, 0, 0.3, 0.4], [0.2, 0.2, 0.2, 0.1], [0.1, 0.4, 0.1, 1]], // prettier-ignore
  randomCase: (random) => [0.4 * random(), 0.4 * random(), 0.4 * random(), between(random, 0.05, 0.6)],
  hints: [
    t('Find the slope along x and along y. The normal leans away from the side that is higher.'),
    t('The slopes are (hRight − h) / spacing and (hUp − h) / spacing. The normal is along (−slope x, −slope y, 1).'),
    t(
      'With h = 0, hRight = 0.3, hUp = 0 and spacing = 0.4, it is along (−0.75, 0, 1). With length 1, that is (−0.6, 0, 0.8).',
    ),
  ],
  mistakes: {
    inverted: {
      bodies: ['hRight - h, hUp - h', 'h - hRight, hUp - h', 'hRight - h, h - hUp'].map(
        (slopes) => `return normalize(vec3(${slopes}, spacing));`,
      ),
      says: t('A slope has the wrong sign. The normal leans away from the higher side, and yours leans toward it.'),
      see: t('The edges that face the lamp are dark, so the gaps between the bricks seem to stand out.'),
    },
    unnormalised: {
      bodies: ['spacing', '1.0', '1.0 / spacing'].map(
        (divisor) => `return vec3(h - hRight, h - hUp, spacing) / (${divisor});`,
      ),
      says: t('The direction is right, but the length is not 1. Lighting takes N·L to be a cosine, so use normalize.'),
      see: t('The light on the wall is scaled by that length.'),
    },
    noSpacing: {
      bodies: ['return normalize(vec3(h - hRight, h - hUp, 1.0));'],
      says: t('You use the difference in height as the slope. It must be divided by the spacing.'),
      see: t('The wall looks flat, as the differences are only millimetres.'),
    },
    inward: {
      bodies: ['return normalize(vec3(hRight - h, hUp - h, -spacing));'],
      says: t('Your normal points into the wall. If you use cross, swap its arguments.'),
      see: t('The wall is dark, as it faces away from the lamp.'),
    },
  },
  plug: {
    file,
    from: 'return normalize(vec3(-reliefMetres * rise / (texel * wallSize), 1.0))',
    to: 'float h = reliefMetres * layer(2.0, uv).r; vec2 steps = texel * wallSize; return answer(h, h + reliefMetres * rise.x, h + reliefMetres * rise.y * steps.x / steps.y, steps.x)',
  },
});
