import type { FrameRequest } from './frame-request';
import type { FrameScheduler } from './scheduler';

/** Runs one short step that draws. */
export type Turn = <T>(step: () => Promise<T>) => Promise<T>;

/** Steps between the screen's frames. They reject once they are aborted, or the GPU or the scene of `request` is gone. */
export function backgroundTurns(frames: FrameScheduler, signal?: AbortSignal, request?: FrameRequest): Turn {
  const checkGpu = frames.gpu.watch();
  return async (step) => {
    // Without this pause the steps would follow one another, and the screen would never get its turn.
    await new Promise((resolve) => setTimeout(resolve));
    return frames.runGivingWay(() => {
      signal?.throwIfAborted();
      checkGpu();
      if (request) frames.checkScene(request);
      return step();
    });
  };
}
