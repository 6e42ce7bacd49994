// What a tick in the Course tool does to a level's picks. `shown` is that level under them, as the boxes show it.
import { ownOptions, type Level } from '../../level/level';
import { offered, offeredValues, valuesOf } from '../../state/options';
import type { Part, Picks } from './syllabus';

const toggled = (ids: string[], id: string): string[] =>
  ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id];
const exhibitsOf = (shown: Level): string[] => offered(shown.exhibits).map(({ id }) => id);

/** A lesson or an exercise, among those that are ticked now. */
export const tickPart = (picks: Picks, part: Part, ticked: string[], id: string): Picks => ({
  ...picks,
  [part]: toggled(ticked, id),
});

/** An exhibit comes with its options. */
export function tickExhibit(picks: Picks, shown: Level, id: string): Picks {
  const next = tickPart(picks, 'exhibit', exhibitsOf(shown), id);
  const exhibit = shown.exhibits.find((each) => each.id === id && each.isLeftOut);
  if (!exhibit || picks.isWhole || !Object.keys(picks.options).length) return next;
  return {
    ...next,
    options: { ...Object.fromEntries(ownOptions(exhibit).map((option) => [option, []])), ...picks.options },
  };
}

/** From now on the options are named one by one. The exhibits stay as they are. */
export function tickOption(picks: Picks, shown: Level, id: string): Picks {
  const ids = toggled(
    Object.keys(shown.options).filter((each) => !shown.options[each].isLeftOut),
    id,
  );
  const options = Object.fromEntries(ids.map((each) => [each, picks.options[each] ?? []]));
  return { ...picks, isWhole: false, exhibit: exhibitsOf(shown), options };
}

export function tickValue(picks: Picks, shown: Level, id: string, value: string): Picks {
  const option = shown.options[id];
  const values = toggled(offeredValues(option).map(String), value);
  const isWhole = picks.isWhole || !Object.keys(picks.options).length;
  return {
    ...picks,
    isWhole,
    options: { ...picks.options, [id]: values.length < valuesOf(option).length ? values : [] },
  };
}
