import { requestOf } from '../frame/frame-request';
import { Rehearsal } from '../frame/rehearsal';
import type { Shown } from '../frame/rendered-frame';
import type { Level } from '../level/level';
import { add, subtract } from '../optics/vec3';
import { settingsOf, SIDES } from '../state/comparison';
import { isActive, offeredValues, type Settings } from '../state/options';
import { exhibitOf, type Camera, type State } from '../state/state';
import type { ToolHost } from '../tools/tool';

/** A picture must have stood still for this long before the GPU may be stalled. */
const STILL_MILLISECONDS = 1000;
/** A moving picture loses a few milliseconds to each rehearsal, so they are this far apart. */
const MILLISECONDS_APART = 250;

/** Without a camera, it is seen from where the player is. */
interface Likely {
  settings: Settings;
  camera?: Camera;
}

const turnedRound = ({ position, target }: Camera): Camera => ({
  position,
  target: add(position, subtract(position, target)),
});

/** The pictures that a user may ask for next, the likeliest first. `upcoming` are those that an open tool expects. */
export function likelyAfter(level: Level, state: State, upcoming: State[]): Likely[] {
  const { options } = state;
  const [main, ...rows] = exhibitOf(level, state)
    .main.filter((id) => isActive(level.options[id], options))
    .map((id) => offeredValues(level.options[id]).map((value) => ({ settings: { ...options, [id]: value } })));
  return [
    ...upcoming
      .filter((next) => next.level === level.id)
      .flatMap((next) => SIDES.map((side) => ({ settings: settingsOf(next, side), camera: next.camera }))),
    ...(main ?? []),
    { settings: { ...options, renderer: 'traced' } },
    ...rows.flat(),
    // What is out of view has not been compiled yet.
    ...level.exhibits.flatMap(({ camera }) =>
      [camera, turnedRound(camera)].map((each) => ({ settings: options, camera: each })),
    ),
  ];
}

/** Uses spare time on what is likely next. Behind a moving picture it only compiles; behind a still one it draws too. */
export class LookAhead {
  /** For each likely picture of this level that has been compiled, whether it has been drawn. */
  private readonly isDrawn = new Map<string, boolean>();
  private shown: Shown | undefined;
  private shownAt = 0;
  private nextAt = 0;

  constructor(
    private readonly host: Pick<ToolHost, 'store' | 'frames' | 'meter'>,
    private readonly upcoming: () => State[],
  ) {}

  /** Called once a frame of the page. */
  update(now: number): void {
    const { store, frames, meter } = this.host;
    const { shown } = frames;
    if (shown !== this.shown) this.shownAt = now;
    this.shown = shown;
    if (!shown) return this.isDrawn.clear();
    const isBusy = frames.isCompiling || shown.frame.progress < 1 || meter.isPending;
    // Without the driver's help, a compile that nobody has asked for would freeze the page.
    if (now < this.nextAt || isBusy || !frames.gpu.abilities.parallelCompile) return;

    const isStill = now - this.shownAt > STILL_MILLISECONDS;
    const next = likelyAfter(store.level, store.state, this.upcoming()).find((likely) => {
      const isDrawn = this.isDrawn.get(JSON.stringify(likely));
      return isDrawn === undefined || (isStill && !isDrawn);
    });
    this.nextAt = next ? Infinity : now + MILLISECONDS_APART;
    if (next)
      void this.rehearse(next, shown, isStill).then(
        () => (this.nextAt = isStill ? 0 : performance.now() + MILLISECONDS_APART),
      );
  }

  private async rehearse(likely: Likely, { request }: Shown, isStill: boolean): Promise<void> {
    const { frames, meter } = this.host;
    const { settings, camera = request.state.camera } = likely;
    const state = { ...request.state, camera };
    const rehearsal = new Rehearsal(frames, requestOf({ ...request, state }), settings);
    const mayStall = (): boolean => frames.shown?.request === request && frames.isUpToDate && !meter.isPending;
    // A failure is reported when the picture is really asked for.
    const isDrawn = await rehearsal
      .compile()
      .then(() => isStill && rehearsal.draw(mayStall))
      .catch(() => true);
    rehearsal.dispose();
    if (frames.loaded === request.loaded) this.isDrawn.set(JSON.stringify(likely), isDrawn);
  }
}
