// Which steps of a level's lessons a course keeps.
import { COMMON_OPTIONS, optionsAt, type Level } from '../../level/level';
import type { TourStep } from '../../level/tour';
import { defaultsOf, isActive, offered, type Settings } from '../../state/options';

/** Whether it is one of the course's exhibits, and with these settings shows no value that the course leaves out. */
export function showsOnlyOffered({ exhibits, options }: Level, at: string, set: Partial<Settings> = {}): boolean {
  const exhibit = offered(exhibits).find(({ id }) => id === at);
  if (!exhibit) return false;
  const settings = { ...defaultsOf(options), ...exhibit.arrival, ...set } as Settings;
  return [...optionsAt(exhibit), ...Object.keys(set)].every(
    (id) => !isActive(options[id], settings) || !options[id].leftOut?.includes(settings[id]),
  );
}

function keptSteps(level: Level, lesson: TourStep[]): TourStep[] {
  const isLeftOut = (id: string): boolean => !COMMON_OPTIONS.includes(id) && level.options[id].isLeftOut === true;
  // What half of a lesson's steps set is its scenery, such as a ball in the ninja's place. The rest is what a step is about.
  const isScenery = ([id, value]: [string, Settings[string] | undefined]): boolean =>
    2 * lesson.filter(({ set }) => set?.[id] === value).length >= lesson.length &&
    !lesson[0].lesson?.isAbout?.({ [id]: value });
  return lesson.filter(({ at, set = {}, versus = {} }) => {
    const about = [...Object.entries(set).filter((each) => !isScenery(each)), ...Object.entries(versus)];
    return (
      !about.some(([id]) => isLeftOut(id)) &&
      [set, { ...set, ...versus }].every((side) => showsOnlyOffered(level, at, side))
    );
  });
}

/** Unless the syllabus names the lessons, one that would lose more than half of its steps goes whole. */
export function narrowedTour(level: Level, steps: TourStep[], named?: string[]): TourStep[] {
  const starts = steps.flatMap(({ lesson }, i) => (lesson || !i ? i : []));
  return starts.flatMap((start, i) => {
    const lesson = steps.slice(start, starts[i + 1]);
    const kept = keptSteps(level, lesson);
    const isTaught = named?.includes(lesson[0].lesson?.id ?? lesson[0].at) ?? 2 * kept.length >= lesson.length;
    return lesson.map((step) => ({ ...step, isLeftOut: !(isTaught && kept.includes(step)) }));
  });
}
