import { clamp } from '../../optics/scalar';
import type { Vec2 } from '../../optics/vec3';
import { comparedOption } from '../../level/subject';
import { isSupersampled, isTraced, type Side } from '../../state/comparison';
import { sideOf, type FrameRequest } from '../frame-request';
import type { Inspected } from './inspect';

/** The pixel of a side at a UV, in 0..1 from the top left. */
export function pixelOf(frame: FrameRequest, side: Side, [u, v]: Vec2): Inspected {
  const { state, loaded } = frame;
  const request = { ...sideOf({ ...frame, reduction: undefined }, side), painted: undefined };
  const { size } = request;
  const index = (fraction: number, count: number): number => clamp(Math.floor(fraction * count), 0, count - 1);
  const compared = loaded.level.options[comparedOption(loaded.level, state)];
  return {
    request,
    pixel: { at: [index(u, size.width), size.height - 1 - index(v, size.height)], size },
    isSupersampled: state.view !== 'single' && !isTraced(request.settings) && isSupersampled(state, compared),
  };
}
