// Where a tour was left. The tab keeps it, as many clickers send Esc and F5 in turn.
import { readStored, writeStored } from '../../browser/storage';
import type { Level } from '../../level/level';
import { formatLink, parseLink } from '../../state/link';
import type { Store } from '../../state/store';

const KEY = 'lustro.tourBookmark';

/** The id under which the lecturer's own tour is played. */
export const RECORDED = 'recorded';

/** Whether it is in that tour or in one of a course's, which belong to no level. */
export const isOwn = (position: string): boolean => /^(recorded|course-\d+)(,|$)/.test(position);

interface Bookmark {
  position: string;
  /** The picture that the tour left behind. */
  link: string;
  isEnd: boolean;
}

let bookmark: Bookmark | null = JSON.parse(readStored(KEY, 'sessionStorage') ?? 'null');

function keep(next: Bookmark | null): void {
  writeStored(KEY, JSON.stringify((bookmark = next)), 'sessionStorage');
}

export const leaveAt = ({ levels, state }: Store<Level>, position: string, isEnd: boolean): void =>
  keep({ position, isEnd, link: formatLink(levels, state) });

export const forgetBookmark = (): void => keep(null);

/** Whether a tour was left, and nothing has been changed since. */
export const isJustLeft = ({ levels, state }: Store<Level>): boolean => bookmark?.link === formatLink(levels, state);

/** The step to go on from, if a tour was left at this exhibit. */
export function stepToResume(store: Store<Level>): string | undefined {
  if (!bookmark) return undefined;
  const { level, exhibit } = parseLink(store.levels, bookmark.link).state;
  const isHere = isOwn(bookmark.position) || (level === store.state.level && exhibit === store.state.exhibit);
  return isJustLeft(store) || (isHere && !bookmark.isEnd) ? bookmark.position : undefined;
}
