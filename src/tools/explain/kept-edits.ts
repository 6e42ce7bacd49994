import { Keeper, type Action, type Troubles } from '../../browser/keeper';
import { t } from '../../language/t';
import { EDITS_KEY, formatEditsFile, MAX_EDITS_BYTES, STORED_EDITS, type Edit, type SavedEdits } from './saved-edits';

/** A keystroke that takes away more characters than this leaves a version in the history. */
const LARGE_DELETION = 80;

export const TOO_LARGE = t('All edits together may take {megabytes} MB, so that their file can be opened again.', {
  megabytes: MAX_EDITS_BYTES / 2 ** 20,
});

export const bytesOf = (edits: SavedEdits): number => new Blob([formatEditsFile(edits)]).size;

/** How much of a text is not at the start or at the end of the next. */
function removedFrom(before: string, after: string): number {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  while (start < shortest && before[start] === after[start]) start++;
  while (start + end < shortest && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.length - start - end;
}

export type EditChanges = Record<string, Edit | undefined>;

/** The student's changes to the GLSL, and their earlier versions. It knows neither the GPU nor the page. */
export class KeptEdits {
  readonly keeper: Keeper<Edit>;

  constructor(troubles: Troubles) {
    this.keeper = new Keeper(EDITS_KEY, STORED_EDITS, troubles);
  }

  get saved(): SavedEdits {
    return this.keeper.items;
  }

  /** Whether these changes would leave the edits within their limit, or at least make them no larger. */
  fits(changes: EditChanges): boolean {
    const after = Object.entries({ ...this.saved, ...changes }).filter(([, edit]) => edit);
    return bytesOf(Object.fromEntries(after) as SavedEdits) <= Math.max(MAX_EDITS_BYTES, bytesOf(this.saved));
  }

  /** Keeps the text in the editor. Where that is the shipped one, there is no edit. */
  type(path: string, draft: string, shipped: string): void {
    const before = this.saved[path] as Edit | undefined;
    // Ctrl+Z after a reset brings a text back, and with it the version that had last compiled.
    const known = before ?? this.keeper.history.find(({ id, item }) => id === path && item.draft === draft)?.item;
    const action = removedFrom(before?.draft ?? '', draft) > LARGE_DELETION ? 'deleting' : 'typing';
    this.keeper.change({ [path]: draft === shipped ? undefined : { draft, good: known?.good } }, action);
  }

  /** A text has compiled. It may no longer be the draft, if another tab was quicker. */
  compiled(path: string, text: string): void {
    if (this.saved[path]?.draft === text) this.keeper.amend(path, { draft: text, good: text });
  }

  /** Gives some files other edits, or none. Returns what undoes that. Throws if there would be too much. */
  replace(changes: EditChanges, action: Action): () => void {
    if (!this.fits(changes)) throw new Error(TOO_LARGE);
    const before = this.keeper.change(changes, action);
    return () => void this.replace(before, 'restoring');
  }
}
