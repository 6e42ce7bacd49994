import { reading } from '../../import/limits';
import { decodeText } from '../../import/text';
import { download } from '../../ui/dom';
import { notifyFailure } from '../../ui/notices';
import type { ToolHost } from '../tool';
import { editsOf } from './edits';
import { formatEditsFile, parseEditsFile } from './saved-edits';

const MAX_BYTES = 2 * 2 ** 20;

export const saveEditsFile = (host: ToolHost): void =>
  download(new Blob([formatEditsFile(editsOf(host).saved)], { type: 'application/json' }), 'lustro-shaders.json');

/** Its edits join those in use. Any that they replace can be had back. */
export async function openEditsFile(host: ToolHost, file: File): Promise<void> {
  try {
    const opened = await reading(file.name, async () => {
      if (file.size > MAX_BYTES)
        throw new Error(`it is larger than shader edits can be, which is ${MAX_BYTES / 2 ** 20} MB.`);
      return parseEditsFile(decodeText(new Uint8Array(await file.arrayBuffer())));
    });
    editsOf(host).replace(Object.keys(opened.drafts), opened, `The edits of "${file.name}" are in use.`);
  } catch (error) {
    notifyFailure('edits', 'The edits were not opened.', error);
  }
}
