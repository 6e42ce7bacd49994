// Where the sides of a request go in its picture, and what each of them sees.
import type { Level } from '../level/level';
import { clamp, round } from '../optics/scalar';
import { add, type Vec2, type Vec3, type Vec4 } from '../optics/vec3';
import type { Size } from '../render/frame';
import type { ScissorRect } from '../render/scissor';
import { croppedView, directionAt, screenUvOf, WHOLE, type View } from '../render/view';
import type { Side } from '../state/comparison';
import { exhibitOf, type State } from '../state/state';
import { followedIn } from './following';
import { framedView, projectedBounds } from './framing';

export interface Layout {
  /** The size of one side's picture, and its view. */
  size: Size;
  view: View;
  /** Where the left and the right side's pictures lie. Only in the pair view are they not the whole. */
  cells: [ScissorRect, ScissorRect];
  /** The subject, in a side's picture. */
  subject: ScissorRect;
}

/** A viewpoint leaves the right of the screen to the panel. Half the width and height of the rest, over the half height. */
const FRAMED = { aside: -0.45, halfSize: [1.3, 0.9] };
const GAP_PIXELS = 6;

/** The middle and the half size of the subject, in a view. */
function subjectIn(view: View, aspect: number, subject?: Vec3[]): { middle: Vec2; half: Vec2 } {
  const seen = subject && projectedBounds(view, subject);
  if (seen) {
    const middle: Vec2 = [(seen[0] + seen[2]) / 2, (seen[1] + seen[3]) / 2];
    const half: Vec2 = [(seen[2] - seen[0]) / 2, (seen[3] - seen[1]) / 2];
    // The player may have turned away from it, or walked up to it.
    if (Math.max(...middle.map(Math.abs)) < 1 && Math.min(...half) < 1.5) return { middle, half };
  }
  if (aspect < 1.3) return { middle: [0, 0], half: [1, aspect < 1 ? aspect : 1] };
  return { middle: [FRAMED.aside / aspect, 0], half: [FRAMED.halfSize[0] / aspect, FRAMED.halfSize[1]] };
}

const rectAround = ([x, y]: Vec2, [halfWidth, halfHeight]: Vec2): ScissorRect => [
  x - halfWidth,
  y - halfHeight,
  x + halfWidth,
  y + halfHeight,
];

/** Two cells of whole pixels in the free area. On an upright screen one is above the other, but not in a tour, whose
 * captions say "left" and "right". */
function pairCells(
  { tour }: State,
  { width, height }: Size,
  area: Vec4 = [0, 0, 1, 1],
): Pick<Layout, 'size' | 'cells'> {
  const [left, bottom, right, top] = area.map((edge, i) => Math.round(edge * (i % 2 ? height : width)));
  const stacked = !tour && top - bottom > right - left;
  const halved = (pixels: number): number => Math.floor((pixels - GAP_PIXELS) / 2);
  const size = {
    width: Math.max(stacked ? right - left : halved(right - left), 1),
    height: Math.max(stacked ? halved(top - bottom) : top - bottom, 1),
  };
  const cellAt = (x: number, y: number): ScissorRect =>
    [x, y, x + size.width, y + size.height].map((edge, i) => (2 * edge) / (i % 2 ? height : width) - 1) as ScissorRect;
  return { size, cells: [cellAt(left, top - size.height), cellAt(right - size.width, bottom)] };
}

export function layoutOf(level: Level, state: State, whole: Size, area?: Vec4): Layout {
  const aspect = whole.width / whole.height;
  const followed = followedIn(level, state);
  const view = framedView(level, state.camera, aspect, area, followed);
  const { middle, half } = subjectIn(view, aspect, followed?.points ?? exhibitOf(level, state).subject);
  if (state.view !== 'pair') return { size: whole, view, cells: [WHOLE, WHOLE], subject: rectAround(middle, half) };

  // Each cell shows the smallest part of the view that has its shape and holds the subject.
  const { size, cells } = pairCells(state, whole, area);
  const widthPerHeight = size.width / size.height / aspect;
  const halfHeight = Math.max(half[1], half[0] / widthPerHeight);
  const crop: Vec2 = [halfHeight * widthPerHeight, halfHeight];
  const subject = rectAround([0, 0], [half[0] / crop[0], half[1] / crop[1]]);
  return { size, view: croppedView(view, rectAround(middle, crop)), cells, subject };
}

/** Where across a split view a divider cuts the subject in half. */
export const dividerFor = ({ subject: [left, , right] }: Layout): number =>
  round(clamp(0.5 + (left + right) / 4, 0.3, 0.55), 2);

/** Where a point of one layout's side falls in another's, for the same camera. Both are in 0..1 from the top left. */
export const carried = (uv: Vec2, { view }: Layout, to: Layout): Vec2 =>
  (screenUvOf(to.view, add(view.eye, directionAt(view, uv))) ?? uv).map((x) => round(clamp(x), 3)) as Vec2;

/** The side that a point of the picture shows. Both UVs are in 0..1 from the top left: the picture's, and the side's. */
export function pointAt(
  { layout, state }: { layout: Layout; state: State },
  [u, v]: Vec2,
): { side: Side; view: View; uv: Vec2 } {
  const { view, cells } = layout;
  const uvIn = ([left, bottom, right, top]: ScissorRect): Vec2 => [
    (2 * u - 1 - left) / (right - left),
    (top - 1 + 2 * v) / (top - bottom),
  ];
  const inRightCell = uvIn(cells[1]).every((coordinate) => coordinate >= 0);
  const { view: mode, divider } = state;
  const onRight = mode === 'pair' ? inRightCell : mode === 'split' && u >= divider;
  return { side: onRight ? 'right' : 'left', view, uv: uvIn(cells[Number(onRight)]).map((x) => clamp(x)) as Vec2 };
}
