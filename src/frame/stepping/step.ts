import { t } from '../../language/t';
import type { Gpu } from '../../render/gpu';
import { BLACK, passIds, withEdits, type Pass } from '../../render/pass';
import { previewPass } from '../../render/preview/preview-pass';
import { variantsBehind } from '../../render/provenance';
import type { Target } from '../../render/target';
import { sideOf, type FrameRequest } from '../frame-request';
import type { RenderedFrame } from '../rendered-frame';
import { depthPass, stencilPasses } from './buffer-passes';

/** Draws `all` the rasteriser's passes as far as the state's, and shows a buffer as it then stands. */
export async function drawStep(gpu: Gpu, request: FrameRequest, all: Pass[], picture: Target): Promise<RenderedFrame> {
  const { state, area } = request;
  // A pass that this frame lacks, such as that of a mirror which is out of view, gives the whole frame.
  const found = passIds(all).indexOf(state.pass);
  const index = found < 0 ? all.length - 1 : found;
  const passes = all.slice(0, index + 1);
  const shown = all[index].target as Target;
  const buffer = shown.spec.depth === 'buffer' ? state.buffer : 'colour';

  // Targets start out black, so that what later passes draw is not there yet. One that feeds on its own past is left.
  const feedsBack = (target: Target | null): boolean => {
    const first = all.findIndex((pass) => pass.target === target);
    return all
      .slice(0, first)
      .some((pass) => pass.draws.some((draw) => Object.values(draw.uniforms ?? {}).includes(target as Target)));
  };
  const wipes = all
    .filter(
      (pass, i) =>
        i === all.findIndex(({ target, face }) => target === pass.target && face === pass.face) &&
        !feedsBack(pass.target),
    )
    .map(({ target, face }): Pass => ({
      id: 'wipe',
      name: t('Wipe'),
      about: t('Clears a target.'),
      target,
      face,
      clear: BLACK,
      draws: [],
    }));
  // The faces of a cube share one depth and stencil buffer, which holds the last face drawn.
  const output = { target: shown, face: all[index].face };
  const revealed = { colour: [], depth: [depthPass(output)], stencil: stencilPasses(output) }[buffer];

  const fillsScreen = !shown.spec.cube && Math.abs(shown.width / shown.height - picture.width / picture.height) < 0.02;
  const preview = previewPass(shown, picture, { area: fillsScreen ? undefined : (area ?? [0, 0, 1, 1]) });
  await gpu.draw([...wipes, ...passes, ...withEdits([...revealed, preview], sideOf(request, 'left').edits)]);
  for (const { target } of [...all, { target: picture }]) if (target) target.holds = undefined;
  const left = { picture, passes, variants: variantsBehind([picture]), progress: 1 };
  return { ...left, sides: { left }, stepped: { all, index, buffer } };
}
