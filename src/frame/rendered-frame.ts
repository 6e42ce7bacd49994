import type { Vec2 } from '../optics/vec3';
import type { Pass } from '../render/pass';
import type { Variant } from '../render/programs';
import type { ScissorRect } from '../render/scissor';
import type { Target } from '../render/target';
import type { Buffer } from '../state/state';
import type { FrameRequest } from './frame-request';
import type { Finding } from './probing/prober';

export interface Cost {
  milliseconds: number;
  drawCalls: number;
  triangles: number;
}

export interface RenderedSide {
  picture: Target;
  /** What was drawn this time. */
  passes: Pass[];
  /** The last of those, if it is left for the screen to draw. Straight onto the canvas, it saves copying the picture. */
  last?: Pass;
  /** The shaders that the picture comes from, also through targets that were not drawn again. */
  variants: Variant[];
  /** Below 1 while it is still being refined. */
  progress: number;
  /** The same of the part that is on show, if some is hidden. */
  shownProgress?: number;
  /** What is being worked out meanwhile, if it is not the ray tracer. */
  working?: string;
  /** What a ray-traced picture has cost so far. */
  cost?: Cost;
  /** For a ray-traced picture, a pass that was not drawn: it follows one ray through the middle of each pixel. */
  centralRays?: Pass;
}

export interface RenderedFrame extends RenderedSide {
  sides: { left: RenderedSide; right?: RenderedSide };
  /** In the difference view, the mean ΔE between the sides. */
  meanDifference?: number;
  /** The spot that the loupe magnifies, in 0..1 from the top left of a side, and where its frames are. */
  loupe?: { spot: Vec2; frames: ScissorRect[] };
  /** If the frame was drawn only in part: its passes, the last that was drawn, and the buffer on show. */
  stepped?: { all: Pass[]; index: number; buffer: Buffer };
  probe?: Finding;
}

/** A frame, with the request that drew it. */
export interface Shown {
  request: FrameRequest;
  frame: RenderedFrame;
}

/** The paths of the edited files that are drawing. */
export const editedIn = ({ variants }: RenderedSide, { edits }: FrameRequest): string[] =>
  Object.keys(edits).filter((path) => variants.some(({ program }) => program.edits[path] === edits[path]));
