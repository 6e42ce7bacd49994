import { reading } from '../../import/limits';
import { decodeText } from '../../import/text';
import { t } from '../../language/t';
import type { Level } from '../../level/level';
import { MAX_TOUR_BYTES, parseTour } from './tour';

/** A file's text, as `parse` reads it, with all the warnings. `tooLarge` words the refusal, given the limit in MB. */
export const readWith = <T extends { warnings: string[] }>(
  file: File,
  maxBytes: number,
  tooLarge: (limit: number) => string,
  parse: (text: string) => T,
): Promise<T> =>
  reading(file.name, async () => {
    if (file.size > maxBytes) throw new Error(tooLarge(maxBytes / 2 ** 20));
    const ofText: string[] = [];
    const read = parse(decodeText(new Uint8Array(await file.arrayBuffer()), (text) => ofText.push(text)));
    return { ...read, warnings: [...ofText, ...read.warnings] };
  });

export const readTourFile = (levels: Level[], file: File): Promise<ReturnType<typeof parseTour>> =>
  readWith(
    file,
    MAX_TOUR_BYTES,
    (limit) => t('it is larger than a tour can be, which is {limit} MB.', { limit }),
    (text) => parseTour(levels, text),
  );
