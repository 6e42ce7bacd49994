import { t } from '../language/t';
import type { Level } from '../level/level';
import type { Gpu } from '../render/gpu';
import type { Pass } from '../render/pass';
import { targetClock, trimTargets } from '../render/target';
import type { Store } from '../state/store';
import { keyOf, steady, type FrameRequest } from './frame-request';
import { JobQueue } from './job-queue';
import { LevelLoader, type LevelSource } from './level-loader';
import type { LoadedLevel } from './loaded-level';
import type { Shown } from './rendered-frame';
import type { Renderer } from './renderer';
import type { Requests } from './requests';

/** A job that waits for its shaders starts again this often, and so learns of a newer request. */
const MILLISECONDS_BETWEEN_TRIES = 100;

export class SceneGone extends Error {}

/** Has the screen's request rendered when it differs from the last, and gives other jobs their turn on the GPU. */
export class FrameScheduler {
  /** The last frame, whatever its level. */
  latest: Shown | undefined;
  count = 0;
  /** The screen keeps its last picture, as the next waits for the driver. */
  isCompiling = false;

  /** Targets that have not been asked for since this `targetClock` have no part in the picture on the screen. */
  private shownSince = 0;
  private readonly queue = new JobQueue();
  private readonly levels: LevelLoader;
  private readonly listeners: ((shown: Shown) => void)[] = [];

  constructor(
    readonly store: Store<Level>,
    readonly requests: Requests,
    readonly renderer: Renderer,
    private readonly source: LevelSource,
    /** Puts a frame on the screen. `startedAt` is when work on it began, by `performance.now`. */
    private readonly show: (shown: Shown, startedAt: number) => Promise<void>,
  ) {
    this.levels = new LevelLoader(store, source, this.queue, () => {
      renderer.dispose();
      this.gpu.runner.buffers.dispose();
    });
  }

  get gpu(): Gpu {
    return this.renderer.gpu;
  }

  /** The state's level, if it has loaded. */
  get loaded(): LoadedLevel | undefined {
    return this.levels.current;
  }

  /** The frame on the screen, once that is of the state's level. It can lag the state. */
  get shown(): Shown | undefined {
    return this.latest?.request.loaded === this.loaded ? this.latest : undefined;
  }

  /** The same, only if it has all that the user has changed so far. The clock may be ahead of it. */
  get current(): Shown | undefined {
    const { shown } = this;
    const next = this.request();
    return shown && next && keyOf(steady(shown.request)) === keyOf(steady(next)) ? shown : undefined;
  }

  /** Whether the screen shows the state, fully refined. */
  get isUpToDate(): boolean {
    const { shown } = this;
    return shown?.frame.progress === 1 && keyOf(shown.request) === keyOf(this.requests.forScreen(shown.request.loaded));
  }

  /** What the screen is to show next, if the state's level has loaded. */
  request(): FrameRequest | undefined {
    return this.loaded && this.requests.forScreen(this.loaded);
  }

  onShown(listener: (shown: Shown) => void): void {
    this.listeners.push(listener);
  }

  /** Stops time at the moment on the screen, which a slow machine's clock has already left behind. */
  pause(): void {
    const { store, shown } = this;
    if (store.state.playing && shown?.request.state.playing) store.change({ time: shown.request.state.time }, 'play');
    store.change({ playing: false });
  }

  /** Lets go of all that Babylon does not bring back with a lost context. It is made again as it is needed. */
  forgetGpu(): void {
    const forget = (): void => {
      this.gpu.runner.programs.discard();
      this.gpu.runner.buffers.dispose();
      for (const holder of [this.renderer, ...Object.values(this.levels.loaded?.targets ?? {})]) holder.dispose();
      this.latest = undefined;
    };
    forget();
    // The job that is running may yet make more.
    void this.queue.run(forget);
  }

  /** Resolves once the screen shows the state as it is now, or a later one. */
  async draw(): Promise<void> {
    const onCompiling = (): void => {
      this.isCompiling = true;
      if (this.loaded) this.source.onCompiling();
    };
    try {
      await this.runGivingWay((loaded) => this.drawNext(loaded), onCompiling);
    } finally {
      this.isCompiling = false;
      if (this.loaded) this.source.onShown();
    }
  }

  /** Waits for the current frame, or a later one. */
  async caughtUp(): Promise<Shown> {
    if (!this.current) await this.draw();
    return this.shown ?? this.caughtUp();
  }

  /** Every pass of the rasteriser for a frame, also those that it did not have to draw again. */
  async passesOf({ request, frame }: Shown): Promise<Pass[]> {
    return (
      frame.stepped?.all ?? this.run(async (now) => (now === request.loaded ? this.renderer.allPasses(request) : []))
    );
  }

  /** Runs a job when the state's level has loaded, and the jobs before it are done. */
  run<T>(job: (loaded: LoadedLevel) => Promise<T>): Promise<T> {
    return this.gpu.despiteLosses(async () => {
      // The state may go on to another level while one loads.
      for (;;) {
        await this.levels.load();
        const outcome = await this.queue.run(async () => {
          const { loaded } = this;
          if (!loaded) return;
          const result = await job(loaded);
          trimTargets([this.renderer.targets, ...Object.values(loaded.targets)], this.shownSince);
          return { result };
        });
        if (outcome) return outcome.result;
      }
    });
  }

  /** The same, for a job that can start again. It leaves the GPU to others while its shaders compile. */
  async runGivingWay<T>(job: (loaded: LoadedLevel) => Promise<T>, onCompiling?: () => void): Promise<T> {
    const { gpu } = this;
    return gpu.despiteLosses(async () => {
      for (;;) {
        const outcome = await this.run((loaded) => gpu.unlessCompiling(() => job(loaded)));
        if ('result' in outcome) return outcome.result;
        onCompiling?.();
        const until = performance.now() + MILLISECONDS_BETWEEN_TRIES;
        await gpu.waitForShaders(outcome.waitsFor, () => performance.now() < until);
      }
    });
  }

  /** Throws if the level or the files of a request that was made earlier have been freed since. */
  checkScene({ loaded, imports }: FrameRequest): void {
    if (loaded !== this.loaded || imports !== this.requests.imports) throw new SceneGone(t('The scene has changed.'));
  }

  private async drawNext(loaded: LoadedLevel): Promise<void> {
    if (this.isUpToDate) return;
    const startedAt = performance.now();
    const since = targetClock();
    const before = this.latest;
    const request = this.requests.forScreen(loaded);
    const shown = { request, frame: await this.renderer.render(request) };
    this.latest = shown;
    this.count++;
    this.gpu.runner.buffers.endFrame();
    this.shownSince = since;
    await this.show(shown, startedAt);
    if (request.edits !== before?.request.edits) this.gpu.runner.programs.keepOnly(request.edits);
    for (const listener of this.listeners) listener(shown);
  }
}
