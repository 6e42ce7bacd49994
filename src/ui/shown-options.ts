import { offeredAt } from '../level/level';
import { isActive } from '../state/options';
import type { GuiModel } from './model';

/** Beside the main technique, at most this many rows are on show before "More options" is opened. */
const MAX_ROWS = 4;

export interface ShownOptions {
  /** Under a course there may be none. */
  main: string | undefined;
  /** One short row each. */
  rows: string[];
  /** None, or at least two. */
  folded: string[];
  /** The one whose hint and Compare control are on show. */
  inHand: string;
}

type Inputs = Pick<GuiModel, 'level' | 'exhibit' | 'state' | 'touring' | 'highlighted' | 'unfolded' | 'inHand'>;

/** Sorts the options that act just now by how prominent they are. */
export function shownOptions(
  { level, exhibit, state, touring, highlighted, unfolded, inHand }: Inputs,
  compact: boolean,
): ShownOptions {
  const active = (ids: string[]): string[] =>
    [...new Set(ids)].filter((id) => isActive(level.options[id], state.options));
  const own = offeredAt(level, exhibit, state.options);
  const [main, ...others] = active([
    ...own.filter((id) => exhibit.main.includes(id)),
    ...highlighted.filter((id) => !level.options[id].isLeftOut),
    ...own,
  ]);
  const usual = compact || touring ? [] : others.filter((id) => exhibit.main.includes(id)).slice(0, MAX_ROWS);
  const wanted = others.filter((id) => usual.includes(id) || highlighted.includes(id));
  const rest = others.filter((id) => !wanted.includes(id));
  const folded = rest.length > 1 ? rest : [];
  const rows = others.filter((id) => !folded.includes(id));
  return { main, rows, folded, inHand: rows.includes(inHand) || (unfolded && folded.includes(inHand)) ? inHand : main };
}
