import { reading } from './limits';
import { decodeText } from './text';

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
