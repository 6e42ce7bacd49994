import { courseTourId, type Course } from '../../level/course';
import type { Exhibit, Level } from '../../level/level';
import type { TourStep } from '../../level/tour';
import { boundsOf } from '../../optics/bounds';
import { round } from '../../optics/scalar';
import type { Vec3 } from '../../optics/vec3';
import { applyChange } from '../../state/change';
import { pictureLink } from '../../state/link';
import { isActive, type Settings } from '../../state/options';
import { initialState, type Camera } from '../../state/state';
import type { Tour } from './tour';

export interface Lesson extends Tour {
  id: string;
  /** The exhibits of the steps that are on show. */
  visits: string[];
  /** The indices of the steps that the course leaves out. */
  leftOut: number[];
  isAbout?(chosen: Settings): boolean;
}

function framedOf(points: Vec3[], { position, target }: Camera): number[] {
  const { min, max } = boundsOf(points.flat());
  return [...[...min, ...max].map((x) => round(x, 2)), ...position, ...target];
}

function linkOf(level: Level, step: TourStep): string {
  const { at, set, versus, compared, pair, difference, camera, framed, still } = step;
  const { loupe, pass, buffer, formula, mark, probe, working, direction, cost } = step;
  const exhibit = level.exhibits.find(({ id }) => id === at);
  if (!exhibit) throw new Error(`The level "${level.id}" has no exhibit "${at}".`);
  const options = { ...exhibit.arrival, ...set };
  // The ray tracer refines only a picture that stands still, and a pass or a ray is of one moment.
  const isTraced = versus?.renderer === 'traced' || options.renderer === 'traced';
  const change = {
    ...{ exhibit: at, options, versus, loupe, pass, buffer, formula, mark, probe, working, direction, cost },
    compared,
    framed: framed && framedOf(framed, camera ?? exhibit.camera),
    view: difference ? 'difference' : pair ? 'pair' : versus ? 'split' : 'single',
    divider: versus && !pair ? 0.42 : 0.5,
    camera: camera ?? exhibit.camera,
    time: typeof still === 'number' ? still : exhibit.time,
    playing: !(exhibit.still || still !== undefined || isTraced || pass || probe),
  };
  return pictureLink([level], applyChange([level], initialState(level), change as object));
}

/** A level's own tour, lesson by lesson, with each step made into a whole state. */
export function lessonsOf(level: Level, steps: TourStep[]): Lesson[] {
  const lessons: Lesson[] = [];
  for (const step of steps) {
    if (step.lesson || !lessons.length)
      lessons.push({ id: step.at, title: level.title, ...step.lesson, steps: [], visits: [], leftOut: [] });
    const { steps: own, visits, leftOut } = lessons[lessons.length - 1];
    if (step.isLeftOut) leftOut.push(own.length);
    else visits.push(step.at);
    own.push({ link: linkOf(level, step), caption: step.say, ...(step.ask && { question: step.ask }) });
  }
  return lessons;
}

export const ownLesson = (tour: Tour, id: string): Lesson => ({ ...tour, id, visits: [], leftOut: [] });

export const courseLessons = (course?: Course): Lesson[] =>
  course?.tours.map((tour, i) => ownLesson(tour, courseTourId(i))) ?? [];

export const isOffered = ({ steps, leftOut }: Lesson): boolean => steps.length > leftOut.length;

/** The options in an exhibit's panel that the user has changed. */
export const chosenAt = ({ options }: Level, { main, fine = [] }: Exhibit, settings: Settings): Settings =>
  Object.fromEntries(
    [...main, ...fine]
      .filter((id) => isActive(options[id], settings) && settings[id] !== options[id].default)
      .map((id) => [id, settings[id]]),
  );

/** The lesson on a technique that the user has chosen, or the exhibit's own, or else the first that goes there. */
export const lessonAt = (lessons: Lesson[], exhibit: string, chosen: Settings = {}): Lesson =>
  lessons.find(({ isAbout }) => isAbout?.(chosen)) ??
  lessons.find(({ id }) => id === exhibit) ??
  lessons.find(({ visits }) => visits.includes(exhibit)) ??
  lessons[0];
