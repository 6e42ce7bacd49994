import { highestIn, type Bounds } from '../optics/bounds';
import { clipPolygon } from '../optics/clipping';
import { CUBE_FACES } from '../optics/mappings';
import {
  basis,
  IDENTITY,
  inverse,
  lookAt,
  perspective,
  product,
  transform,
  transformDirection,
  transformPoint,
  transpose,
  type Mat4,
} from '../optics/mat4';
import { mirrorMatrix, type Plane } from '../optics/planes';
import { radians } from '../optics/scalar';
import { add, normalize, type Vec2, type Vec3, type Vec4 } from '../optics/vec3';
import type { Camera } from '../optics/ray';
import { scissorAround, type ScissorRect } from './scissor';

export const NEAR = 0.1;
export const FAR = 4000;
export const WHOLE: ScissorRect = [-1, -1, 1, 1];

export interface View {
  /** In a mirrored view, the mirrored eye. */
  eye: Vec3;
  viewProjection: Mat4;
  /** Turns (x, y, 1), with x and y from −1 to 1 across the picture, into the direction seen there. */
  rays: Mat4;
  /** The product of the mirrors that the world is seen through. */
  mirror: Mat4;
  /** Whether front faces run clockwise. */
  reverseWinding: boolean;
  /** Only what is in front of this plane is drawn. */
  clip?: Plane;
  /** Nothing outside this part of the picture matters. */
  window: ScissorRect;
}

export function perspectiveView(eye: Vec3, target: Vec3, verticalRadians: number, aspect: number, up?: Vec3): View {
  const worldToCamera = lookAt(eye, target, up);
  const cameraToWorld = transpose(worldToCamera);
  const axis = (direction: Vec3): Vec3 => transformDirection(cameraToWorld, direction);
  const halfHeight = Math.tan(verticalRadians / 2);
  return {
    eye,
    viewProjection: product(perspective(verticalRadians, aspect, NEAR, FAR), worldToCamera),
    rays: basis(axis([halfHeight * aspect, 0, 0]), axis([0, halfHeight, 0]), axis([0, 0, -1]), [0, 0, 0]),
    mirror: IDENTITY,
    reverseWinding: false,
    window: WHOLE,
  };
}

/** The player's view: 50° high, and higher on an upright screen so that it is never under 58° wide. */
export function cameraView({ position, target }: Camera, aspect: number): View {
  const vertical = Math.max(radians(50), 2 * Math.atan(Math.tan(radians(29)) / aspect));
  return perspectiveView(position, target, vertical, aspect);
}

/** A part of a view, stretched over the whole picture. */
export function croppedView(view: View, [left, bottom, right, top]: ScissorRect): View {
  const across: Vec3 = [(right - left) / 2, 0, 0];
  const up: Vec3 = [0, (top - bottom) / 2, 0];
  const middle: Vec2 = [(left + right) / 2, (bottom + top) / 2];
  return {
    ...view,
    viewProjection: product(inverse(basis(across, up, [0, 0, 1], [...middle, 0])), view.viewProjection),
    rays: product(view.rays, basis(across, up, [...middle, 1], [0, 0, 0])),
  };
}

export function cubeFaceView(centre: Vec3, face: number): View {
  const { forward, t } = CUBE_FACES[face];
  return perspectiveView(centre, add(centre, forward), radians(90), 1, t);
}

/** The view in a mirror. Mirroring the world by M and mirroring the eye are the same thing. */
export function mirroredView(view: View, plane: Plane): View {
  const M = mirrorMatrix(plane);
  return {
    eye: transformPoint(M, view.eye),
    viewProjection: product(view.viewProjection, M),
    rays: product(M, view.rays),
    mirror: product(view.mirror, M),
    reverseWinding: !view.reverseWinding,
    clip: plane,
    window: view.window,
  };
}

/** The direction seen at a point of the picture, given in 0..1 from the top left. */
export const directionAt = (view: View, [x, y]: Vec2): Vec3 =>
  normalize(transformDirection(view.rays, [2 * x - 1, 1 - 2 * y, 1]));

/** Where a point appears, in 0..1 from the top left, or null if it is behind the eye. */
export function screenUvOf(view: View, point: Vec3): Vec2 | null {
  const [x, y, , w] = transform(view.viewProjection, [...point, 1]);
  return w > 0 ? [(1 + x / w) / 2, (1 - y / w) / 2] : null;
}

export const forwardOf = (view: View): Vec3 => directionAt(view, [0.5, 0.5]);

/** How far inside each side of the view's window a point in clip space lies. */
function margins({ window: [left, bottom, right, top] }: View): ((point: Vec4) => number)[] {
  return [
    (point) => point[0] - left * point[3],
    (point) => right * point[3] - point[0],
    (point) => point[1] - bottom * point[3],
    (point) => top * point[3] - point[1],
    (point) => point[2] + point[3],
  ];
}

/** Whether a box reaches where one clip coordinate is over `edge` times w, or with a `sign` of −1 under it. */
const reaches = (bounds: Bounds, m: Mat4, axis: number, edge: number, sign: number): boolean =>
  highestIn(
    bounds,
    sign * (m[axis] - edge * m[3]),
    sign * (m[axis + 4] - edge * m[7]),
    sign * (m[axis + 8] - edge * m[11]),
    sign * (m[axis + 12] - edge * m[15]),
  ) >= 0;

/** False only if nothing in the box can be seen in a part of the picture. */
export function sees({ clip, viewProjection, window: whole }: View, bounds: Bounds, rect = whole): boolean {
  if (clip && highestIn(bounds, clip[0], clip[1], clip[2], clip[3]) < 0) return false;
  for (let side = 0; side < 4; side++)
    if (!reaches(bounds, viewProjection, side % 2, rect[side], side < 2 ? 1 : -1)) return false;
  return reaches(bounds, viewProjection, 2, -1, 1);
}

/** The part of the picture that a convex polygon covers, or null if none. */
export function scissorOf(view: View, corners: Vec3[]): ScissorRect | null {
  const projected = corners.map((corner) => transform(view.viewProjection, [corner[0], corner[1], corner[2], 1]));
  const points = margins(view).reduce(clipPolygon, projected);
  return points.length ? scissorAround(points.map(([x, y, , w]) => [x / w, y / w])) : null;
}
