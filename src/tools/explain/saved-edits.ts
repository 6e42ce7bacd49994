import { readStored, writeStored } from '../../browser/storage';
import { parseJson } from '../../import/json';
import { fromFormat1 } from './migration';

const KEY = 'lustro.shaderEdits';
const VERSION = 2;
export const EDITS_FORMAT = 'lustro-shader-edits';

/** The text of edited GLSL files, by path: as last typed, and as it last compiled. */
export interface SavedEdits {
  drafts: Record<string, string>;
  good: Record<string, string>;
}

export const hasSavedEdits = (): boolean => readStored(KEY) !== null;

const isTexts = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && Object.values(value).every((text) => typeof text === 'string');

function editsIn({ version, drafts, good }: SavedEdits & { version: unknown }): SavedEdits {
  if (version !== 1 && version !== VERSION)
    throw new Error(`they are in format ${version}, and this Lustro reads formats 1 and ${VERSION}`);
  if (!isTexts(drafts) || !isTexts(good)) throw new Error('they are damaged');
  return version === 1 ? { drafts: fromFormat1(drafts), good: fromFormat1(good) } : { drafts, good };
}

export const formatEditsFile = ({ drafts, good }: SavedEdits): string =>
  `${JSON.stringify({ format: EDITS_FORMAT, version: VERSION, drafts, good }, null, 2)}\n`;

/** Throws the cause if it is no file of edits. */
export function parseEditsFile(text: string): SavedEdits {
  if (!text.trim()) throw new Error('it is empty.');
  const data = parseJson(text);
  if (data?.format !== EDITS_FORMAT)
    throw new Error(`it holds no shader edits: its "format" is not "${EDITS_FORMAT}".`);
  try {
    return editsIn(data);
  } catch (cause) {
    throw new Error(`its edits cannot be used: ${(cause as Error).message}.`, { cause });
  }
}

/** Throws if what is stored cannot be read, and first keeps a copy of it under another key. */
export function loadEdits(): SavedEdits {
  const text = readStored(KEY);
  if (text === null) return { drafts: {}, good: {} };
  try {
    return editsIn(JSON.parse(text));
  } catch (cause) {
    localStorage.setItem(`${KEY}.unread`, text);
    throw new Error(
      `The saved shader edits were not used: ${(cause as Error).message}. A copy is in local storage as ${KEY}.unread.`,
      { cause },
    );
  }
}

/** Says whether it could. */
export const saveEdits = ({ drafts, good }: SavedEdits): boolean =>
  writeStored(KEY, Object.keys(drafts).length ? JSON.stringify({ version: VERSION, drafts, good }) : null);
