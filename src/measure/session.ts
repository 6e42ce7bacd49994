import type { FrameRequest, RenderedSide } from '../frame/frame-request';
import type { Renderer } from '../frame/renderer';
import type { FrameScheduler } from '../frame/scheduler';
import type { Level } from '../level/level';
import type { Size } from '../render/frame';
import { Targets } from '../render/target';
import type { Settings } from '../state/options';
import type { State } from '../state/state';

/** Runs one short step that draws. */
type Turn = <T>(step: () => Promise<T>) => Promise<T>;

export interface PictureOptions {
  supersample?: boolean;
  /** Leaves out the boards that show the technique itself. */
  withoutAids?: boolean;
  seed?: number;
  onProgress?(progress: number): void;
}

/** Draws one camera and moment with any settings, off the screen, and into targets of its own. */
export class Session {
  private readonly renderers = new Map<number, Renderer>();
  private readonly targets: Targets;

  constructor(
    private readonly parent: Renderer,
    private readonly base: FrameRequest,
    readonly turn: Turn = (step) => step(),
  ) {
    this.targets = new Targets(parent.gpu.scene);
  }

  get level(): Level {
    return this.base.loaded.level;
  }

  get state(): State {
    return this.base.state;
  }

  /** The screen's full size. */
  get fullSize(): Size {
    return this.base.size;
  }

  renderer(seed = 0): Renderer {
    if (!this.renderers.has(seed)) this.renderers.set(seed, this.parent.offScreen(seed));
    return this.renderers.get(seed) as Renderer;
  }

  /** The request for a side that is drawn alone. */
  request(options: Settings, size: Size, time = this.state.time): FrameRequest {
    const { loaded } = this.base;
    const targets = { ...loaded.targets, left: this.targets };
    return {
      ...this.base,
      loaded: { ...loaded, targets },
      size,
      state: { ...this.state, options, time, view: 'single' },
    };
  }

  async finished(settings: Settings, size: Size, options: PictureOptions = {}): Promise<RenderedSide> {
    const request = { ...this.request(settings, size), withoutAids: options.withoutAids };
    for (;;) {
      const side = await this.turn(() => this.renderer(options.seed).renderSide(request, 'left', options.supersample));
      options.onProgress?.(side.progress);
      if (side.progress === 1) return side;
    }
  }

  /** RGBA bytes, from the bottom row up. */
  async picture(settings: Settings, size: Size, options?: PictureOptions): Promise<Uint8Array> {
    const { picture } = await this.finished(settings, size, options);
    return this.turn(async () => {
      // Reading any sooner would block the page until the GPU caught up.
      await this.parent.gpu.idle();
      return picture.read() as Promise<Uint8Array>;
    });
  }

  dispose(): void {
    for (const renderer of this.renderers.values()) renderer.dispose();
    this.targets.dispose();
  }
}

/** Measures the state while the screen goes on between its steps. It rejects when it is aborted, or what it measures is gone. */
export async function measureInBackground<T>(
  frames: FrameScheduler,
  signal: AbortSignal,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const request = await frames.offScreen(undefined, async (_renderer, own) => own);
  const checkGpu = frames.gpu.watch();
  const session = new Session(frames.renderer, request, async (step) => {
    // Without this pause the steps would follow one another, and the screen would never get its turn.
    await new Promise((resolve) => setTimeout(resolve));
    return frames.withRequest(async ({ loaded, revision }) => {
      signal.throwIfAborted();
      checkGpu();
      if (loaded !== request.loaded || revision !== request.revision) throw new Error('The scene has changed.');
      return step();
    });
  });
  return work(session).finally(() => session.dispose());
}
