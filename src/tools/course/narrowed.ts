// The levels under a syllabus. Nothing is removed from them, so defaults, links and pictures stay as they are.
import { optionsAt, ownOptions, type Exhibit, type Level } from '../../level/level';
import { offered, valuesOf, type Options } from '../../state/options';
import { narrowedTour, showsOnlyOffered } from './narrowed-tour';
import type { Picks, Syllabus } from './syllabus';

/** An option that acts only under an unnamed one brings that with it, with its default and the value that is needed. */
function withConditions(options: Options, named: Picks['options']): Picks['options'] {
  const all = { ...named };
  const ids = new Set(Object.keys(named));
  for (const id of ids) {
    for (const [other, values] of Object.entries(options[id].when ?? {})) {
      const have = all[other] ?? [`${options[other].default}`];
      if (other in named || values.some((value) => have.includes(`${value}`))) continue;
      all[other] = [...have, `${values[0]}`];
      ids.add(other);
    }
  }
  return all;
}

function narrowedLevel(whole: Level, picks: Picks): Level {
  const named = Object.keys(picks.options);
  const hasAll = picks.isWhole || !named.length;
  const chosen = hasAll ? picks.options : withConditions(whole.options, picks.options);
  const leftOutOf = (id: string): ReturnType<typeof valuesOf> =>
    chosen[id]?.length ? valuesOf(whole.options[id]).filter((value) => !chosen[id].includes(`${value}`)) : [];

  const isAbout = (exhibit: Exhibit): boolean =>
    hasAll || [exhibit.main[0], ...ownOptions(exhibit)].some((id) => named.includes(id));
  const arrivesOutside = ({ arrival = {} }: Exhibit): boolean =>
    Object.entries(arrival).some(([id, value]) => leftOutOf(id).some((each) => each === value));
  const about = whole.exhibits.filter(isAbout);
  const fitting = about.every(arrivesOutside) ? about : about.filter((each) => !arrivesOutside(each));
  const exhibits = whole.exhibits.map((each) => ({
    ...each,
    isLeftOut: !(picks.exhibit?.includes(each.id) ?? fitting.includes(each)),
  }));

  const onShow = offered(exhibits).flatMap(optionsAt);
  const options = Object.entries(whole.options).map(([id, option]) => {
    const isLeftOut = !((hasAll || id in chosen) && onShow.includes(id));
    return [id, { ...option, leftOut: leftOutOf(id), isLeftOut }];
  });
  const level: Level = {
    ...whole,
    ...{ whole, exhibits, options: Object.fromEntries(options) },
    tour: async () => narrowedTour(level, await whole.tour(), picks.lesson),
    exercises: async () =>
      (await whole.exercises()).map((each) => ({
        ...each,
        isLeftOut: !(picks.exercise?.includes(each.id) ?? showsOnlyOffered(level, each.exhibit, each.options)),
      })),
  };
  return level;
}

/** It stays whole, for a link that leads to it. */
const leftOutLevel = (whole: Level): Level => ({
  ...whole,
  ...{ whole, isLeftOut: true },
  exercises: async () => (await whole.exercises()).map((each) => ({ ...each, isLeftOut: true })),
});

/** The course's levels come first, in its order. */
export const narrowed = (levels: Level[], syllabus: Syllabus): Level[] => [
  ...[...syllabus].map(([id, picks]) => narrowedLevel(levels.find((level) => level.id === id) as Level, picks)),
  ...levels.filter(({ id }) => !syllabus.has(id)).map(leftOutLevel),
];
