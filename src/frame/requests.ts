import type { Imports } from '../level/imports';
import type { Level } from '../level/level';
import type { Vec4 } from '../optics/vec3';
import { scaled, type Size } from '../render/frame';
import { NO_EDITS } from '../render/glsl';
import type { Notes } from '../render/notes/notes';
import type { Store } from '../state/store';
import { requestOf, type FrameRequest, type Reduction } from './frame-request';
import type { Inspection } from './inspecting/inspection';
import type { LoadedLevel } from './loaded-level';

/** What the screen adds to a request. A capture takes only the size. */
export interface ScreenInputs {
  /** At full resolution. */
  size(): Size;
  /** The scale of a picture that stands still, and what a moving one gives up just now. */
  quality(): { scale: number; reduction?: Reduction };
  /** The part of the screen that the GUI leaves free. */
  freeArea(): Vec4 | undefined;
  marks(request: FrameRequest): Notes | undefined;
}

/** Gathers all that decides a picture, as it is at this moment. */
export class Requests {
  imports: Imports = {};
  /** Those that have compiled. */
  edits = NO_EDITS;
  /** While an exercise is open, it is drawn in the place of those. */
  exercise: Pick<FrameRequest, 'edits' | 'answer'> | undefined;
  /** What the probe has read back from the pixel as it is now, and its vectors as arrows. */
  inspected: { inspection: Inspection; arrows: Notes } | undefined;

  constructor(
    private readonly store: Store<Level>,
    private readonly screen: ScreenInputs,
  ) {}

  forScreen(loaded: LoadedLevel): FrameRequest {
    const { screen } = this;
    const { scale, reduction } = screen.quality();
    const size = scaled(screen.size(), scale);
    const request = requestOf({
      ...this.sources(loaded),
      state: this.store.state,
      size,
      area: screen.freeArea(),
      reduction,
    });
    return { ...request, marks: screen.marks(request), arrows: this.inspected?.arrows };
  }

  /** A capture is never cropped or reduced, and has neither the consoles' marks nor the probe's rays. */
  forCapture(loaded: LoadedLevel, state = this.store.state, size = this.screen.size()): FrameRequest {
    return requestOf({ ...this.sources(loaded), state: { ...state, probe: 'off' }, size });
  }

  private sources(loaded: LoadedLevel): Pick<FrameRequest, 'loaded' | 'imports' | 'edits' | 'answer' | 'play'> {
    const exercise = this.store.state.exercise ? this.exercise : undefined;
    return { loaded, imports: this.imports, edits: this.edits, play: loaded.stage.play?.current(), ...exercise };
  }
}
