import type { FrameRequest, RenderedFrame } from '../../frame/frame-request';
import { rasterPasses } from '../../frame/passes';
import type { Renderer } from '../../frame/renderer';
import { BLACK, type Pass } from '../../render/pass';
import { previewPass } from '../../render/preview/preview-pass';
import type { Target } from '../../render/target';
import { depthPass, stencilPasses } from './buffer-passes';

export type Buffer = 'colour' | 'depth' | 'stencil';

/** Where the stepper stands. */
export interface Step {
  /** The last pass to draw. */
  index: number;
  buffer: Buffer;
  /** The target to look at, if not that pass's own. */
  target?: string;
  /** The part of the screen that a map must fit in: left, bottom, right and top in 0..1. */
  area: [number, number, number, number];
}

export interface Stepped extends RenderedFrame {
  all: Pass[];
  index: number;
  shown: Target;
  buffer: Buffer;
}

/** Draws the rasteriser's frame up to one pass, and shows a buffer as it then stands. */
export async function drawStep(renderer: Renderer, request: FrameRequest, step: Step): Promise<Stepped> {
  const state = { ...request.state, options: { ...request.state.options, renderer: 'raster' } };
  const scene = await renderer.sceneOf({ ...request, state }, 'left', { complete: true });
  const finished = renderer.pictureTarget('Finished picture', request.size);
  const all = rasterPasses(scene, finished).filter((pass) => pass.draws.length || pass.clear);
  const index = Math.min(step.index, all.length - 1);
  const passes = all.slice(0, index + 1);
  const shown = (all.find(({ target }) => target?.name === step.target) ?? all[index]).target as Target;
  const buffer = shown.spec.depth === 'buffer' ? step.buffer : 'colour';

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
      name: 'Wipe',
      about: 'Clears a target.',
      target,
      face,
      clear: BLACK,
      draws: [],
    }));
  // The faces of a cube share one depth and stencil buffer, which holds the last face drawn.
  const output = { target: shown, face: passes.findLast(({ target }) => target === shown)?.face };
  const revealed = { colour: [], depth: [depthPass(output)], stencil: stencilPasses(output) }[buffer];

  const picture = renderer.pictureTarget('Picture', request.size);
  const fillsScreen = !shown.spec.cube && Math.abs(shown.width / shown.height - picture.width / picture.height) < 0.02;
  await renderer.gpu.draw([
    ...wipes,
    ...passes,
    ...revealed,
    previewPass(shown, picture, { area: fillsScreen ? undefined : step.area }),
  ]);
  for (const { target } of [...all, { target: picture }]) if (target) target.holds = undefined;
  return { picture, passes, progress: 1, all, index, shown, buffer };
}
