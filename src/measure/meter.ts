import { steadyKeyOf, type FrameRequest } from '../frame/frame-request';
import type { Cost, Shown } from '../frame/rendered-frame';
import type { FrameScheduler } from '../frame/scheduler';
import { comparedOption } from '../level/subject';
import { isTraced, settingsOf, SIDES, type Side } from '../state/comparison';
import type { OptionDifference } from './error';
import type { Session } from './session';

type Measures = typeof import('./measure');

/** What is measured must have stayed the same for this long, so that a drag is not measured at every step. */
export const PAUSE_MILLISECONDS = 500;

/** A figure to be measured on a request. It holds for as long as its key stays the same. */
interface Task<T> {
  key: string;
  request: FrameRequest;
  measure(session: Session, measures: Measures): Promise<T>;
}

/** A figure that is measured in the background, and again when its picture changes. */
class Reading<T> {
  value: T | undefined;
  /** Why there is no value, if measuring failed. */
  failure: string | undefined;
  private task: Task<T> | undefined;
  private changedAt = 0;
  private running: AbortController | undefined;

  constructor(private readonly frames: FrameScheduler) {}

  get isPending(): boolean {
    return this.task !== undefined && this.value === undefined && this.failure === undefined;
  }

  ask(task: Task<T> | undefined): void {
    if (task?.key !== this.task?.key) {
      this.running?.abort();
      this.running = this.value = this.failure = undefined;
      this.changedAt = performance.now();
    }
    this.task = task;
  }

  update(): void {
    const { task, frames } = this;
    if (!task || this.running || performance.now() - this.changedAt < PAUSE_MILLISECONDS) return;
    const { signal } = (this.running = new AbortController());
    import('./measure')
      .then((measures) =>
        measures.measureInBackground(frames, task.request, signal, (session) => task.measure(session, measures)),
      )
      .then(
        (value) => signal.aborted || (this.value = value),
        (error: Error) => signal.aborted || (this.failure = error.message),
      );
  }
}

function costTask({ request, frame }: Shown, side: Side): Task<Cost> | undefined {
  const { state } = request;
  const settings = settingsOf(state, side);
  // The ray tracer's cost is added up as it works.
  if (!frame.sides[side] || frame.stepped || isTraced(settings) || (state.view === 'single' && !state.cost))
    return undefined;
  return { key: steadyKeyOf(request, side), request, measure: (session, { costOf }) => costOf(session, settings) };
}

function differenceTask({ request }: Shown): Task<OptionDifference> | undefined {
  const { state, loaded } = request;
  if (state.view !== 'difference' || state.playing) return undefined;
  const id = comparedOption(loaded.level, state);
  return {
    key: `${id} ${SIDES.map((side) => steadyKeyOf(request, side))}`,
    request,
    measure: (session, { optionDifference }) => optionDifference(session, id, session.measuredSize, true),
  };
}

/** Keeps the figures of the picture on the screen measured: what each side costs, and how far apart they are. */
export class Meter {
  readonly costs: Record<Side, Reading<Cost>>;
  readonly difference: Reading<OptionDifference & { noiseFloor?: number }>;
  private shown: Shown | undefined;

  constructor(private readonly frames: FrameScheduler) {
    this.costs = { left: new Reading(frames), right: new Reading(frames) };
    this.difference = new Reading(frames);
  }

  get isPending(): boolean {
    return this.readings.some(({ isPending }) => isPending);
  }

  update(): void {
    const { shown } = this.frames;
    if (shown !== this.shown) {
      for (const side of SIDES) this.costs[side].ask(shown && costTask(shown, side));
      this.difference.ask(shown && differenceTask(shown));
    }
    this.shown = shown;
    // One at a time, as each has targets of its own.
    this.readings.find(({ isPending }) => isPending)?.update();
  }

  private get readings(): Reading<unknown>[] {
    return [this.costs.left, this.costs.right, this.difference];
  }
}
