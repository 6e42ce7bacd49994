import { t } from '../../src/language/t';
import { line, rectangle, text, vector } from '../../src/level/diagrams';
import { passesExercise, type ModelFragment } from '../../src/level/exercise';
import { changed, inOrder, passOf, step, type Step } from '../../src/level/pass-steps';
import { INKS } from '../../src/level/working';
import { idOf } from '../../src/render/named';
import type { Pass } from '../../src/render/pass';
import { clearing } from '../surface/surface';

const OFF = { reverseWinding: false, mirrorLights: false };
const DRAWS = {
  mark: { title: t('The mirror’s shape') },
  reflection: {
    title: t('The mirrored room'),
    switches: { reverseWinding: t('Reverse the winding'), mirrorLights: t('Mirror the lights') },
  },
  floor: { title: t('The mirror’s red paint') },
  world: { title: t('The real room') },
};

/** A vase and the wall behind it, in the order in which they are drawn. */
function mirrored({ reverseWinding, mirrorLights }: Step): ModelFragment[] {
  const flawed = (thing: string): string => {
    if (reverseWinding) return mirrorLights ? thing : t('{thing}, lit from the wrong side', { thing });
    return mirrorLights
      ? t('{thing}, inside out', { thing })
      : t('{thing}, inside out, lit from the wrong side', { thing });
  };
  return [
    { colour: flawed(t('the mirrored vase')), depth: 6 },
    { colour: flawed(t('the mirrored wall')), depth: 9 },
  ];
}

const PAINT = [{ colour: t('red paint'), depth: 4, alpha: 0.4 }];
const onMirror = (each: Step): ModelFragment[] =>
  ({ mark: PAINT, floor: PAINT, reflection: mirrored(each) })[each.draw] ?? [];

/** The level's passes that each step stands for. The mirror's shape is its paint. */
const SOURCES: Record<string, string[]> = {
  mark: ['blend-the-floor'],
  reflection: ['draw-the-mirrored-world-in-the-floor', 'draw-the-sky-in-the-floor'],
  floor: ['blend-the-floor'],
  world: ['draw-the-world'],
};

function passesOf(all: Pass[], each: Step): Pass[] {
  const own = all.filter((pass) => SOURCES[each.draw].includes(idOf(pass)));
  return own.map((pass, i) => {
    const { title } = DRAWS[each.draw as keyof typeof DRAWS];
    const stated = passOf(
      pass,
      i ? { ...each, depth: 'testOnly' } : each,
      i ? t('{pass}: its sky', { pass: title }) : title,
    );
    if (i || each.draw === 'world') return stated;
    if (each.draw !== 'reflection')
      return each.blend
        ? stated
        : { ...stated, draws: pass.draws.map((draw) => ({ ...draw, uniforms: { ...draw.uniforms, opacity: 1 } })) };
    const lightPosition = Array.from(pass.uniforms?.lightPosition as number[], (x, k) =>
      k % 4 === 1 && !each.mirrorLights ? -x : x,
    );
    const view = pass.view && { ...pass.view, reverseWinding: each.reverseWinding === true };
    return { ...stated, view, uniforms: { ...pass.uniforms, lightPosition } };
  });
}

export default passesExercise({
  id: 'stencilMirror',
  title: t('The passes of a stencil mirror'),
  level: 'ninja',
  exhibit: 'floor',
  options: { mirrorDepth: 1 },
  lesson: 'floor',
  order: 6,
  task: t(
    'Make the red floor a mirror. Its paint should let the reflection show through: blended, it covers 40%. Put the four passes in order, and set the state of each. The sky and the wooden boards are already drawn, but wrote nothing to the depth buffer. The stencil buffer starts at 0.',
  ),
  diagram: [
    line([10, 25], [35, 25]),
    line([85, 25], [110, 25]),
    vector('', INKS.reflected, [35, 25], [85, 25]),
    text(t('mirror'), [98, 18]),
    rectangle([55, 25], [65, 45]),
    rectangle([55, 5], [65, 25]),
    text(t('real'), [42, 38]),
    text(t('mirrored'), [36, 10]),
  ],
  draws: DRAWS,
  starter: [step('world'), step('floor'), step('reflection', OFF), step('mark')],
  solution: [
    step('mark', { colour: false, depth: 'off', stencil: 'write' }),
    step('reflection', { stencil: 'equal', reverseWinding: true, mirrorLights: true }),
    step('floor', { blend: true }),
    step('world'),
  ],
  pixels: {
    mirror: { where: t('on the mirror'), behind: t('the sky'), fragments: onMirror },
    beside: {
      where: t('beside the mirror'),
      behind: t('the boards'),
      fragments: (each) => (each.draw === 'reflection' ? mirrored(each) : []),
    },
    ninja: {
      where: t('of the ninja, in front of the mirror'),
      behind: t('the sky'),
      fragments: (each) => (each.draw === 'world' ? [{ colour: t('the ninja'), depth: 2 }] : onMirror(each)),
    },
    vase: {
      where: t('of a vase, in front of the wall'),
      behind: t('the sky'),
      fragments: ({ draw }) => (draw === 'world' ? [{ colour: t('the vase'), depth: 6 }, { colour: t('the wall'), depth: 9 }] : []), // prettier-ignore
    },
  },
  hints: [
    t(
      'The reflection lies behind the mirror, so the mirror’s depth must not be there yet. And it may show only where the mirror is.',
    ),
    t(
      'First write 1 into the stencil buffer with the mirror’s shape, with no colour and no depth. Draw the mirrored room only where it is 1. Then blend the paint, and draw the real room.',
    ),
    t(
      'On the mirror, the paint is 4 m away and the mirrored vase 6 m. If 4 is in the depth buffer first, the vase fails the test.',
    ),
  ],
  mistakes: {
    noMask: {
      at: 'beside',
      mended: (steps) => changed(steps, { mark: { stencil: 'write' }, reflection: { stencil: 'equal' } }),
      says: t(
        'Nothing keeps the reflection inside the mirror. The stencil buffer must mark the mirror, and the mirrored room must test it.',
      ),
      see: t('The reflection covers the wooden boards beside the red floor.'),
    },
    winding: {
      mended: (steps) => changed(steps, { reflection: { reverseWinding: true } }),
      says: t('Mirroring turns each triangle’s corners the other way round. So culling now removes the front faces.'),
      see: t('The reflection is inside out, and its roof is gone.'),
    },
    lights: {
      mended: (steps) => changed(steps, { reflection: { mirrorLights: true } }),
      says: t('The room is mirrored, but its lights are not. So the reflection is lit from the wrong side.'),
      see: t('The reflected vases are darker than the real ones.'),
    },
    opaque: {
      mended: (steps) => changed(steps, { floor: { blend: true } }),
      says: t('The paint is not blended, so it covers the reflection.'),
      see: t('The floor is plain red.'),
    },
    order: {
      mended: (steps) => inOrder(steps, Object.keys(DRAWS)),
      says: t(
        'The states are right, but not the order. A pass can only test, or blend with, what an earlier one has drawn.',
      ),
      see: t('The floor lacks its reflection or its red paint.'),
    },
    earlyDepth: {
      mended: (steps) => changed(steps, { mark: { depth: 'off' } }),
      says: t('The mirror’s shape writes its depth. The mirrored room is behind it, and so fails the depth test.'),
      see: t('The floor has no reflection.'),
    },
    unmarked: {
      mended: (steps) => changed(steps, { mark: { stencil: 'write' } }),
      says: t(
        'No pass writes 1 into the stencil buffer first, so the stencil test stops the mirrored room everywhere.',
      ),
      see: t('The floor has no reflection. Press Stencil buffer to see that it is empty.'),
    },
  },
  arrange(passes, steps) {
    const withId = (id: string): Pass[] =>
      passes.filter((pass) => idOf(pass) === id).map((pass) => ({ ...pass, clear: undefined }));
    const boards = withId('draw-the-boards');
    const first = clearing([...withId('draw-the-sky'), ...boards]);
    const standing = passes.filter((pass) => idOf(pass).endsWith('-mirror'));
    // The boards' depth hides the foundations under them. It must not hide the mistake of a reflection that spills.
    const spills = ({ draw, stencil }: Step): boolean => draw === 'reflection' && stencil !== 'equal';
    const own = steps.flatMap((each, i) => [
      ...(each.draw === 'world' && !steps.slice(i).some(spills) ? withId('give-the-boards-depth') : []),
      ...passesOf(passes, each),
    ]);
    return boards.length ? [...first, ...own, ...standing] : passes;
  },
});
