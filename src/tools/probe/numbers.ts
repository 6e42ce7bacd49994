import { backgroundTurns } from '../../frame/background-turns';
import { keyOf, requestOf, type FrameRequest } from '../../frame/frame-request';
import { inspect, type Inspected } from '../../frame/inspecting/inspect';
import type { Inspection } from '../../frame/inspecting/inspection';
import { pixelOf } from '../../frame/inspecting/pixel-of';
import { SceneGone, type FrameScheduler } from '../../frame/scheduler';
import { screenUvOf } from '../../render/view';
import { isEqual } from '../../state/equal';
import type { ProbedRay } from '../../state/state';
import { messageOf } from '../../ui/notices';

/** A slider that is being dragged starts nothing. */
const STILL_MILLISECONDS = 120;

/** The probed pixel: the screen's own, or once the player has gone elsewhere, the middle of a view along the ray. */
function probedPixel(
  request: FrameRequest,
  { position, target, side: chosen }: ProbedRay,
): Inspected & { key: string } {
  const { state, layout } = request;
  const side = (state.view !== 'single' && chosen) || 'left';
  const uv = isEqual(position, state.camera.position) && screenUvOf(layout.view, target);
  const isOnScreen = uv && uv.every((coordinate) => coordinate >= 0 && coordinate <= 1);
  const aimed = isOnScreen ? request : requestOf({ ...request, state: { ...state, camera: { position, target } } });
  const inspected = pixelOf(aimed, side, screenUvOf(aimed.layout.view, target) ?? [0.5, 0.5]);
  const direction = state.direction === 'off' ? undefined : state.direction;
  const { view, size, ...scene } = inspected.request;
  const ofScene = keyOf(scene as Inspected['request']) + JSON.stringify([position, target, side, direction]);
  return {
    ...inspected,
    direction,
    key: ofScene + (isOnScreen ? JSON.stringify([view, size, inspected.isSupersampled]) : ''),
  };
}

/** Has the probed pixel inspected between the screen's frames, again whenever it changes. */
export class Numbers {
  /** Of the pixel as it is now. A text says why there is none. */
  found: Inspection | string | undefined;
  private key = '';
  private startsAt = Infinity;
  private stop = new AbortController();

  constructor(private readonly frames: FrameScheduler) {}

  update(now: number, probed: ProbedRay | 'off'): void {
    const { frames } = this;
    const request = frames.request();
    if (!request || probed === 'off' || request.state.playing) return this.forget();
    const wanted = probedPixel(request, probed);
    // The numbers stay as they are while the player walks around them.
    if (!this.key.startsWith(wanted.key)) {
      this.forget();
      this.key = wanted.key;
      this.startsAt = now + STILL_MILLISECONDS;
    }
    if (now < this.startsAt || !frames.shown?.frame.probe) return;
    this.startsAt = Infinity;
    const { signal } = this.stop;
    void frames.gpu
      .despiteLosses(() => inspect(frames.renderer, wanted, backgroundTurns(frames, signal, request)))
      .catch((error) => (error instanceof SceneGone ? undefined : messageOf(error)))
      .then((found) => signal.aborted || (this.found = found));
  }

  forget(): void {
    if (!this.key) return;
    this.stop.abort();
    Object.assign(this, { stop: new AbortController(), key: '', found: undefined, startsAt: Infinity });
  }
}
