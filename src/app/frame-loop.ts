/** What the loop drives. */
export interface Drawing {
  isLevelLoaded(): boolean;
  isUpToDate(): boolean;
  /** Loads the level if need be, and hands one frame to the GPU. */
  draw(): Promise<void>;
  /** Resolves when the GPU is ready for another frame. */
  gpuReady(): Promise<void>;
  onFailure(error: unknown): void;
}

export type Phase = 'idle' | 'loading' | 'drawing' | 'waitingForGpu' | 'failed' | 'suspended';

type LoopEvent = 'levelMissing' | 'outOfDate' | 'drawn' | 'gpuReady' | 'failure' | 'userChange' | 'suspend' | 'resume';

/** The phase that each event leads to. An event that is not listed changes nothing. */
const TRANSITIONS: Record<Phase, Partial<Record<LoopEvent, Phase>>> = {
  idle: { levelMissing: 'loading', outOfDate: 'drawing', suspend: 'suspended' },
  // A level that is still loading must not hold up the next one that is asked for.
  loading: { drawn: 'waitingForGpu', failure: 'failed', userChange: 'idle', suspend: 'suspended' },
  drawing: { drawn: 'waitingForGpu', failure: 'failed', levelMissing: 'loading', suspend: 'suspended' },
  waitingForGpu: { gpuReady: 'idle', suspend: 'suspended' },
  // The same state would only fail again.
  failed: { userChange: 'idle', suspend: 'suspended' },
  suspended: { resume: 'idle' },
};

/** Decides when the screen's next frame is drawn. */
export class FrameLoop {
  /** A new object for each stay in a phase, so that work can tell when the loop has gone on without it. */
  private current: { phase: Phase } = { phase: 'idle' };
  private suspensions = 0;

  constructor(private readonly drawing: Drawing) {}

  get phase(): Phase {
    return this.current.phase;
  }

  /** Called once a frame of the page. */
  tick(): void {
    if (!this.drawing.isLevelLoaded()) this.send('levelMissing');
    else if (!this.drawing.isUpToDate()) this.send('outOfDate');
  }

  /** The state has been changed, other than by the clock or by walking. */
  noteUserChange(): void {
    this.send('userChange');
  }

  /** Starts no frame until the work has ended. */
  async suspendDuring<T>(work: () => Promise<T>): Promise<T> {
    if (this.suspensions++ === 0) this.send('suspend');
    try {
      return await work();
    } finally {
      if (--this.suspensions === 0) this.send('resume');
    }
  }

  private send(event: LoopEvent): void {
    const phase = TRANSITIONS[this.phase][event];
    if (!phase) return;
    this.current = { phase };
    if (phase === 'loading' || phase === 'drawing') void this.sendAfter(this.drawing.draw(), 'drawn');
    if (phase === 'waitingForGpu') void this.sendAfter(this.drawing.gpuReady(), 'gpuReady');
  }

  private async sendAfter(work: Promise<void>, event: LoopEvent): Promise<void> {
    const stay = this.current;
    try {
      await work;
      if (this.current === stay) this.send(event);
    } catch (error) {
      if (this.current !== stay) return;
      this.send('failure');
      this.drawing.onFailure(error);
    }
  }
}
