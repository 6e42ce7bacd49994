import { readWith } from '../../import/text-file';
import { t } from '../../language/t';
import { download } from '../../ui/dom';
import { notify, notifyFailure } from '../../ui/notices';
import type { ToolHost } from '../tool';
import { editsOf } from './edits';
import { bytesOf, TOO_LARGE } from './kept-edits';
import { parseEditsFile } from './parse-edits';
import { formatEditsFile, MAX_EDITS_BYTES } from './saved-edits';

export function saveEditsFile(host: ToolHost): void {
  const { saved } = editsOf(host).kept;
  if (!Object.keys(saved).length) return notify('edits', t('There are no edits to save.'));
  if (bytesOf(saved) > MAX_EDITS_BYTES)
    return notify('edits', t('The edits were not saved.'), [TOO_LARGE, t('Reset the largest.')]);
  download(new Blob([formatEditsFile(saved)], { type: 'application/json' }), 'lustro-shaders.json');
}

/** Its edits join those in use. Any that they replace can be had back. */
export async function openEditsFile(host: ToolHost, file: File): Promise<void> {
  try {
    const { edits: opened, warnings } = await readWith(
      file,
      MAX_EDITS_BYTES,
      (megabytes) => t('it is larger than shader edits can be, which is {megabytes} MB.', { megabytes }),
      parseEditsFile,
    );
    if (!Object.keys(opened).length)
      return notify('edits', t('"{file}" holds no edits, so nothing has changed.', { file: file.name }), warnings);
    editsOf(host).replace(opened, 'opening', t('The edits of "{file}" are opened.', { file: file.name }));
    if (warnings.length) notify('files', t('"{file}" is open, with warnings.', { file: file.name }), warnings);
  } catch (error) {
    notifyFailure('edits', t('The edits were not opened.'), error);
  }
}
