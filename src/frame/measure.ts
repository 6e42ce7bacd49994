import { differences } from '../optics/lab';
import type { FrameRequest, RenderedFrame } from './frame-request';
import type { Renderer } from './renderer';

/** CIE76 ΔE*ab between the left and the right side, both whole and fully refined. */
export async function measure(renderer: Renderer, request: FrameRequest): Promise<{ mean: number; p95: number }> {
  let sides: RenderedFrame[];
  do sides = await renderer.renderSides(request);
  while (sides.some(({ progress }) => progress < 1));
  const [left, right] = await Promise.all(sides.map(({ picture }) => picture.read()));
  const sorted = differences(left, right).sort();
  return {
    mean: sorted.reduce((sum, deltaE) => sum + deltaE, 0) / sorted.length,
    p95: sorted[Math.ceil(0.95 * sorted.length) - 1],
  };
}
