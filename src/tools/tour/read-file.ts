import { readWith } from '../../import/text-file';
import { t } from '../../language/t';
import type { Level } from '../../level/level';
import { MAX_TOUR_BYTES, parseTour } from './tour';

export const readTourFile = (levels: Level[], file: File): Promise<ReturnType<typeof parseTour>> =>
  readWith(
    file,
    MAX_TOUR_BYTES,
    (limit) => t('it is larger than a tour can be, which is {limit} MB.', { limit }),
    (text) => parseTour(levels, text),
  );
