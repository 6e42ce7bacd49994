// A course as a file, and the one that the lecturer is working on, which is stored in the same format.
import { Keeper } from '../../browser/keeper';
import { checkUnquoted, parseJson, unknownKeys } from '../../import/json';
import { t } from '../../language/t';
import { COURSE_FORMAT, type Course } from '../../level/course';
import type { Level } from '../../level/level';
import { troublesOf } from '../../ui/kept-work';
import { messageOf } from '../../ui/notices';
import { formatTour, parseTour } from '../tour/tour';

const VERSION = 1;

/** Each tour is in the format of a tour file. */
export function formatCourse({ title, syllabus, tours }: Course): string {
  const file = { format: COURSE_FORMAT, version: VERSION, title, syllabus: syllabus.split(';').filter(Boolean) };
  return `${JSON.stringify({ ...file, tours: tours.map((tour) => JSON.parse(formatTour(tour))) }, null, 2)}\n`;
}

/** Throws the cause if it is no course. */
export function parseCourse(levels: Level[], text: string): { course: Course; warnings: string[] } {
  if (!text.trim()) throw new Error(t('it is empty.'));
  const data = parseJson(text);
  if (data?.format !== COURSE_FORMAT)
    throw new Error(t('it is not a Lustro course: its "format" is not "{format}".', { format: COURSE_FORMAT }));
  checkUnquoted(data.version);
  if (data.version !== VERSION) {
    const versions = { version: `${JSON.stringify(data.version)}`, known: VERSION };
    throw new Error(t('it is a course of version {version}, and this Lustro reads version {known}.', versions));
  }
  const { title = '', syllabus = [], tours = [] } = data;
  const items: unknown[] = [syllabus].flat();
  if (![title, ...items].every((each) => typeof each === 'string'))
    throw new Error(t('its "title" and the items of its "syllabus" must be text.'));
  if (!Array.isArray(tours)) throw new Error(t('its "tours" are not a list.'));

  const warnings = unknownKeys(data, ['format', 'version', 'title', 'syllabus', 'tours']);
  const read = tours.map((each, i) => {
    const inTour = (problem: string): string => t('Tour {number}: {problem}', { number: i + 1, problem });
    try {
      const { tour, warnings: own } = parseTour(levels, JSON.stringify(each));
      warnings.push(...own.map(inTour));
      return tour;
    } catch (cause) {
      throw new Error(inTour(messageOf(cause)), { cause });
    }
  });
  return { course: { title, syllabus: items.join(';'), tours: read }, warnings };
}

let keeper: Keeper<Course> | undefined;

export const courseKeeper = (levels: Level[]): Keeper<Course> =>
  (keeper ??= new Keeper(
    'lustro.courseDraft',
    {
      parse: (text) => ({ course: parseCourse(levels, text).course }),
      print: ({ course }) => formatCourse(course),
      isItem: (value) => typeof (value as Course)?.syllabus === 'string' && Array.isArray((value as Course).tours),
    },
    troublesOf('course', {
      unread: t('The stored course could not be read.'),
      unsaved: t('Your course will not survive a reload.'),
    }),
  ));

const EMPTY: Course = { title: '', syllabus: '', tours: [] };

export const draftCourse = (levels: Level[]): Course => courseKeeper(levels).items.course ?? EMPTY;
