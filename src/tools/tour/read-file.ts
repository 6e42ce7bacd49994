import { LIMITS } from '../../import/limits';
import { readWith } from '../../import/text-file';
import { t } from '../../language/t';
import type { Level } from '../../level/level';
import { parseTour } from './tour';

export const readTourFile = (levels: Level[], file: File): Promise<ReturnType<typeof parseTour>> =>
  readWith(
    file,
    LIMITS.tourBytes,
    (limit) => t('it is larger than a tour can be, which is {limit} MB.', { limit }),
    (text) => parseTour(levels, text),
  );
