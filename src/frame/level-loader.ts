import type { Level } from '../level/level';
import type { Store } from '../state/store';
import type { JobQueue } from './job-queue';
import type { LoadedLevel } from './loaded-level';

/** Where levels come from, and who is told how that goes. */
export interface LevelSource {
  load(level: Level, onProgress: (progress: number) => void): Promise<LoadedLevel>;
  onProgress(level: Level, progress: number): void;
  onFailure(level: Level, error: unknown): void;
  /** The screen's next frame waits for the driver. */
  onCompiling(): void;
  /** There is nothing more to wait for. */
  onShown(): void;
}

/** Keeps one level on the GPU: the state's. Of several that are asked for in a row, the last wins. */
export class LevelLoader {
  /** It lags the state while another loads. */
  loaded: LoadedLevel | undefined;
  private loading: { level: Level; done: Promise<void> } | undefined;

  constructor(
    private readonly store: Store<Level>,
    private readonly source: LevelSource,
    private readonly queue: JobQueue,
    /** Called between two jobs, when one level has replaced another. */
    private readonly onSwitch: () => void,
  ) {}

  /** The state's level, if it has loaded. */
  get current(): LoadedLevel | undefined {
    return this.loaded?.level.id === this.store.state.level ? this.loaded : undefined;
  }

  /** Resolves when the state's level has loaded, or is no longer wanted. */
  load(): Promise<void> {
    const { level } = this.store;
    if (this.current) {
      // The player has turned back before the next level arrived.
      if (this.loading) this.source.onShown();
      this.loading = undefined;
      return Promise.resolve();
    }
    if (this.loading?.level === level) return this.loading.done;

    const isWanted = (): boolean => this.loading === loading && this.store.level === level;
    // The level's other files may still arrive after one has failed.
    let hasFailed = false;
    const report = (progress: number): void =>
      void (isWanted() && !hasFailed && this.source.onProgress(level, progress));
    const arrive = (loaded: LoadedLevel): void => {
      const wanted = isWanted();
      if (this.loading === loading) this.loading = undefined;
      if (!wanted) return loaded.owner.dispose();
      this.loaded?.owner.dispose();
      this.loaded = loaded;
      this.onSwitch();
    };
    const fail = (error: unknown): void => {
      hasFailed = true;
      if (isWanted()) {
        this.source.onFailure(level, error);
        throw error;
      }
      if (this.loading === loading) this.loading = undefined;
    };
    const done = this.source.load(level, report).then((loaded) => this.queue.run(() => arrive(loaded)), fail);
    const loading = { level, done };
    this.loading = loading;
    report(0);
    return done;
  }
}
