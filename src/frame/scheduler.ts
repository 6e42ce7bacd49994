import { doorsOf } from '../level/doors';
import type { Imports } from '../level/imports';
import { imageOf } from '../render/copy';
import { scaled, type Size } from '../render/frame';
import type { Gpu } from '../render/gpu';
import { Lettering } from '../render/notes/lettering';
import type { Notes } from '../render/notes/notes';
import { targetClock, trimTargets } from '../render/target';
import type { State } from '../state/state';
import { dismiss, hideProgress, messageOf, notify, RELOAD, showProgress } from '../ui/notices';
import type { Content } from '../app/content';
import type { Store } from '../state/store';
import { Renderer, type FrameRequest, type RenderedFrame } from './renderer';
import { loadLevel, type LoadedLevel } from './loaded-level';

/** Beyond this, targets that the picture no longer uses are freed. The rest of 256 MB is for the ray tracer's. */
const TARGET_BYTES = 200 * 2 ** 20;

/** The state's parts are never changed in place, so most ticks need compare no more than their identity. */
const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** Keeps the screen's picture in step with the state: loads levels, and draws when something has changed. */
export class FrameScheduler {
  /** The loaded level. It lags the state while another loads. */
  private loaded: LoadedLevel | undefined;
  private loading: { level: string; done: Promise<void> } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** The inputs of the picture on the screen. */
  private shown: unknown[] = [];
  private readonly lettering: Lettering;
  readonly renderer: Renderer;

  /** The full size of the screen's picture. */
  size: Size = { width: 1, height: 1 };
  /** The share of that to draw at just now. Captures take no notice of it. */
  share = (): number => 1;
  /** The newest picture. */
  take: RenderedFrame | undefined;
  frames = 0;
  imports: Imports = {};
  /** Drawn over the world on the screen, and left out of captures. */
  notes: Notes[] = [];
  /** Takes the studio's place on the screen, as the pass stepper does. */
  director: ((request: FrameRequest) => Promise<RenderedFrame>) | undefined;
  /** Counts changes that alter the picture without being in the state. */
  private revision = 0;

  constructor(
    readonly gpu: Gpu,
    readonly content: Content,
    readonly store: Store,
    private readonly onPicture: () => Promise<void> | void,
  ) {
    this.lettering = new Lettering(gpu.scene);
    this.renderer = new Renderer(gpu, content, this.lettering);
  }

  /** The state's level, if it has loaded. */
  get venue(): LoadedLevel | undefined {
    return this.loaded?.level.id === this.store.state.level ? this.loaded : undefined;
  }

  /** Whether the screen shows the state, fully refined. */
  get upToDate(): boolean {
    return this.take?.progress === 1 && this.inputs().every((input, i) => isSame(input, this.shown[i]));
  }

  /** Has everything drawn again, even what targets already hold. */
  invalidate(): void {
    this.revision++;
    for (const targets of Object.values(this.loaded?.targets ?? {})) targets.forget();
  }

  /** Lets go of all that Babylon does not bring back with a lost context. It is made again as it is needed. */
  forgetGpu(): void {
    const forget = (): void => {
      this.gpu.runner.programs.discard(() => true);
      this.gpu.runner.buffers.dispose();
      for (const store of [this.renderer, ...Object.values(this.loaded?.targets ?? {})]) store.dispose();
      this.loaded?.stage.play?.forget();
      this.revision++;
    };
    forget();
    // The job that is running may yet make more.
    void this.inTurn(async () => forget());
  }

  /** Resolves once the screen shows the state as it is now, or a later one. */
  async draw(): Promise<void> {
    await this.withRequest(async (request) => {
      if (this.upToDate) return;
      const inputs = this.inputs(request.size);
      const since = targetClock();
      const onScreen = { ...request, notes: this.notes };
      this.take = await (this.director ? this.director(onScreen) : this.renderer.take(onScreen));
      this.shown = inputs;
      this.frames++;
      this.gpu.runner.buffers.endFrame();
      trimTargets([this.renderer.targets, ...Object.values(request.venue.targets)], TARGET_BYTES, since);
      await this.onPicture();
      if (this.venue === request.venue) hideProgress();
    });
  }

  /** Runs a job on the state's level, at the size being drawn, when that has loaded and the jobs before it are done. */
  withRequest<T>(job: (request: FrameRequest) => Promise<T>): Promise<T> {
    return this.gpu.despiteLosses(() => this.whenLoaded(job));
  }

  private async whenLoaded<T>(job: (request: FrameRequest) => Promise<T>): Promise<T> {
    for (;;) {
      const asked = this.store.state;
      await this.load();
      const outcome = await this.inTurn(async () => {
        const { venue, revision, imports } = this;
        const size = scaled(this.size, this.share());
        return venue && { result: await job({ venue, state: this.store.state, size, revision, imports }) };
      });
      if (outcome) return outcome.result;
      if (asked.level === this.store.state.level) this.loading = undefined;
    }
  }

  /** Runs a job in a studio of its own, on the state as it is at the call. */
  async offScreen<T>(
    size: Size | undefined,
    job: (renderer: Renderer, request: FrameRequest) => Promise<T>,
  ): Promise<T> {
    const asked: State = this.store.state;
    return this.withRequest(async (request) => {
      const renderer = new Renderer(this.gpu, this.content, this.lettering, false);
      const state = asked.level === request.state.level ? asked : request.state;
      const check = this.gpu.watch();
      try {
        const result = await job(renderer, { ...request, state, size: size ?? this.size });
        check();
        return result;
      } finally {
        renderer.dispose();
      }
    });
  }

  capture(size?: Size, onProgress?: (share: number) => void): Promise<ImageData> {
    return this.offScreen(size, async (renderer, request) => {
      let take: RenderedFrame;
      while ((take = await renderer.take(request)).progress < 1) onProgress?.(take.progress);
      return imageOf(take.picture);
    });
  }

  private inputs({ width, height } = scaled(this.size, this.share())): unknown[] {
    const state = Object.values({ ...this.store.state, playing: 0 });
    return [...state, width, height, this.revision, this.notes, this.venue?.stage.play?.revision()];
  }

  /** Jobs share targets and shaders, so one runs at a time. */
  private inTurn<T>(job: () => Promise<T>): Promise<T> {
    const done = this.queue.then(job);
    this.queue = done.catch(() => {});
    return done;
  }

  private load(): Promise<void> {
    const { level } = this.store;
    if (this.venue) {
      if (this.loading && this.take) hideProgress();
      this.loading = undefined;
      return Promise.resolve();
    }
    if (this.loading?.level === level.id) return this.loading.done;
    const wanted = (): boolean => this.loading === loading && this.store.state.level === level.id;
    const report = (share: number): void =>
      void (wanted() && showProgress(`Loading ${level.title}…`, 0.1 + 0.8 * share));
    const arrive = async (venue: LoadedLevel): Promise<void> => {
      if (!wanted()) return venue.owner.dispose();
      this.loaded?.owner.dispose();
      this.renderer.dispose();
      this.gpu.runner.buffers.dispose();
      this.loaded = venue;
      this.invalidate();
    };
    const fail = (error: unknown): void => {
      if (!wanted()) return;
      hideProgress();
      notify('load', `The level "${level.title}" did not load.`, [messageOf(error)], RELOAD);
      throw error;
    };
    const loading = {
      level: level.id,
      done: this.gpu
        .despiteLosses(() => loadLevel(this.gpu, level, doorsOf(this.store.levels, level), report))
        .then((venue) => this.inTurn(() => arrive(venue)), fail),
    };
    this.loading = loading;
    dismiss('load');
    report(0);
    return loading.done;
  }
}
