// Where the GUI's parts go. The zones depend on the screen alone, so that the picture holds still while the cards change.
import type { Vec4 } from '../optics/vec3';
import type { State } from '../state/state';
import type { GuiModel } from './model';
import type { Rect } from './nodes';

export const EDGE = 8;
export const BAR_HEIGHT = 40;
export const STICK_RADIUS = 42;
const PANEL_WIDTH = 292;
/** In less room than this, in layout pixels, there is no framing a subject. */
const LEAST_FREE = 150;

export interface Zones {
  /** The panel is under the picture, and not beside it. */
  upright: boolean;
  /** There is room for the main technique alone. */
  compact: boolean;
  bar: Rect;
  /** A lesson has none where its picture is short of room. */
  panel?: Rect;
  stick?: Rect;
  /** What no card covers on arrival. */
  free: Rect;
}

export type Surface = Pick<GuiModel, 'width' | 'height' | 'device' | 'embedded' | 'touring'> & {
  state?: Pick<State, 'view' | 'formula' | 'working'>;
};

export function zonesOf({ width, height, device, embedded, touring, state }: Surface): Zones {
  const upright = height > 0.9 * width;
  const free: Rect = { x: EDGE, y: EDGE, width: width - 2 * EDGE, height: height - 2 * EDGE };
  const isCrowded = touring && state && (state.view === 'pair' || state.formula || state.working);
  const panel = isCrowded ? undefined : { ...free };
  if (panel && upright) {
    panel.height = Math.min(0.44 * height, touring ? 170 : width < 560 ? 274 : 220);
    panel.y = height - EDGE - panel.height;
    free.height -= panel.height + EDGE;
  } else if (panel) {
    panel.width = Math.min(PANEL_WIDTH, free.width / 2 + 60);
    panel.x = width - EDGE - panel.width;
    free.width -= panel.width + EDGE;
  }
  const bar = { ...free, height: embedded || touring || free.width < 200 ? 0 : BAR_HEIGHT };
  if (bar.height) Object.assign(free, { y: free.y + bar.height + EDGE, height: free.height - bar.height - EDGE });

  const zones = { upright, compact: upright || height < 420, bar, panel, free };
  const side = 2 * STICK_RADIUS;
  // A tour and the pair need the stick's room.
  const hasStick = device === 'touch' && !(upright && touring) && state?.view !== 'pair';
  if (!hasStick || Math.min(free.width, free.height) < 1.5 * side) return zones;
  const stick = { x: free.x, y: free.y + free.height - side, width: side, height: side };
  if (upright) free.height -= side + EDGE;
  else Object.assign(free, { x: free.x + side + EDGE, width: free.width - side - EDGE });
  return { ...zones, stick };
}

/** The room that the pair leaves over its pictures, for their tags. */
const pairTagHeight = (freeWidth: number): number => (freeWidth < 640 ? 92 : 56);

/** The part of the screen that the cards leave to the subject: left, bottom, right and top in 0..1. */
export function freeAreaOf(surface: Surface): Vec4 | undefined {
  const { x, y, width, height } = zonesOf(surface).free;
  const top = y + (surface.state?.view === 'pair' ? pairTagHeight(width) : 0);
  if (Math.min(width, height) < LEAST_FREE) return undefined;
  return [x / surface.width, 1 - (y + height) / surface.height, (x + width) / surface.width, 1 - top / surface.height];
}
