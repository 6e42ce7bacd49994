// Opens the page as a course: the one that the address names, or the one that the page was saved with.
import { DRAFT_COURSE, IS_EMBEDDED, QUERY, reopenWith } from '../../browser/embed';
import type { FrameScheduler } from '../../frame/scheduler';
import { t } from '../../language/t';
import type { Course } from '../../level/course';
import type { Level } from '../../level/level';
import { messageOf, notify, type Remedy } from '../../ui/notices';
import { reopening } from '../../ui/reopening';
import { narrowed } from './narrowed';
import { SHIPPED } from './shipped';
import { parseSyllabus } from './syllabus';

async function askedFor(levels: Level[]): Promise<Course> {
  const text = QUERY.get('course');
  if (text !== null && text !== DRAFT_COURSE)
    return Object.hasOwn(SHIPPED, text) ? SHIPPED[text] : { title: '', syllabus: text, tours: [] };
  const { draftCourse, parseCourse } = await import('./course-file');
  return text
    ? draftCourse(levels)
    : parseCourse(levels, document.getElementById('saved-course')?.textContent ?? '').course;
}

/** With no level in it, it keeps them all. With no tour either, it is no course. */
export async function openCourse(levels: Level[]): Promise<{ levels: Level[]; course?: Course }> {
  const complain = (problems: string[]): void =>
    notify('syllabus', t('Part of this course could not be used.'), problems);
  try {
    const course = await askedFor(levels);
    const { syllabus, problems } = await parseSyllabus(levels, course.syllabus);
    if (problems.length) complain(problems);
    if (syllabus.size) return { levels: narrowed(levels, syllabus), course };
    return course.tours.length ? { levels, course } : { levels };
  } catch (error) {
    complain([messageOf(error)]);
    return { levels };
  }
}

export const courseHeading = ({ title, syllabus }: Course): string =>
  t('This is the course "{title}".', {
    title: title || (syllabus.length > 60 ? `${syllabus.slice(0, 60)}…` : syllabus),
  });

export const leaveCourse = (frames: FrameScheduler): Remedy => ({
  label: t('Show the whole playground'),
  run: () => reopening(frames, () => reopenWith('course', '')),
});

export function announce(course: Course, frames: FrameScheduler): void {
  // A slide and a lesson's step must be seen whole.
  if (!IS_EMBEDDED && !frames.store.state.tour) notify('course', courseHeading(course), [], leaveCourse(frames));
}
