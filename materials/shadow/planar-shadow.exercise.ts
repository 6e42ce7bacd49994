import { t } from '../../src/language/t';
import { line, text, vector } from '../../src/level/diagrams';
import { passesExercise, type ModelFragment, type ModelPixel } from '../../src/level/exercise';
import { changed, inOrder, passOf, step } from '../../src/level/pass-steps';
import { INKS } from '../../src/level/working';
import { idOf } from '../../src/render/named';
import { clearing } from '../surface/surface';

const DRAWS = {
  ground: { title: t('The ground') },
  shadow: { title: t('The flattened jet') },
  jet: { title: t('The jet and the buildings') },
};
/** The level's pass that each step stands for. */
const SOURCES: Record<string, string> = {
  ground: 'draw-and-mark-the-ground',
  shadow: 'draw-the-shadows',
  jet: 'draw-the-rest',
};

const GROUND = [{ colour: t('ground'), depth: 10 }];
const SHADOW = [{ colour: t('shadow'), depth: 10, alpha: 0.6 }];
const JET = [{ colour: t('the jet'), depth: 5 }];
const pixel = (where: string, fragments: Record<string, ModelFragment[]>): ModelPixel => ({
  where,
  behind: t('the desert'),
  fragments: ({ draw }) => fragments[draw] ?? [],
});

export default passesExercise({
  id: 'planarShadow',
  title: t('The passes of a planar shadow'),
  level: 'jet',
  exhibit: 'edge',
  options: {},
  lesson: 'circuit',
  order: 2,
  task: t(
    'Give the jet an even shadow that lies only on the ground, and lets the ground show through. Put the three passes in order, and set the state of each. The sky and the desert below are already drawn. The stencil buffer starts at 0.',
  ),
  diagram: [
    line([10, 14], [75, 14], [80, 2]),
    line([30, 40], [62, 44], [58, 38], [30, 40]),
    vector('', INKS.lookup, [55, 16], [95, 16]),
    text(t('jet'), [20, 41]),
    text(t('flattened jet'), [80, 24]),
    text(t('ground'), [30, 7]),
  ],
  draws: DRAWS,
  starter: [step('ground'), step('jet'), step('shadow')],
  solution: [
    step('ground', { stencil: 'write' }),
    step('shadow', { blend: true, depth: 'off', stencil: 'once' }),
    step('jet'),
  ],
  pixels: {
    shadow: pixel(t('in the shadow'), { ground: GROUND, shadow: SHADOW }),
    overlap: pixel(t('where two flattened triangles overlap'), { ground: GROUND, shadow: [...SHADOW, ...SHADOW] }),
    beyond: pixel(t('beyond the edge of the ground'), { shadow: SHADOW }),
    jetOverShadow: pixel(t('of the jet, in front of its shadow'), { ground: GROUND, shadow: SHADOW, jet: JET }),
    jetOverBuilding: pixel(t('of the jet, in front of a building'), {
      ground: GROUND,
      jet: [...JET, { colour: t('the building'), depth: 8 }],
    }),
  },
  hints: [
    t(
      'There are three problems. The shadow has the ground’s own depth, its triangles overlap, and its plane has no edge.',
    ),
    t(
      'Let the ground write 1 into the stencil buffer. Blend the shadow only where it is 1, and add 1 there. Draw it with no depth test before the jet, or with a polygon offset, which moves it a little nearer.',
    ),
    t(
      'One triangle leaves 40% of the ground’s light, and two leave 16%. But after the first, the stencil value is 2, so the second is not drawn.',
    ),
  ],
  mistakes: {
    zFighting: {
      at: 'shadow',
      mended: (steps) => changed(steps, { shadow: { depth: 'offset' } }),
      says: t(
        'Z-fighting: the shadow has the same depth as the ground, so rounding decides the depth test at each pixel.',
      ),
      see: t('The shadow is full of holes, which flicker as you move.'),
    },
    noMask: {
      at: 'beyond',
      mended: (steps) => changed(steps, { ground: { stencil: 'write' }, shadow: { stencil: 'once' } }),
      says: t('Nothing keeps the shadow on the ground. The matrix flattens onto a plane with no edge.'),
      see: t('The shadow goes on through the air, beyond the cliff.'),
    },
    doubleBlend: {
      at: 'overlap',
      mended: (steps) =>
        steps.map((each) => (each.draw === 'shadow' && each.stencil === 'equal' ? { ...each, stencil: 'once' } : each)),
      says: t('Double blending: the flattened triangles overlap, and each darkens the pixel again.'),
      see: t('The shadow is almost black, and uneven.'),
    },
    order: {
      mended: (steps) => inOrder(steps, Object.keys(DRAWS)),
      says: t(
        'The states are right, but not the order. The shadow needs the ground before it. With no depth test, it also covers whatever is drawn before it.',
      ),
      see: t('The shadow is missing, or it lies on top of the jet and the buildings.'),
    },
  },
  arrange(passes, steps) {
    const own = steps.flatMap((each) =>
      passes
        .filter((pass) => idOf(pass) === SOURCES[each.draw])
        .map((pass) => passOf(pass, each, DRAWS[each.draw as keyof typeof DRAWS].title)),
    );
    const backdrop = passes.filter((pass) => ['draw-the-distance', 'draw-the-sky'].includes(idOf(pass)));
    return own.length === steps.length ? [...clearing(backdrop), ...own] : passes;
  },
});
