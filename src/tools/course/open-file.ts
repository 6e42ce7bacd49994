import { reading } from '../../import/limits';
import { decodeText } from '../../import/text';
import { t } from '../../language/t';
import { dismiss, notify, notifyFailure } from '../../ui/notices';
import type { ToolHost } from '../tool';
import { courseKeeper, MAX_COURSE_BYTES, parseCourse } from './course-file';
import { parseSyllabus } from './syllabus';

/** A file's text, as `parse` reads it, with all the warnings. */
export const readWith = <T extends { warnings: string[] }>(file: File, parse: (text: string) => T): Promise<T> =>
  reading(file.name, async () => {
    if (file.size > MAX_COURSE_BYTES)
      throw new Error(
        t('it is larger than a course can be, which is {limit} MB.', { limit: MAX_COURSE_BYTES / 2 ** 20 }),
      );
    const ofText: string[] = [];
    const read = parse(decodeText(new Uint8Array(await file.arrayBuffer()), (text) => ofText.push(text)));
    return { ...read, warnings: [...ofText, ...read.warnings] };
  });

export function warnOf(file: File, warnings: string[]): void {
  if (warnings.length) notify('course-file', t('"{file}" is open, with warnings.', { file: file.name }), warnings);
  else dismiss('course-file');
}

/** Makes a course file the course in progress. The one that it replaces is kept as an earlier version. */
export async function openCourseFile({ store: { levels }, tools }: ToolHost, file: File): Promise<void> {
  try {
    const { course, warnings } = await readWith(file, (text) => parseCourse(levels, text));
    courseKeeper(levels).change({ course }, 'opening');
    warnOf(file, [...warnings, ...(await parseSyllabus(levels, course.syllabus)).problems]);
    await tools.open('course');
  } catch (error) {
    notifyFailure('course-file', t('The course was not opened.'), error);
  }
}
