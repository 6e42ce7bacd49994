import { prefersReducedMotion } from '../browser/motion';
import type { LoadedLevel } from '../frame/loaded-level';
import { entersDoor } from '../level/doors';
import type { Exhibit, Level } from '../level/level';
import { centreOfExhibit, mainOptionOf } from '../level/subject';
import { IDENTITY, inverse, transformPoint } from '../optics/mat4';
import { round } from '../optics/scalar';
import { add, distance, mix, subtract, type Vec3 } from '../optics/vec3';
import { rounded } from '../player/gaze';
import { isMoving, type Intent } from '../player/intent';
import { orbit, Player, type Mode, type Surroundings } from '../player/player';
import { isEqual } from '../state/equal';
import type { Settings } from '../state/options';
import type { Camera } from '../state/state';
import type { Store } from '../state/store';

/** Where the camera rides when the player takes a vehicle's controls, if the vehicle does not say. */
const CHASE_OFFSET: Vec3 = [0, 22, -38];
/** How quickly the camera swings back behind a vehicle that turns, a second. */
const CHASE_RATE = 2.5;

const SIGN_REACH = 1.4;

/** Moves the camera or a vehicle, and notices when the player comes to another exhibit. */
export class PlayerController {
  readonly movement = new Player();
  piloting = false;
  /** Until they have, a newcomer is told how. */
  hasMoved = false;

  constructor(private readonly store: Store<Level>) {
    store.subscribe((change, cause) => {
      if (cause === 'play') return;
      if (change.level) this.movement.mode = 'walk';
      if (!change.level && !change.camera) return;
      this.movement.hold();
      this.piloting = false;
    });
  }

  /** Takes the player to an exhibit's viewpoint and moment. */
  goTo(exhibit: Exhibit): void {
    const playing =
      !exhibit.still && (this.store.state.playing || (this.store.exhibit.still === true && !prefersReducedMotion()));
    const { level, state } = this.store;
    const untouched = Object.entries(this.store.exhibit.arrival ?? {}).filter(
      ([id, value]) => state.options[id] === value,
    );
    const options = {
      ...Object.fromEntries(untouched.map(([id]) => [id, level.options[id].default])),
      ...exhibit.arrival,
    } as Settings;
    this.store.change({
      exhibit: exhibit.id,
      camera: exhibit.camera,
      time: exhibit.time,
      playing,
      options,
      compared: '',
    });
  }

  returnToViewpoint(): void {
    const { id, camera } = this.store.exhibit;
    this.store.change({ exhibit: id, camera });
  }

  setMode(mode: Mode): void {
    this.piloting = false;
    this.movement.setMode(mode);
    const camera = { ...this.store.state.camera, target: this.centre };
    if (mode === 'orbit' && distance(camera.position, camera.target) > 0.01) this.store.change({ camera }, 'play');
  }

  togglePiloting({ stage: { vehicle } }: LoadedLevel): void {
    if (!vehicle) return;
    const { options, time } = this.store.state;
    if (this.piloting) {
      this.store.change({ options: vehicle.release as Settings });
      return this.returnToViewpoint();
    }
    const moment = { settings: options, time };
    const target = vehicle.position(moment);
    const camera = vehicle.chase?.(moment) ?? { position: add(target, CHASE_OFFSET), target };
    this.store.change({ options: vehicle.board(moment) as Settings, camera: rounded(camera) }, 'play');
    this.piloting = true;
  }

  step(loaded: LoadedLevel, intent: Intent, seconds: number): void {
    const { stage } = loaded;
    const { camera, options, time } = this.store.state;
    const around = {
      terrain: stage.terrain,
      ground: stage.ground?.(options),
      centre: this.centre,
      home: this.store.exhibit.camera,
    };
    this.hasMoved ||= isMoving(intent);
    if (this.piloting) return this.pilot(loaded, intent, seconds, around);
    const moved = this.movement.step(camera, intent, seconds, around);
    if (!moved) return;
    this.store.change({ camera: rounded(moved) }, 'play');
    if (this.movement.mode === 'orbit') return;
    stage.play?.step(moved.position, time);
    const [from, to] = [camera, moved].map(({ position }) =>
      transformPoint(inverse(around.ground ?? IDENTITY), position),
    );
    const door = loaded.doors.find((each) => entersDoor(each, from, to));
    if (door) return this.store.change({ level: door.level.id });
    const reached = loaded.level.exhibits.filter((exhibit) => {
      const sign = add(exhibit.sign.at, [0, 1.6, 0]);
      const atSign =
        distance(transformPoint(around.ground ?? IDENTITY, sign), moved.position) < Math.max(exhibit.reach, SIGN_REACH);
      return atSign || distance(exhibit.camera.position, moved.position) < exhibit.reach;
    });
    if (reached.length && !reached.includes(this.store.exhibit)) this.store.change({ exhibit: reached[0].id }, 'play');
  }

  get centre(): Vec3 {
    return centreOfExhibit(this.store.exhibit);
  }

  /** The option that the technique key steps through: the first that the exhibit shows. */
  get mainOption(): string {
    return mainOptionOf(this.store.level, this.store.exhibit, this.store.state.options);
  }

  /** The keys steer the vehicle and the camera keeps up with it. Dragging still swings the camera round. */
  private pilot({ stage: { vehicle } }: LoadedLevel, intent: Intent, seconds: number, around: Surroundings): void {
    if (!vehicle) return;
    const { camera, options, time, playing } = this.store.state;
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
    const change = { options: settings, camera: rounded(next) };
    if (!isEqual(change, { options, camera })) this.store.change(change, 'play');
  }
}
