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

const BLOCK = 16;
const RAMP = HEAT_RAMP.flatMap((hex) => [16, 8, 0].map((shift) => ((hex >> shift) & 255) / 255));

/** Makes one picture of two finished ones. */
export function comparisonPass({ view, divider }: State, left: Target, right: Target, picture: Target): Pass {
  if (view === 'split') {
    return fillPass(
      'Join the sides',
      'Takes each pixel from its side of the divider.',
      picture,
      fillDraw(split, { left, right, divider }),
    );
  }
  const draw = fillDraw(difference, { left, right, ramp: RAMP, range: HEAT_RANGE }, { STOPS: HEAT_RAMP.length });
  return fillPass('Show the difference', 'Colours each pixel by its ΔE.', picture, draw);
}

/** The mean ΔE between two pictures. */
export async function meanDifference(gpu: Gpu, targets: Targets, left: Target, right: Target): Promise<number> {
  if (!gpu.abilities.halfFloatTargets) {
    const each = differences(await left.read(), await right.read());
    return each.reduce((total, deltaE) => total + deltaE, 0) / each.length;
  }
  const blocks = targets.get('ΔE by block', {
    width: Math.ceil(left.width / BLOCK),
    height: Math.ceil(left.height / BLOCK),
  });
  await gpu.draw([
    fillPass('Add up the difference', 'Averages ΔE over blocks.', blocks, fillDraw(sum, { left, right }, { BLOCK })),
  ]);
  // Reading any sooner would block the page until the GPU caught up.
  await gpu.idle();
  const means = (await blocks.read()) as Float32Array;
  return (means.reduce((total, mean) => total + mean) * BLOCK * BLOCK) / (4 * left.width * left.height);
}
