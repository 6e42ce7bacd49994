// Shifts and widens the screen's view, as little as will do, so that the subject lies in the part that the GUI leaves free.
import type { Exhibit, Level } from '../level/level';
import { transform } from '../optics/mat4';
import { lerp, round } from '../optics/scalar';
import { distance, type Vec2, type Vec3, type Vec4 } from '../optics/vec3';
import { untilChanged } from '../render/memo';
import { scissorAround, type ScissorRect } from '../render/scissor';
import { cameraView, croppedView, NEAR, WHOLE, type View } from '../render/view';
import type { Camera } from '../state/state';
import type { Followed } from './following';

/** Where some points lie in a view, even beyond its edges. Nothing, if one of them is behind the eye. */
export function projectedBounds(view: View, points: Vec3[]): ScissorRect | undefined {
  const projected = points.map((point) => transform(view.viewProjection, [...point, 1]));
  if (projected.some(([, , , depth]) => depth < NEAR)) return undefined;
  return scissorAround(projected.map(([x, y, , depth]): Vec2 => [x / depth, y / depth]));
}

const freeIn = (area: Vec4): ScissorRect => area.map((edge) => 2 * edge - 1) as ScissorRect;

/** The half size of the crop in which `seen` just fits the free part of the screen. */
const fitting = (seen: ScissorRect, free: ScissorRect): number =>
  Math.max(...[0, 1].map((axis) => (seen[axis + 2] - seen[axis]) / (free[axis + 2] - free[axis])));

/** The part of an exhibit's view to fill the screen with. It may be larger than the whole. */
function cropFor({ camera, subject }: Exhibit, aspect: number, area: Vec4): ScissorRect {
  const seen = subject && projectedBounds(cameraView(camera, aspect), subject);
  if (!seen) return WHOLE;
  const free = freeIn(area);
  const zoomOut = Math.max(1, fitting(seen, free));
  const [x, y] = [0, 1].map((axis) => {
    const least = seen[axis + 2] - zoomOut * free[axis + 2];
    const most = seen[axis] - zoomOut * free[axis];
    return least <= 0 && most >= 0 ? 0 : (least + most) / 2;
  });
  return [x - zoomOut, y - zoomOut, x + zoomOut, y + zoomOut];
}

/** The crop in which `seen` fills the free part of the screen. */
function closeUpOf(seen: ScissorRect, area: Vec4): ScissorRect {
  const free = freeIn(area);
  const half = fitting(seen, free);
  const [x, y] = [0, 1].map((axis) => (seen[axis] + seen[axis + 2] - half * (free[axis] + free[axis + 2])) / 2);
  return [x - half, y - half, x + half, y + half];
}

const cropsOf = untilChanged(
  (exhibits: Level['exhibits'], aspect: number, area: Vec4) => [exhibits, aspect, ...area],
  (exhibits, aspect, area) => exhibits.map((exhibit) => cropFor(exhibit, aspect, area)),
);

/** At a viewpoint it has that exhibit's crop. Between viewpoints the crops are blended, so that walking brings no jump. */
export function framedView(
  { exhibits }: Level,
  camera: Camera,
  aspect: number,
  area?: Vec4,
  followed?: Followed,
): View {
  const view = cameraView(camera, aspect);
  if (!area) return view;
  const weights = exhibits.map((exhibit) => 1 / (distance(exhibit.camera.position, camera.position) ** 3 + 1e-9));
  const total = weights.reduce((sum, weight) => sum + weight);
  const crops = cropsOf(exhibits, aspect, area);
  const wide = WHOLE.map((_, edge) => crops.reduce((sum, crop, i) => sum + (crop[edge] * weights[i]) / total, 0));
  const seen = followed && projectedBounds(view, followed.points);
  const crop = seen ? closeUpOf(seen, area).map((edge, i) => lerp(wide[i], edge, followed.closeness)) : wide;
  return croppedView(view, crop.map((edge) => round(edge, 5)) as ScissorRect);
}
