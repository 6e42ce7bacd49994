// A subject that moves is followed from its viewpoint, as with a long lens. Looking or walking away widens the view again.
import type { Exhibit, Level } from '../level/level';
import { cornersOf } from '../optics/bounds';
import { radians, smoothstep, times } from '../optics/scalar';
import { distance, normalize, subtract, vec3At, type Vec3 } from '../optics/vec3';
import { exhibitOf, type Camera, type State } from '../state/state';

/** A step or a glance of this size ends the following. */
const AWAY = { metres: 1.5, radians: radians(8) };

export interface Followed {
  points: Vec3[];
  /** 1 at the viewpoint. It falls to 0 as the player leaves. */
  closeness: number;
}

const gazeOf = ({ position, target }: Camera): Vec3 => normalize(subtract(target, position));

/** A slide's box is followed in the same way, though it stands still. */
function viewpointOf(framed: number[]): Pick<Exhibit, 'follow' | 'camera'> {
  const [min, max, position, target] = times(4, (i) => vec3At(framed, i));
  return { follow: () => cornersOf({ min, max }), camera: { position, target } };
}

export function followedIn(level: Level, state: State): Followed | undefined {
  const { camera, options, versus, view, time } = state;
  const { follow, camera: viewpoint } = state.framed === 'off' ? exhibitOf(level, state) : viewpointOf(state.framed);
  const away =
    distance(camera.position, viewpoint.position) / AWAY.metres +
    distance(gazeOf(camera), gazeOf(viewpoint)) / AWAY.radians;
  if (!follow || away >= 1) return undefined;
  const left = follow(options, time);
  const right = view === 'single' ? [] : follow({ ...options, ...versus }, time);
  return left && right && { points: [...left, ...right], closeness: smoothstep(1, 0, away) };
}
