// Pictures that are drawn off the screen.
import { imageOf } from '../render/copy';
import type { Size } from '../render/frame';
import type { FrameRequest } from './frame-request';
import type { RenderedFrame } from './rendered-frame';
import type { FrameScheduler } from './scheduler';

/** Runs a job on the capture request of the state as it is at the call. Nothing else is drawn meanwhile. */
export function withCapture<T>(
  frames: FrameScheduler,
  size: Size | undefined,
  job: (request: FrameRequest) => Promise<T>,
): Promise<T> {
  const asked = frames.store.state;
  return frames.run(async (loaded) => {
    const check = frames.gpu.watch();
    const result = await job(
      frames.requests.forCapture(loaded, asked.level === loaded.level.id ? asked : undefined, size),
    );
    check();
    return result;
  });
}

/** A request's picture, fully refined. It must be drawn in its turn. */
export async function finishedImage(
  frames: FrameScheduler,
  request: FrameRequest,
  onProgress?: (progress: number) => void,
): Promise<ImageData> {
  const renderer = frames.renderer.offScreen();
  try {
    let frame: RenderedFrame;
    while ((frame = await renderer.render(request)).progress < 1) onProgress?.(frame.progress);
    return await imageOf(frame.picture);
  } finally {
    renderer.dispose();
  }
}
