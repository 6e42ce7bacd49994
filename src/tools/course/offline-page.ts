import { LANGUAGE } from '../../language/language';
import { t } from '../../language/t';
import type { Course } from '../../level/course';
import { fetchBytes } from '../../level/download';
import { formatCourse } from './course-file';

declare global {
  interface Window {
    /** In lustro.html, its own text. scripts/single-file.ts provides it. */
    wholePage?: () => string;
  }
}

/** lustro.html, which opens as this course, and in the language that it was saved in. */
export async function offlinePage(course: Course): Promise<Blob> {
  const text = window.wholePage?.() ?? new TextDecoder().decode(await fetchBytes('lustro.html'));
  const page = new DOMParser().parseFromString(text, 'text/html');
  if (!page.getElementById('whole-page'))
    throw new Error(t('This site has no lustro.html. Run npm run build, and serve all of dist.'));
  page.getElementById('saved-course')?.remove();
  // With no "<" in it, nothing that the lecturer has typed can end the element.
  const json = formatCourse(course).replaceAll('<', '\\u003c');
  page.head.append(
    Object.assign(page.createElement('script'), { id: 'saved-course', type: 'application/json', text: json }),
  );
  page.documentElement.lang = LANGUAGE;
  return new Blob(['<!doctype html>\n', page.documentElement.outerHTML], { type: 'text/html' });
}
