import { ScrollViewer } from '@babylonjs/gui/2D/controls/scrollViewers/scrollViewer';
import { clamp } from '../optics/scalar';
import { flattened, type Mounted } from './mount';
import { node, padded, stack, type Child, type Node } from './nodes';
import { COLOURS } from './theme';

export const PADDING = 10;
/** Babylon cannot draw a scroll bar that is wider than it is high. Contents that are off the screen measure 0. */
const LEAST_HEIGHT = 20;

/** The contents of a card, one under another. They scroll if they are higher than `maxHeight`. */
export const scrolling = (width: number, maxHeight: number, ...children: Child[]): Node =>
  node(
    ScrollViewer,
    { width, thickness: 0, barSize: 5, barColor: COLOURS.quiet, clipChildren: true, clipContent: true },
    { maxHeight: Math.max(maxHeight, LEAST_HEIGHT) },
    stack({ width: width - 5, ...padded(PADDING, 8), paddingRight: PADDING - 5 }, ...children),
  );

/** How many device pixels of a scroll viewer's contents do not fit. */
const overflowOf = ({ control, children }: Mounted): number =>
  Math.max(contentHeight(children[0]) - control.heightInPixels, 0);

const contentHeight = ({ control }: Mounted): number => Math.ceil(control.heightInPixels);

export const viewerIn = (card: Mounted): Mounted | undefined => flattened([card]).find(({ role }) => role.maxHeight);

/** Once its contents are laid out, gives a viewer its height. Says whether that changed. */
export function fit({ control, role, children }: Mounted, scale: number): boolean {
  const [least, most] = [LEAST_HEIGHT, role.maxHeight ?? Infinity].map((length) => Math.round(length * scale));
  const height = `${clamp(contentHeight(children[0]), least, most)}px`;
  const changed = control.height !== height;
  control.height = height;
  return changed;
}

/** Says whether it could scroll at all. */
export function scrollBy(viewer: Mounted | undefined, pixels: number): boolean {
  const overflow = viewer ? overflowOf(viewer) : 0;
  if (!viewer || !overflow) return false;
  const bar = (viewer.control as ScrollViewer).verticalBar;
  bar.value = clamp(bar.value + pixels / overflow);
  return true;
}

/** Scrolls as little as brings a control into view. */
export function reveal(viewer: Mounted | undefined, { control }: Mounted): void {
  if (!viewer) return;
  const inner = control.transformedMeasure;
  const outer = viewer.control.transformedMeasure;
  scrollBy(viewer, clamp(0, inner.top + inner.height - outer.top - outer.height + 4, inner.top - outer.top - 4));
}
