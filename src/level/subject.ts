// What a state is looking at, and what it compares. A link holds no exhibit, so both are worked out from the state.
import { distance, type Vec3 } from '../optics/vec3';
import { isActive, type Settings } from '../state/options';
import type { Camera, State } from '../state/state';
import type { Exhibit, Level } from './level';

/** The exhibit whose viewpoint is most like a camera. */
export function nearestExhibit({ exhibits }: Level, { position, target }: Camera): Exhibit {
  const distanceFrom = ({ camera }: Exhibit): number =>
    distance(camera.position, position) + distance(camera.target, target);
  return exhibits.reduce((best, each) => (distanceFrom(each) < distanceFrom(best) ? each : best));
}

export const centreOfExhibit = ({ centre, camera }: Exhibit): Vec3 => centre ?? camera.target;

/** The first option that an exhibit shows. */
export const mainOptionOf = ({ options }: Level, { main }: Exhibit, settings: Settings): string =>
  main.find((id) => isActive(options[id], settings)) ?? main[0];

/** The option that a comparison is about: the one that differs, the one named, or the exhibit's main one. */
export function comparedOption(level: Level, { versus, compared, camera, options }: State): string {
  const differing = Object.keys(versus).find((id) => id !== 'renderer' && versus[id] !== options[id]);
  return differing ?? (compared || mainOptionOf(level, nearestExhibit(level, camera), options));
}
