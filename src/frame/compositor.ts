import { comparisonPass, differenceByBlock, meanOfBlocks } from '../compare/comparison';
import { insetDraw, loupeDraws, mostDifferent, spotRect } from '../compare/loupe';
import { t } from '../language/t';
import type { Vec2 } from '../optics/vec3';
import { NO_EDITS, type ShaderEdits } from '../render/glsl';
import type { Gpu } from '../render/gpu';
import type { Pass } from '../render/pass';
import type { Target, Targets } from '../render/target';
import { SIDES } from '../state/comparison';
import { sideWith, steadyKeyOf, type FrameRequest } from './frame-request';
import type { RenderedFrame, RenderedSide } from './rendered-frame';

const BACKGROUND: Pass['clear'] = [0.03, 0.035, 0.055, 1];

/** Of the edits, only those of the compositor's own files. One of a file that it shares would reach the truth too. */
function ownEdits(request: FrameRequest): ShaderEdits {
  const { edits } = sideWith(request, request.state.options);
  const own = Object.entries(edits).filter(([path]) => path.startsWith('src/compare/'));
  return own.length ? Object.fromEntries(own) : NO_EDITS;
}

/** Makes one picture of the two sides. */
export class Compositor {
  private found: { key: string; spot: Vec2 } | undefined;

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
    const { state, area, layout } = request;
    const { cells } = layout;
    const size = { width: picture.width, height: picture.height };
    const pictures = [left.picture, right.picture];
    const blocks = (): ReturnType<typeof differenceByBlock> =>
      differenceByBlock(this.gpu, this.targets, left.picture, right.picture);
    const joining: Pass =
      state.view === 'pair'
        ? {
            id: 'set-the-sides-in-a-pair',
            name: t('Set the sides in a pair'),
            about: t('Shows the whole subject twice.'),
            target: picture,
            clear: BACKGROUND,
            depth: 'off',
            draws: pictures.map((source, i) => insetDraw(source, cells[i], size)),
          }
        : comparisonPass(state, left.picture, right.picture, picture);
    const pass = { ...joining, edits: ownEdits(request) };
    const meanDifference = state.view === 'difference' ? meanOfBlocks(await blocks()) : undefined;
    if (state.loupe === 'off') return { pass, meanDifference };

    // While time runs or the picture refines, the loupe stays where it opened.
    const finished = left.progress === 1 && right.progress === 1;
    const key = `${SIDES.map((side) => steadyKeyOf(request, side))} ${finished}`;
    if (state.loupe === 'auto' && key !== this.found?.key)
      this.found = { key, spot: mostDifferent(await blocks(), left.picture) };
    const spot = state.loupe === 'auto' ? (this.found?.spot as Vec2) : state.loupe;
    const { draws, frames } = loupeDraws(
      pictures,
      spotRect(spot, layout.size),
      state.view === 'pair' ? cells : cells.slice(1),
      size,
      area,
    );
    return { pass: { ...pass, draws: [...pass.draws, ...draws] }, meanDifference, loupe: { spot, frames } };
  }
}
