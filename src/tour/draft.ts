import type { Level } from '../level/level';
import { messageOf, notify } from '../ui/notices';
import { formatTour, parseTour, type Tour } from './tour';

const KEY = 'lustro.tourDraft';

let draft: Tour | undefined;

// Another tab's work is read again, so that this one does not write over it.
addEventListener('storage', ({ key }) => key === KEY && (draft = undefined));

/** The tour that the lecturer is working on. It is stored in the format of a tour file. */
export function loadDraft(levels: Level[]): Tour {
  if (draft) return draft;
  draft = { title: 'My tour', steps: [] };
  let text: string | null = null;
  try {
    text = localStorage.getItem(KEY);
    if (text !== null) draft = parseTour(levels, text).tour;
  } catch (error) {
    // With no text, the browser forbids storage, which saving will report.
    if (text === null) return draft;
    localStorage.setItem(`${KEY}.unread`, text);
    notify('tour', 'The tour in progress could not be read.', [
      `The cause: ${messageOf(error)}`,
      `A copy is in local storage as ${KEY}.unread.`,
    ]);
  }
  return draft;
}

export function saveDraft(tour: Tour): void {
  draft = tour;
  try {
    localStorage.setItem(KEY, formatTour(tour));
  } catch {
    notify('tour', 'This tour will not survive a reload.', [
      'The browser does not let the page store it. Save it as a file.',
    ]);
  }
}
