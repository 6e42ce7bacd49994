import { t } from '../../language/t';
import { COURSE_FORMAT } from '../../level/course';
import { messageOf, notify } from '../../ui/notices';
import { EDITS_FORMAT, MAX_EDITS_BYTES } from '../explain/saved-edits';
import type { ToolHost } from '../tool';

const MAX_FILES = 5000;

async function filesIn(entry: FileSystemEntry, found: File[]): Promise<void> {
  if (found.length >= MAX_FILES) throw new Error(t('The folder holds more than {limit} files.', { limit: MAX_FILES }));
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push(new File([file], entry.fullPath.slice(1)));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A reader hands over a hundred entries at a time.
  for (
    let some: FileSystemEntry[];
    (some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length;
  ) {
    for (const each of some) await filesIn(each, found);
  }
}

/** Whatever does not say that it is a course or shader edits is read as a tour, whose reader names what is wrong. */
async function openJson(host: ToolHost, file: File): Promise<void> {
  const [{ formatOf }, { decodeText }] = await Promise.all([import('../../import/json'), import('../../import/text')]);
  const bytes = await file
    .slice(0, MAX_EDITS_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const format = formatOf(decodeText(new Uint8Array(bytes)));
  if (format === COURSE_FORMAT) return (await import('../course/open-file')).openCourseFile(host, file);
  if (format === EDITS_FORMAT) return (await import('../explain/edits-file')).openEditsFile(host, file);
  return (await import('../recorder/open-file')).openTourFile(host, file);
}

/** Opens all that a person dropped or picked: a model, a capture, an environment, shader edits and a tour. */
export async function openFiles(host: ToolHost, files: File[], entries: FileSystemEntry[] = []): Promise<void> {
  try {
    if (entries.some((entry) => entry.isDirectory)) {
      files = [];
      for (const entry of entries) await filesIn(entry, files);
      if (!files.length) throw new Error(t('The folder "{name}" is empty.', { name: entries[0].name }));
    }
  } catch (error) {
    return notify('files', t('The folder was not loaded.'), [messageOf(error)]);
  }
  if (
    files.some(({ name }) => /\.(json|zip|txt)$/i.test(name)) &&
    (await (await import('../exercises/class-sheet')).openClass(host, files))
  )
    return;
  // In a folder, a JSON file is more likely a model's own.
  const written = files.filter(({ name, webkitRelativePath }) => /^[^/]*\.json$/i.test(webkitRelativePath || name));
  const others = files.filter((file) => !written.includes(file));
  // A failure has already been shown.
  const loaded = others.length && (await (await import('./load-files')).loadFiles(host, others).catch(() => undefined));
  if (loaded && loaded.kind === 'model') await host.tools.open('files');
  for (const file of written) await openJson(host, file);
}
