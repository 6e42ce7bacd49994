import { LIMITS } from '../../import/limits';
import { readWith } from '../../import/text-file';
import { t } from '../../language/t';
import { dismiss, notify, notifyFailure } from '../../ui/notices';
import type { ToolHost } from '../tool';
import { courseKeeper, parseCourse } from './course-file';
import { parseSyllabus } from './syllabus';

const tooLarge = (limit: number): string => t('it is larger than a course can be, which is {limit} MB.', { limit });

export function warnOf(file: File, warnings: string[]): void {
  if (warnings.length) notify('course-file', t('"{file}" is open, with warnings.', { file: file.name }), warnings);
  else dismiss('course-file');
}

/** Makes a course file the course in progress. The one that it replaces is kept as an earlier version. */
export async function openCourseFile({ store: { levels }, tools }: ToolHost, file: File): Promise<void> {
  try {
    const { course, warnings } = await readWith(file, LIMITS.tourBytes, tooLarge, (text) => parseCourse(levels, text));
    courseKeeper(levels).change({ course }, 'opening');
    warnOf(file, [...warnings, ...(await parseSyllabus(levels, course.syllabus)).problems]);
    await tools.open('course');
  } catch (error) {
    notifyFailure('course-file', t('The course was not opened.'), error);
  }
}
