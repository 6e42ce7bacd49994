import { backgroundTurns, type Turn } from '../frame/background-turns';
import { sideWith, type FrameRequest, type SideRequest } from '../frame/frame-request';
import type { RenderedSide } from '../frame/rendered-frame';
import type { Renderer } from '../frame/renderer';
import type { FrameScheduler } from '../frame/scheduler';
import type { Level } from '../level/level';
import type { Size } from '../render/frame';
import { Targets } from '../render/target';
import { cameraView } from '../render/view';
import type { Settings } from '../state/options';
import type { State } from '../state/state';
import { MEASURED_SIZE, measuredSizeOf } from './size';

export interface PictureOptions {
  supersample?: boolean;
  /** Leaves out the boards that show the technique itself. */
  withoutAids?: boolean;
  seed?: number;
  onProgress?(progress: number): void;
}

/** Draws a request's view and moment with any settings, off the screen, and into targets of its own. */
export class Session {
  private readonly renderers = new Map<number, Renderer>();
  private readonly maps: Targets;

  constructor(
    private readonly parent: Renderer,
    private readonly base: FrameRequest,
    /** The view that a side of the request has, or the camera's whole view at each size, as in a capture. */
    private readonly framing: 'side' | 'camera',
    readonly turn: Turn = (step) => step(),
  ) {
    this.maps = new Targets(parent.gpu.scene);
  }

  get level(): Level {
    return this.base.loaded.level;
  }

  get state(): State {
    return this.base.state;
  }

  /** The size that a cost is measured at. */
  get fullSize(): Size {
    return this.framing === 'side' ? this.base.layout.size : this.base.size;
  }

  /** The size that an error is measured at. */
  get measuredSize(): Size {
    return this.framing === 'side' ? measuredSizeOf(this.fullSize) : MEASURED_SIZE;
  }

  renderer(seed = 0): Renderer {
    if (!this.renderers.has(seed)) this.renderers.set(seed, this.parent.offScreen({ seed, maps: this.maps }));
    return this.renderers.get(seed) as Renderer;
  }

  request(settings: Settings, size: Size): SideRequest {
    const side = sideWith(this.base, settings);
    const view = this.framing === 'side' ? side.view : cameraView(this.state.camera, size.width / size.height);
    return { ...side, size, view, economy: undefined };
  }

  async finished(settings: Settings, size: Size, options: PictureOptions = {}): Promise<RenderedSide> {
    const { seed, supersample, withoutAids, onProgress } = options;
    const request = { ...this.request(settings, size), withoutAids };
    for (;;) {
      const side = await this.turn(() => this.renderer(seed).renderSide(request, { supersample }));
      onProgress?.(side.progress);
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

  /** Frees the session once the work has ended. */
  async using<T>(work: (session: Session) => Promise<T>): Promise<T> {
    try {
      return await work(this);
    } finally {
      for (const renderer of this.renderers.values()) renderer.dispose();
    }
  }
}

/** Measures a request that the screen has shown, while the screen goes on. A lost GPU starts it again. */
export const measureInBackground = <T>(
  frames: FrameScheduler,
  request: FrameRequest,
  signal: AbortSignal,
  work: (session: Session) => Promise<T>,
): Promise<T> =>
  frames.gpu.despiteLosses(() =>
    new Session(frames.renderer, request, 'side', backgroundTurns(frames, signal, request)).using(work),
  );
