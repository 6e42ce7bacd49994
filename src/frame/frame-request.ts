import type { Imports } from '../level/imports';
import type { Size } from '../render/frame';
import type { Notes } from '../render/notes/notes';
import type { Pass } from '../render/pass';
import type { Target } from '../render/target';
import { areIdentical } from '../state/equal';
import type { State } from '../state/state';
import type { LoadedLevel } from './loaded-level';

/** Everything that decides a picture. */
export interface FrameRequest {
  loaded: LoadedLevel;
  state: State;
  size: Size;
  imports: Imports;
  /** Drawn over the world on both sides, such as a probe's rays. */
  notes?: Notes;
  /** Grows when the same state would look different, as after a shader edit. */
  revision: number;
  /** The same for the level's passing effects, such as ripples. */
  playRevision?: number;
}

export interface RenderedFrame {
  picture: Target;
  /** What was drawn this time. */
  passes: Pass[];
  /** The last of those, if it is left for the screen to draw. Straight onto the canvas, it saves copying the picture. */
  last?: Pass;
  /** In the difference view, the mean ΔE between the sides. */
  meanDifference?: number;
  /** Below 1 while a side is still being refined. */
  progress: number;
  /** What is being worked out meanwhile, if it is not the ray tracer. */
  working?: string;
}

function inputsOf({ loaded, state, size, imports, notes, revision, playRevision }: FrameRequest): unknown[] {
  // Pausing changes no pixel.
  const parts = Object.values({ ...state, playing: undefined });
  return [loaded, ...parts, size.width, size.height, imports, notes, revision, playRevision];
}

export const isSameRequest = (a: FrameRequest, b: FrameRequest): boolean => areIdentical(inputsOf(a), inputsOf(b));
