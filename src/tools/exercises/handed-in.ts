// Finds the students' files in whatever a course site gives: loose files, folders, and zips within zips.
import { unzipSync } from 'fflate';
import { baseName, extensionOf, isLitter } from '../../import/bundle';
import { parseJson } from '../../import/json';
import { LIMITS } from '../../import/limits';
import { decodeText } from '../../import/text';
import { t } from '../../language/t';
import { messageOf } from '../../ui/notices';
import { ANSWERS_FORMAT, handInOf, MAX_FILE_BYTES, type HandIn } from './answers-file';

export const MAX_STUDENTS = 2000;
const MAX_ZIP_BYTES = 256 * 2 ** 20;

export interface Student extends HandIn {
  file: string;
  /** Why the file could not be read. */
  problem?: string;
  /** Whole or not, it says that it is a file of answers. */
  saysSo?: boolean;
}

const unread = (file: string, problem: string): Student => ({ file, name: '', answers: {}, problem });
const limitOf = (name: string): number =>
  isLitter(name) ? 0 : ({ json: MAX_FILE_BYTES, txt: MAX_FILE_BYTES, zip: MAX_ZIP_BYTES }[extensionOf(name)] ?? 0);
const tooLarge = (file: string): Student =>
  unread(file, t('it is larger than {megabytes} MB', { megabytes: limitOf(file) / 2 ** 20 }));

function studentOf(file: string, bytes: Uint8Array): Student[] {
  const text = decodeText(bytes);
  const saysSo = text.includes(`"${ANSWERS_FORMAT}"`);
  // A course site puts its own notes into text files.
  if (!saysSo && extensionOf(file) === 'txt') return [];
  try {
    return [{ file, saysSo, ...handInOf(parseJson(text)) }];
  } catch (error) {
    return [{ ...unread(file, text.trim() ? messageOf(error) : t('it is empty')), saysSo }];
  }
}

function studentsIn(file: string, bytes: Uint8Array, room = { bytes: MAX_ZIP_BYTES }, depth = 1): Student[] {
  if (extensionOf(file) !== 'zip') return studentOf(file, bytes);
  if (depth > LIMITS.zipDepth) return [unread(file, t('it lies in too many zips'))];
  const refused: Student[] = [];
  try {
    const unpacked = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!limitOf(name)) return false;
        const fits = originalSize <= Math.min(limitOf(name), room.bytes);
        if (fits) room.bytes -= originalSize;
        else refused.push(tooLarge(name));
        return fits;
      },
    });
    return [
      ...Object.entries(unpacked).flatMap(([name, own]) =>
        studentsIn(depth > 1 ? `${file}/${name}` : name, own, room, depth + 1),
      ),
      ...refused,
    ];
  } catch {
    return [unread(file, t('it is not a whole zip file'))];
  }
}

export const nameOf = ({ name, file }: Student): string => name || baseName(file);

/** Nothing, if none of the files is one of answers. */
export async function studentsAmong(files: File[]): Promise<Student[] | undefined> {
  const students: Student[] = [];
  for (const file of files) {
    const name = file.webkitRelativePath || file.name;
    if (!limitOf(name)) continue;
    const bytes = file.size <= limitOf(name) && (await file.arrayBuffer().catch(() => undefined));
    students.push(
      ...(bytes
        ? studentsIn(name, new Uint8Array(bytes))
        : [bytes === false ? tooLarge(name) : unread(name, t('it could not be read'))]),
    );
  }
  return students.some(({ saysSo }) => saysSo)
    ? students.sort((a, b) => nameOf(a).localeCompare(nameOf(b)))
    : undefined;
}
