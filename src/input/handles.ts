import type { FrameRequest } from '../frame/frame-request';
import { pointAt } from '../frame/layout';
import type { Level } from '../level/level';
import type { Handle } from '../level/stage';
import { distanceToPlane, planeThrough } from '../optics/planes';
import { clamp, round } from '../optics/scalar';
import { add, along, distance, dot, subtract, type Vec2, type Vec3 } from '../optics/vec3';
import { directionAt, forwardOf } from '../render/view';
import { isActive, type Range } from '../state/options';
import type { Store } from '../state/store';
import { inFreeArea, STAND_IN_RADIUS, strayHandles } from '../ui/stray-handles';

/** A handle can be caught this far outside its outline, in radians. */
const GRACE = 0.015;

/**
 * The drag of the handle, or of its stand-in, under a point of the screen. It moves in the plane that faces the eye,
 * stays under the pointer if the view changes, and never goes behind the GUI.
 */
export function grabHandle(
  store: Store<Level>,
  request: FrameRequest,
  screenUv: Vec2,
): ((request: FrameRequest, screenUv: Vec2) => void) | undefined {
  const centreOf = ({ options }: Handle): Vec3 => options.map((id) => store.state.options[id]) as Vec3;
  const { view, uv } = pointAt(request, screenUv);
  const { width, height } = request.size;
  const ray = directionAt(view, uv);
  const stray = strayHandles(request).find(
    ({ uv: [u, v] }) =>
      Math.hypot((u - uv[0]) * width, (v - uv[1]) * height) < STAND_IN_RADIUS * Math.min(width, height),
  );
  const handle =
    stray?.handle ??
    request.loaded.stage.handles?.find((each) => {
      const option = store.level.options[each.options[0]];
      if (option.isLeftOut || !isActive(option, store.state.options)) return false;
      const metres = dot(subtract(centreOf(each), view.eye), ray);
      return metres > 0 && distance(along(view.eye, ray, metres), centreOf(each)) < each.radius + GRACE * metres;
    });
  if (!handle) return undefined;
  const plane = planeThrough(centreOf(handle), forwardOf(view));
  const onPlane = (eye: Vec3, direction: Vec3): Vec3 => along(eye, direction, distanceToPlane(plane, eye, direction));
  const offset: Vec3 = stray ? [0, 0, 0] : subtract(centreOf(handle), onPlane(view.eye, ray));
  return (now, to) => {
    const at = pointAt(now, inFreeArea(now, to));
    const point = add(onPlane(at.view.eye, directionAt(at.view, at.uv)), offset);
    const entries = handle.options.map((id, axis) => {
      const { min, max } = store.level.options[id] as Range;
      return [id, round(clamp(point[axis], min, max), 2)];
    });
    store.change({ options: Object.fromEntries(entries) });
  };
}
