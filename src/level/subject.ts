// What a state is looking at, and what it compares.
import type { Vec3 } from '../optics/vec3';
import { isActive, type Settings } from '../state/options';
import { exhibitOf, type State } from '../state/state';
import type { Exhibit, Level } from './level';

export const centreOfExhibit = ({ centre, camera }: Exhibit): Vec3 => centre ?? camera.target;

/** The first option that an exhibit shows. */
export const mainOptionOf = ({ options }: Level, { main }: Exhibit, settings: Settings): string =>
  main.find((id) => isActive(options[id], settings)) ?? main[0];

/** The option that a comparison is about: one that differs, the one named, or the exhibit's main one. It always acts. */
export function comparedOption(level: Level, state: State): string {
  const { versus, compared, options } = state;
  const differing = Object.keys(versus).filter((id) => id !== 'renderer' && versus[id] !== options[id]);
  const acts = (id: string): boolean => id !== '' && isActive(level.options[id], options);
  return [...differing, compared].find(acts) ?? mainOptionOf(level, exhibitOf(level, state), options);
}
