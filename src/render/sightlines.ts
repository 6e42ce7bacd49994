// What a level knows about its own walls and floors, used to keep far things from being drawn where they are hidden.
// A depth test would discard those pixels too, but only after rasterising them, and on SwiftShader after shading them.
import { clipPolygon } from '../optics/clipping';
import { transform } from '../optics/mat4';
import { heightAbove, planeThrough } from '../optics/planes';
import { cross, dot, normalize, subtract, type Vec3, type Vec4 } from '../optics/vec3';
import { areaOf, disjoint, overlap, scissorAround, type ScissorRect } from './scissor';
import { NEAR, scissorOf, WHOLE, type View } from './view';

/** The parts of a view's window outside which something cannot be seen. They do not overlap. */
export type Sightline = (view: View) => ScissorRect[];

/** A polygon this near may be cut by the near plane. */
const CLEARANCE = 5 * NEAR;
/** Each rectangle is a draw of its own, so several must together be smaller than this fraction of the one around them. */
const WORTH_SPLITTING = 0.85;

/** Where to draw something. The sightline is followed for the whole picture, so that no pixel depends on the view's window. */
export function scissorsFor(sightline: Sightline | undefined, view: View): ScissorRect[] {
  if (!sightline) return [view.window];
  return sightline({ ...view, window: WHOLE }).flatMap((rect) => overlap(rect, view.window));
}

/** For what is outside a closed room, while the eye is inside: it shows only in the room's one opening. */
export const through =
  (opening: Vec3[]): Sightline =>
  (view) =>
    [scissorOf(view, opening)].filter((rect) => rect !== null);

/** For what never comes between the eye and an opaque convex polygon, whose corners run anticlockwise. */
export function past(polygon: Vec3[]): Sightline {
  const [a, b, c] = polygon;
  const plane = planeThrough(a, normalize(cross(subtract(b, a), subtract(c, a))));
  return ({ eye, rays, clip, window: visible }) => {
    const isCut = clip && polygon.some((corner) => heightAbove(clip, corner) < 0);
    if (isCut || heightAbove(plane, eye) < CLEARANCE) return [visible];
    const [left, bottom, right, top] = visible;
    const corners: Vec4[] = [[left, bottom, 1, 0], [right, bottom, 1, 0], [right, top, 1, 0], [left, top, 1, 0]]; // prettier-ignore
    // A ray misses the polygon if it passes outside the plane through the eye and any one edge.
    const open = polygon.flatMap((from, i) => {
      const outward = cross(subtract(from, eye), subtract(polygon[(i + 1) % polygon.length], eye));
      const outside = clipPolygon(corners, (corner) => dot(transform(rays, corner) as number[] as Vec3, outward));
      return outside.length ? [scissorAround(outside)] : [];
    });
    if (open.length < 2) return open;
    const parts = disjoint(open.sort((a, b) => areaOf(a) - areaOf(b)));
    const whole = scissorAround(open.flatMap((each) => [each, each.slice(2)]));
    return parts.reduce((sum, part) => sum + areaOf(part), 0) < WORTH_SPLITTING * areaOf(whole) ? parts : [whole];
  };
}

/** A level rectangle that faces up. */
export const levelRectangle = (x: readonly number[], z: readonly number[], y: number): Vec3[] => [
  [x[0], y, z[0]],
  [x[0], y, z[1]],
  [x[1], y, z[1]],
  [x[1], y, z[0]],
];
