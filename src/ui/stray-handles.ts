// A light that can be dragged may lie outside the view, or behind the panel. It then has a stand-in at the edge.
import type { FrameRequest } from '../frame/frame-request';
import { offeredAt } from '../level/level';
import type { Handle } from '../level/stage';
import { clamp } from '../optics/scalar';
import { distance, type Vec2, type Vec3 } from '../optics/vec3';
import { screenUvOf } from '../render/view';
import { isActive } from '../state/options';
import { exhibitOf } from '../state/state';

/** A stand-in's radius, as a fraction of the picture's shorter side. */
export const STAND_IN_RADIUS = 0.03;

/** The nearest UV, from the top left, at which a stand-in lies wholly in the part that the GUI leaves free. */
export function inFreeArea({ area = [0, 0, 1, 1], size }: FrameRequest, [u, v]: Vec2): Vec2 {
  const [across, down] = [size.width, size.height].map(
    (pixels) => (STAND_IN_RADIUS * Math.min(size.width, size.height)) / pixels,
  );
  return [clamp(u, area[0] + across, area[2] - across), clamp(v, 1 - area[3] + down, 1 - area[1] - down)];
}

/** The exhibit's handles that cannot be reached where they are, and the UVs of their stand-ins. */
export function strayHandles(request: FrameRequest): { handle: Handle; uv: Vec2 }[] {
  const { loaded, state, layout, area } = request;
  if (state.view !== 'single' || state.pass || state.tour || !area) return [];
  const own = offeredAt(loaded.level, exhibitOf(loaded.level, state));
  return (loaded.stage.handles ?? []).flatMap((handle) => {
    const { options } = handle;
    if (!options.some((id) => own.includes(id) && isActive(loaded.level.options[id], state.options))) return [];
    const seen = screenUvOf(layout.view, options.map((id) => state.options[id]) as Vec3);
    const uv = seen && inFreeArea(request, seen);
    return uv && distance([...uv, 0], [...seen, 0]) > STAND_IN_RADIUS ? { handle, uv } : [];
  });
}
