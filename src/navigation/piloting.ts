import type { Vehicle } from '../level/stage';
import { round } from '../optics/scalar';
import { add, mix, subtract, type Vec3 } from '../optics/vec3';
import { rounded } from '../player/gaze';
import type { Intent } from '../player/intent';
import { orbit, type Surroundings } from '../player/player';
import { isEqual } from '../state/equal';
import type { Settings } from '../state/options';
import type { Camera, State } from '../state/state';

/** Where the camera rides when the player takes a vehicle's controls, if the vehicle does not say. */
const CHASE_OFFSET: Vec3 = [0, 22, -38];
/** How quickly the camera swings back behind a vehicle that turns, a second. */
const CHASE_RATE = 2.5;

type Change = Pick<State, 'options' | 'camera'>;

/** Hands a vehicle to the player where it is now. */
export function boarded(vehicle: Vehicle<Settings>, { options, time }: State): Change {
  const moment = { settings: options, time };
  const target = vehicle.position(moment);
  const camera = vehicle.chase?.(moment) ?? { position: add(target, CHASE_OFFSET), target };
  return { options: vehicle.board(moment) as Settings, camera: rounded(camera) };
}

/** The keys steer the vehicle and the camera keeps up with it. Dragging still swings the camera round. */
export function steered(
  vehicle: Vehicle<Settings>,
  state: State,
  intent: Intent,
  seconds: number,
  around: Surroundings,
): Change {
  const { camera, options, time, playing } = state;
  const settings = { ...options, ...vehicle.steer(options, intent, seconds, playing) } as Settings;
  const [from, to] = [options, settings].map((each) => vehicle.position({ settings: each, time }));
  const carried = (point: Vec3): Vec3 => add(point, subtract(to, from));
  let next: Camera = { position: carried(camera.position), target: carried(camera.target) };
  const wanted = !isEqual(settings, options) && vehicle.chase?.({ settings, time });
  if (intent.look[0] || intent.look[1] || intent.zoom)
    next = orbit(next, { ...intent, move: [0, 0], rise: 0 }, seconds, { ...around, centre: next.target });
  else if (wanted) {
    const eased = (part: keyof Camera): Vec3 => mix(next[part], wanted[part], 1 - Math.exp(-CHASE_RATE * seconds));
    next = { position: eased('position'), target: eased('target') };
  }
  next.position[1] = round(Math.max(next.position[1], 2), 3);
  return { options: settings, camera: rounded(next) };
}
