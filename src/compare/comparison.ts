import { t } from '../language/t';
import { HEAT_RAMP, HEAT_RANGE } from '../optics/heat';
import { differences } from '../optics/lab';
import { fillDraw, fillPass } from '../render/fill';
import type { Gpu } from '../render/gpu';
import type { Pass } from '../render/pass';
import type { Target, Targets } from '../render/target';
import type { State } from '../state/state';
import difference from './difference.frag.glsl';
import split from './split.frag.glsl';
import sum from './sum.frag.glsl';

const BLOCK = 8;
const RAMP = HEAT_RAMP.flatMap((hex) => [16, 8, 0].map((shift) => ((hex >> shift) & 255) / 255));

/** Makes one picture of two finished ones. */
export function comparisonPass({ view, divider }: State, left: Target, right: Target, picture: Target): Pass {
  if (view === 'split') {
    return fillPass(
      { id: 'join-the-sides', name: t('Join the sides') },
      t('Takes each pixel from its side of the divider.'),
      picture,
      fillDraw(split, { left, right, divider }),
    );
  }
  const draw = fillDraw(difference, { left, right, ramp: RAMP, range: HEAT_RANGE }, { STOPS: HEAT_RAMP.length });
  return fillPass(
    { id: 'show-the-difference', name: t('Show the difference') },
    t('Colours each pixel by its ΔE.'),
    picture,
    draw,
  );
}

/** ΔE added up over squares of `side` pixels, from the bottom row up. */
export interface Blocks {
  sums: number[];
  columns: number;
  rows: number;
  side: number;
  pixels: number;
}

export async function differenceByBlock(gpu: Gpu, targets: Targets, left: Target, right: Target): Promise<Blocks> {
  const { width, height } = left;
  const columns = Math.ceil(width / BLOCK);
  const rows = Math.ceil(height / BLOCK);
  const sums: number[] = new Array(columns * rows).fill(0);
  if (gpu.abilities.halfFloatTargets) {
    const blocks = targets.get('ΔE by block', { width: columns, height: rows });
    await gpu.draw([
      fillPass(
        { id: 'add-up-the-difference', name: t('Add up the difference') },
        t('Averages ΔE over blocks.'),
        blocks,
        fillDraw(sum, { left, right }, { BLOCK }),
      ),
    ]);
    // Reading any sooner would block the page until the GPU caught up.
    await gpu.idle();
    const means = await blocks.read();
    sums.forEach((_, i) => (sums[i] = means[4 * i] * BLOCK * BLOCK));
  } else {
    differences(await left.read(), await right.read()).forEach((deltaE, i) => {
      sums[Math.floor(i / width / BLOCK) * columns + Math.floor((i % width) / BLOCK)] += deltaE;
    });
  }
  return { sums, columns, rows, side: BLOCK, pixels: width * height };
}

export const meanOfBlocks = ({ sums, pixels }: Blocks): number => sums.reduce((total, each) => total + each) / pixels;
