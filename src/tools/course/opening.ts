// Opens the page as a course: the one that the address names, or the one that the page was saved with.
import { IS_EMBEDDED, QUERY, reopenWith, SHARED } from '../../browser/embed';
import type { FrameScheduler } from '../../frame/scheduler';
import { listOf, t } from '../../language/t';
import type { Course } from '../../level/course';
import type { Level } from '../../level/level';
import { levelNamed } from '../../state/change';
import { byId } from '../../ui/dom';
import { dismiss, greet, messageOf, notify, type Remedy } from '../../ui/notices';
import { reopening } from '../../ui/reopening';
import { narrowed } from './narrowed';
import { SHIPPED } from './shipped';
import { parseSyllabus } from './syllabus';

/** As `?course=`, it is the one in the Course tool, which only this browser has. */
export const DRAFT_COURSE = 'draft';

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
    const asked = await askedFor(levels);
    if (SHARED.course === DRAFT_COURSE) SHARED.course = asked.syllabus;
    const { syllabus, problems } = await parseSyllabus(levels, asked.syllabus);
    const titles = [...[...syllabus.keys()].map((id) => levelNamed(levels, id)), ...asked.tours].map(
      ({ title }) => title,
    );
    const course = { ...asked, title: asked.title || listOf(titles) };
    if (problems.length) complain(problems);
    if (syllabus.size) return { levels: narrowed(levels, syllabus), course };
    return course.tours.length ? { levels, course } : { levels };
  } catch (error) {
    complain([messageOf(error)]);
    return { levels };
  }
}

export const courseHeading = ({ title }: Course): string => t('This is the course "{title}".', { title });

export const leaveCourse = (frames: FrameScheduler): Remedy => ({
  label: t('Show the whole playground'),
  run: () => reopening(frames, () => reopenWith('course', '')),
});

/** The notice lies where the menus open, so it goes with the first press on the picture. */
export function announce(course: Course, frames: FrameScheduler): void {
  if (IS_EMBEDDED) return;
  greet('course', courseHeading(course), [], leaveCourse(frames));
  byId('view').addEventListener('pointerdown', () => dismiss('course'), { once: true });
}
