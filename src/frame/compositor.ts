import { comparisonPass, differenceByBlock, meanOfBlocks } from '../compare/comparison';
import { insetDraw, loupeDraws, mostDifferent, spotRect } from '../compare/loupe';
import type { Vec2 } from '../optics/vec3';
import type { Gpu } from '../render/gpu';
import type { Pass } from '../render/pass';
import type { Target, Targets } from '../render/target';
import { areIdentical } from '../state/equal';
import type { FrameRequest, RenderedFrame, RenderedSide } from './frame-request';
import { layoutOf } from './layout';

const BACKGROUND: Pass['clear'] = [0.03, 0.035, 0.055, 1];

/** Makes one picture of the two sides. */
export class Compositor {
  private found: { inputs: unknown[]; spot: Vec2 } | undefined;

  constructor(
    private readonly gpu: Gpu,
    private readonly targets: Targets,
  ) {}

  async compose(
    request: FrameRequest,
    left: RenderedSide,
    right: RenderedSide,
    picture: Target,
  ): Promise<{ pass: Pass } & Pick<RenderedFrame, 'meanDifference' | 'loupe'>> {
    const { state, size, area } = request;
    const { cells, size: sideSize } = layoutOf(request);
    const pictures = [left.picture, right.picture];
    const blocks = (): ReturnType<typeof differenceByBlock> =>
      differenceByBlock(this.gpu, this.targets, left.picture, right.picture);
    const pass: Pass =
      state.view === 'pair'
        ? {
            id: 'set-the-sides-in-a-pair',
            name: 'Set the sides in a pair',
            about: 'Shows the whole subject twice.',
            target: picture,
            clear: BACKGROUND,
            depth: 'off',
            draws: pictures.map((source, i) => insetDraw(source, cells[i], size)),
          }
        : comparisonPass(state, left.picture, right.picture, picture);
    const meanDifference = state.view === 'difference' ? meanOfBlocks(await blocks()) : undefined;
    if (state.loupe === 'off') return { pass, meanDifference };

    // While time runs or the picture refines, the loupe stays where it opened.
    const finished = left.progress === 1 && right.progress === 1;
    const inputs = [state.options, state.versus, state.camera, state.view, state.playing || state.time, finished];
    if (state.loupe === 'auto' && !areIdentical(inputs, this.found?.inputs ?? []))
      this.found = { inputs, spot: mostDifferent(await blocks(), sideSize) };
    const spot = spotRect(state.loupe === 'auto' ? (this.found?.spot as Vec2) : state.loupe, sideSize);
    const { draws, frames } = loupeDraws(pictures, spot, state.view === 'pair' ? cells : cells.slice(1), size, area);
    return { pass: { ...pass, draws: [...pass.draws, ...draws] }, meanDifference, loupe: frames };
  }
}
