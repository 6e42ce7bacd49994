// What a state is looking at, and what it compares.
import type { Vec3 } from '../optics/vec3';
import { isActive, type Settings } from '../state/options';
import { exhibitOf, type State } from '../state/state';
import { offeredAt, type Exhibit, type Level } from './level';

export const centreOfExhibit = ({ centre, camera }: Exhibit): Vec3 => centre ?? camera.target;

const firstActive = ({ options }: Level, ids: string[], settings: Settings): string | undefined =>
  ids.find((id) => isActive(options[id], settings));

/** The first option that an exhibit shows. Under a course it may show none. */
export const mainOptionOf = (level: Level, exhibit: Exhibit, settings: Settings): string | undefined =>
  firstActive(level, offeredAt(level, exhibit, settings), settings);

/** The option that a comparison is about: one that differs, the one named, or the exhibit's main one. It always acts. */
export function comparedOption(level: Level, state: State): string {
  const { versus, compared, options } = state;
  const differing = Object.keys(versus).filter((id) => id !== 'renderer' && versus[id] !== options[id]);
  const { main } = exhibitOf(level, state);
  return firstActive(level, [...differing, compared, ...main].filter(Boolean), options) ?? main[0];
}
