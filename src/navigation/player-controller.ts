import { prefersReducedMotion } from '../browser/motion';
import type { LoadedLevel } from '../frame/loaded-level';
import { entersDoor } from '../level/doors';
import type { Exhibit, Level } from '../level/level';
import type { Vehicle } from '../level/stage';
import { centreOfExhibit, mainOptionOf } from '../level/subject';
import { IDENTITY, inverse, transformPoint } from '../optics/mat4';
import { add, distance, type Vec3 } from '../optics/vec3';
import { rounded } from '../player/gaze';
import { isMoving, type Intent } from '../player/intent';
import { Player, type Mode } from '../player/player';
import { levelNamed } from '../state/change';
import { isEqual } from '../state/equal';
import { offered, type Settings } from '../state/options';
import { exhibitOf, type State } from '../state/state';
import type { Store } from '../state/store';
import { boarded, steered } from './piloting';

const SIGN_REACH = 1.4;

/** A level's vehicle, unless the course leaves out an option that says how it moves. */
export const vehicleIn = ({ level, stage: { vehicle } }: LoadedLevel): Vehicle<Settings> | undefined =>
  Object.keys(vehicle?.release ?? {}).some((id) => level.options[id].isLeftOut) ? undefined : vehicle;

/** Moves the camera or a vehicle, and takes the player from exhibit to exhibit and from level to level. */
export class PlayerController {
  readonly movement = new Player();
  /** Until they have, a newcomer is told how. */
  hasMoved = false;
  /** The settings that each level was left with. */
  private readonly visited = new Map<string, Settings>();
  private vehicle: Vehicle<Settings> | undefined;
  /** The values that an exhibit's `arrival` has replaced. */
  private replaced: { by?: Exhibit; values: Settings } = { values: {} };

  constructor(private readonly store: Store<Level>) {
    store.subscribe((change, cause, before) => {
      if (cause === 'play') return;
      const release = this.vehicle?.release as Settings | undefined;
      if (change.level) {
        this.visited.set(before.level, { ...before.options, ...this.withoutArrival(before), ...release });
        this.movement.mode = 'walk';
        this.replaced = { values: {} };
      }
      if (change.level || change.camera) this.movement.hold();
      // Piloting ends with a jump of the camera, or with a choice of how the vehicle is to move.
      const isChosen = Object.keys(release ?? {}).some((id) => id in (change.options ?? {}));
      if (!release || !(change.level || change.camera || isChosen)) return;
      this.vehicle = undefined;
      if (!change.level && !isChosen) store.change({ options: release }, 'play');
    });
  }

  get piloting(): boolean {
    return this.vehicle !== undefined;
  }

  /** While the player is piloting, the state that they will have afterwards. */
  get afterPiloting(): State | undefined {
    const { state, exhibit } = this.store;
    const options = { ...state.options, ...this.vehicle?.release } as Settings;
    return this.vehicle && { ...state, options, camera: exhibit.camera };
  }

  get centre(): Vec3 {
    return centreOfExhibit(this.store.exhibit);
  }

  /** The option that the technique key steps through: the first that the exhibit shows. */
  get mainOption(): string | undefined {
    return mainOptionOf(this.store.level, this.store.exhibit, this.store.state.options);
  }

  /** Takes the player to another level, with the settings that they left it with. */
  enter({ id }: Level): void {
    if (id === this.store.state.level) return;
    this.store.change({ level: id, options: this.visited.get(id) });
    this.goIntoCourse();
  }

  /** From an exhibit that the course leaves out, goes to its first. */
  goIntoCourse(): void {
    if (this.store.exhibit.isLeftOut) this.goTo(offered(this.store.level.exhibits)[0]);
  }

  /** Takes the player to an exhibit's viewpoint and moment. */
  goTo(exhibit: Exhibit): void {
    const { state, exhibit: from } = this.store;
    const playing = !exhibit.still && (state.playing || (from.still === true && !prefersReducedMotion()));
    const undone = this.withoutArrival(state);
    this.replaced = { by: exhibit, values: { ...state.options, ...undone } };
    const options = { ...undone, ...exhibit.arrival } as Settings;
    this.store.change({
      exhibit: exhibit.id,
      camera: exhibit.camera,
      time: exhibit.time,
      playing,
      options,
      compared: '',
    });
  }

  /** In every level, sets the options that have these values back to their defaults. */
  takeBack(valuesIn: (level: Level) => Settings | undefined): void {
    const { store } = this;
    for (const level of store.levels) {
      const settings = level === store.level ? store.state.options : this.visited.get(level.id);
      const ids = Object.entries(valuesIn(level) ?? {}).flatMap(([id, value]) => (settings?.[id] === value ? id : []));
      const options = Object.fromEntries(ids.map((id) => [id, level.options[id].default]));
      if (level === store.level) store.change({ options });
      else if (settings) this.visited.set(level.id, { ...settings, ...options });
    }
  }

  returnToViewpoint(): void {
    const { id, camera } = this.store.exhibit;
    this.store.change({ exhibit: id, camera });
  }

  setMode(mode: Mode): void {
    if (this.piloting) this.returnToViewpoint();
    this.movement.setMode(mode);
    const camera = { ...this.store.state.camera, target: this.centre };
    if (mode === 'orbit' && distance(camera.position, camera.target) > 0.01) this.store.change({ camera }, 'play');
  }

  togglePiloting(loaded: LoadedLevel): void {
    if (this.piloting) return this.returnToViewpoint();
    this.vehicle = vehicleIn(loaded);
    if (this.vehicle) this.store.change(boarded(this.vehicle, this.store.state), 'play');
  }

  step(loaded: LoadedLevel, intent: Intent, seconds: number): void {
    const { store } = this;
    const { stage } = loaded;
    const { camera, options, time } = store.state;
    const ground = stage.ground?.(options) ?? IDENTITY;
    const around = { terrain: stage.terrain, ground, centre: this.centre };
    this.hasMoved ||= isMoving(intent);
    if (this.vehicle) {
      const change = steered(this.vehicle, store.state, intent, seconds, around);
      return isEqual(change, { options, camera }) ? undefined : store.change(change, 'play');
    }
    const moved = this.movement.step(camera, intent, seconds, around);
    if (!moved) return;
    store.change({ camera: rounded(moved) }, 'play');
    if (this.movement.mode === 'orbit') return;
    stage.play?.step(moved.position, time);

    const [from, position, target] = [camera.position, moved.position, moved.target].map((point) =>
      transformPoint(inverse(ground), point),
    );
    const door = loaded.doors.find((each) => entersDoor(each, from, { position, target }));
    if (door) {
      // The Back button is to lead to the exhibit, and not into the door again.
      this.returnToViewpoint();
      return this.enter(door.level);
    }
    const reached = offered(loaded.level.exhibits).filter((exhibit) => {
      const atSign = distance(add(exhibit.sign.at, [0, 1.6, 0]), position) < Math.max(exhibit.reach, SIGN_REACH);
      return atSign || distance(exhibit.camera.position, moved.position) < exhibit.reach;
    });
    if (reached.length && !reached.includes(store.exhibit)) store.change({ exhibit: reached[0].id }, 'play');
  }

  /** The change that takes back what an exhibit has set on arrival, where the user has not changed that since. */
  private withoutArrival(state: State): Settings {
    const level = levelNamed(this.store.levels, state.level);
    const { by = exhibitOf(level, state), values } = this.replaced;
    const untouched = Object.entries(by.arrival ?? {}).filter(([id, value]) => state.options[id] === value);
    return Object.fromEntries(untouched.map(([id]) => [id, values[id] ?? level.options[id].default]));
  }
}
