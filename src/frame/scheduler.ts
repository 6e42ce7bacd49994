import type { Imports } from '../level/imports';
import type { Level } from '../level/level';
import type { Vec4 } from '../optics/vec3';
import { imageOf } from '../render/copy';
import type { Economy } from '../render/economy';
import { scaled, type Size } from '../render/frame';
import type { Gpu } from '../render/gpu';
import type { Notes } from '../render/notes/notes';
import { targetClock, trimTargets } from '../render/target';
import type { Store } from '../state/store';
import { isSameRequest, type FrameRequest, type RenderedFrame } from './frame-request';
import { JobQueue } from './job-queue';
import { LevelLoader, type LevelSource } from './level-loader';
import type { LoadedLevel } from './loaded-level';
import type { Renderer } from './renderer';

/** Beyond this, targets that the picture no longer uses are freed. The rest of 256 MB is for the ray tracer's. */
const TARGET_BYTES = 200 * 2 ** 20;

/** Where the screen's frames go. */
export interface Display {
  /** The scale to draw at just now, and what else to give up. Captures take no notice of either. */
  quality(): { scale: number; economy?: Economy };
  /** The part of the screen that the GUI leaves free. */
  freeArea(): Vec4 | undefined;
  /** What the GUI marks in the world. It keeps its identity while it looks the same. */
  marks(request: FrameRequest): Notes | undefined;
  /** `startedAt` is when work on the frame began, by `performance.now`. */
  show(frame: RenderedFrame, startedAt: number): Promise<void>;
}

/** Makes a frame request of the state, and has it rendered when it differs from the last. */
export class FrameScheduler {
  /** The full size of the screen's picture. */
  size: Size = { width: 1, height: 1 };
  imports: Imports = {};
  /** Drawn over the world on the screen, and left out of captures. */
  notes: Notes | undefined;
  /** What the screen shows. */
  latest: { request: FrameRequest; frame: RenderedFrame } | undefined;
  count = 0;

  private revision = 0;
  private readonly queue = new JobQueue();
  private readonly levels: LevelLoader;

  constructor(
    private readonly store: Store<Level>,
    readonly renderer: Renderer,
    private readonly source: LevelSource,
    private readonly display: Display,
  ) {
    this.levels = new LevelLoader(store, source, this.queue, () => {
      renderer.dispose();
      this.gpu.runner.buffers.dispose();
      this.invalidate();
    });
  }

  get gpu(): Gpu {
    return this.renderer.gpu;
  }

  /** The state's level, if it has loaded. */
  get loaded(): LoadedLevel | undefined {
    return this.levels.current;
  }

  /** Whether the screen shows the state, fully refined. */
  get isUpToDate(): boolean {
    const request = this.request();
    if (!request || this.latest?.frame.progress !== 1) return false;
    return isSameRequest(this.withNotes(request), this.latest.request);
  }

  /** Has everything drawn again, even what targets already hold. Returns the revision of the requests from now on. */
  invalidate(): number {
    for (const targets of Object.values(this.levels.loaded?.targets ?? {})) targets.forget();
    return ++this.revision;
  }

  /** Lets go of all that Babylon does not bring back with a lost context. It is made again as it is needed. */
  forgetGpu(): void {
    const forget = (): void => {
      const { loaded } = this.levels;
      this.gpu.runner.programs.discard(() => true);
      this.gpu.runner.buffers.dispose();
      for (const holder of [this.renderer, ...Object.values(loaded?.targets ?? {})]) holder.dispose();
      loaded?.stage.play?.forget();
      this.revision++;
    };
    forget();
    // The job that is running may yet make more.
    void this.queue.run(forget);
  }

  /** Resolves once the screen shows the state as it is now, or a later one. */
  draw(): Promise<void> {
    return this.withRequest(async (plain) => {
      if (this.isUpToDate) return;
      const startedAt = performance.now();
      const since = targetClock();
      const request = this.withNotes(plain);
      const frame = await this.renderer.render(request);
      this.latest = { request, frame };
      this.count++;
      this.gpu.runner.buffers.endFrame();
      trimTargets([this.renderer.targets, ...Object.values(request.loaded.targets)], TARGET_BYTES, since);
      await this.display.show(frame, startedAt);
      if (this.loaded === request.loaded) this.source.onShown();
    });
  }

  /** Runs a job on the state's request, when its level has loaded and the jobs before it are done. */
  withRequest<T>(job: (request: FrameRequest) => Promise<T>): Promise<T> {
    return this.gpu.despiteLosses(async () => {
      // The state may go on to another level while one loads.
      for (;;) {
        await this.levels.load();
        const outcome = await this.queue.run(async () => {
          const request = this.request();
          return request && { result: await job(request) };
        });
        if (outcome) return outcome.result;
      }
    });
  }

  /** Runs a job with a renderer of its own, on the state as it is at the call. The size defaults to the full one. */
  offScreen<T>(size: Size | undefined, job: (renderer: Renderer, request: FrameRequest) => Promise<T>): Promise<T> {
    const asked = this.store.state;
    return this.withRequest(async (request) => {
      const renderer = this.renderer.offScreen();
      const state = asked.level === request.state.level ? asked : request.state;
      const check = this.gpu.watch();
      try {
        const result = await job(renderer, {
          ...request,
          state,
          size: size ?? this.size,
          area: undefined,
          economy: undefined,
        });
        check();
        return result;
      } finally {
        renderer.dispose();
      }
    });
  }

  /** With an `area`, the subject is framed in that part of the picture, as it is on the screen. */
  capture(size?: Size, onProgress?: (progress: number) => void, area?: FrameRequest['area']): Promise<ImageData> {
    return this.offScreen(size, async (renderer, request) => {
      let frame: RenderedFrame;
      while ((frame = await renderer.render({ ...request, area })).progress < 1) onProgress?.(frame.progress);
      return imageOf(frame.picture);
    });
  }

  /** The state's request for the screen, if its level has loaded. */
  request(): FrameRequest | undefined {
    const { loaded, imports, revision } = this;
    if (!loaded) return undefined;
    const { scale, economy } = this.display.quality();
    const size = scaled(this.size, scale * (economy?.scale ?? 1));
    const { state } = this.store;
    const area = this.display.freeArea();
    return { loaded, state, size, area, economy, imports, revision, playRevision: loaded.stage.play?.revision() };
  }

  private withNotes(request: FrameRequest): FrameRequest {
    return { ...request, notes: [this.display.marks(request), this.notes].flatMap((each) => each ?? []) };
  }
}
