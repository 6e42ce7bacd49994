import { Keeper, type Action } from '../../browser/keeper';
import { t } from '../../language/t';
import type { Level } from '../../level/level';
import { troublesOf } from '../../ui/kept-work';
import { notify } from '../../ui/notices';
import { excessOf, formatTour, parseTour, type Tour } from './tour';

const KEY = 'lustro.tourDraft';
const EMPTY: Tour = { title: t('My tour'), steps: [] };

function isTour(value: unknown): boolean {
  const { title, steps } = (value ?? {}) as Tour;
  return typeof title === 'string' && Array.isArray(steps) && steps.every((step) => typeof step?.link === 'string');
}

/** The tour that the lecturer is working on. It is stored in the format of a tour file. */
export class Draft {
  readonly keeper: Keeper<Tour>;

  constructor(levels: Level[]) {
    const format = {
      // Whatever is stored opens whole, however long it is.
      parse: (text: string) => ({ tour: parseTour(levels, text, Infinity).tour }),
      print: ({ tour }: Record<string, Tour>) => formatTour(tour),
      isItem: isTour,
    };
    const troubles = troublesOf('tour', {
      unread: t('The stored tour in progress could not be read.'),
      unsaved: t('Your tour in progress will not survive a reload.'),
    });
    this.keeper = new Keeper(KEY, format, troubles);
  }

  get tour(): Tour {
    return this.keeper.items.tour ?? EMPTY;
  }

  /** Refuses to let the tour grow past its limits, and says whether it has made the change. */
  change(change: Partial<Tour>, action: Action): boolean {
    const tour = { ...this.tour, ...change };
    const excess = formatTour(tour).length > formatTour(this.tour).length && excessOf(tour);
    if (excess) notify('tour', t('The tour was not changed.'), [excess]);
    else this.keeper.change({ tour }, action);
    return !excess;
  }
}

let draft: Draft | undefined;

export const draftOf = (levels: Level[]): Draft => (draft ??= new Draft(levels));
