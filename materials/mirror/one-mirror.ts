// The stencil mirror: Kilgard (1999). The real world is drawn after these passes, as usual.
import { t } from '../../src/language/t';
import type { Pass } from '../../src/render/pass';
import { mirroredView, type View } from '../../src/render/view';
import type { Thing, World } from '../../src/render/world';
import { drawOf, outline, thingsPass, type RenderView } from '../surface/surface';
import { glaze, planeOfMirror, titleOf } from './flat-mirror';

/** `drawWorld` gives the passes that draw the world from a view. The stencil buffer holds `outside` before and after. */
export function oneMirrorPasses(
  mirror: Thing,
  world: World,
  renderView: RenderView,
  drawWorld: (view: View) => Pass[],
  outside = 0,
): Pass[] {
  const { id, name } = titleOf(mirror);
  const inside = outside + 1;

  // 1. Mark the mirror's pixels, and push their depth to the far plane, to make room behind it.
  const mark: Pass = {
    id: `mark-the-${id}`,
    name: t('Mark the {mirror}', { mirror: name }),
    about: t('Adds 1 to the stencil buffer where the mirror is, and resets the depth there. It draws no colour.'),
    role: `mark-mirror-${inside}`,
    ...renderView,
    draws: [drawOf(mirror, outline({ FAR: true }))],
    scissor: renderView.view.window,
    colour: false,
    depth: 'overwrite',
    stencil: { test: 'equal', value: outside, then: 'increment' },
  };

  // 2. Draw the world with the mirror matrix, in the marked pixels only.
  const reflection = drawWorld(mirroredView(renderView.view, planeOfMirror(mirror))).map((pass): Pass => ({
    stencil: { test: 'equal', value: inside },
    ...pass,
  }));

  // 3. Blend the mirror over that. Its depth keeps the real world from being drawn behind it.
  const about = t(
    'Blends the mirror’s own colour over the reflection, writes its depth, and subtracts 1 from the stencil buffer.',
  );
  const title = { id: `blend-the-${id}`, name: t('Blend the {mirror}', { mirror: name }) };
  const blend: Pass = {
    ...thingsPass(title, about, renderView, { ...world, things: [mirror] }, glaze),
    role: `blend-mirror-${inside}`,
    blend: 'over',
    depth: 'overwrite',
    stencil: { test: 'equal', value: inside, then: 'decrement' },
  };

  return [mark, ...reflection, blend];
}
