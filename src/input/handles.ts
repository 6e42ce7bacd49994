import type { Level } from '../level/level';
import type { Handle } from '../level/stage';
import { distanceToPlane, planeThrough } from '../optics/planes';
import { clamp, round } from '../optics/scalar';
import { add, along, distance, dot, subtract, type Vec2, type Vec3 } from '../optics/vec3';
import { directionAt, forwardOf, type View } from '../render/view';
import { isActive, type Range } from '../state/options';
import type { Store } from '../state/store';

/** A handle can be caught this far outside its outline, in radians. */
const GRACE = 0.015;

/**
 * The drag of the handle under a point of the screen, if any. It moves in the plane that faces the eye, and stays under
 * the pointer if the view changes.
 */
export function grabHandle(
  store: Store<Level>,
  handles: Handle[],
  view: View,
  screenUv: Vec2,
): ((view: View, screenUv: Vec2) => void) | undefined {
  const centreOf = ({ options }: Handle): Vec3 => options.map((id) => store.state.options[id]) as Vec3;
  const ray = directionAt(view, screenUv);
  const handle = handles.find((each) => {
    if (!isActive(store.level.options[each.options[0]], store.state.options)) return false;
    const metres = dot(subtract(centreOf(each), view.eye), ray);
    return metres > 0 && distance(along(view.eye, ray, metres), centreOf(each)) < each.radius + GRACE * metres;
  });
  if (!handle) return undefined;
  const plane = planeThrough(centreOf(handle), forwardOf(view));
  const onPlane = (eye: Vec3, direction: Vec3): Vec3 => along(eye, direction, distanceToPlane(plane, eye, direction));
  const offset = subtract(centreOf(handle), onPlane(view.eye, ray));
  return (now, to) => {
    const point = add(onPlane(now.eye, directionAt(now, to)), offset);
    const entries = handle.options.map((id, axis) => {
      const { min, max } = store.level.options[id] as Range;
      return [id, round(clamp(point[axis], min, max), 2)];
    });
    store.change({ options: Object.fromEntries(entries) });
  };
}
