import { readStored, writeStored } from '../../browser/storage';
import { MOVED_FILES } from '../../render/deprecated-glsl';

const KEY = 'lustro.shaderEdits';
const VERSION = 1;

/** The text of edited GLSL files, by path: as last typed, and as it last compiled. */
export interface SavedEdits {
  drafts: Record<string, string>;
  good: Record<string, string>;
}

export const hasSavedEdits = (): boolean => readStored(KEY) !== null;

const isTexts = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && Object.values(value).every((text) => typeof text === 'string');

const atCurrentPaths = (texts: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(texts).map(([path, text]) => [MOVED_FILES[path] ?? path, text]));

/** Throws if what is stored cannot be read, and first keeps a copy of it under another key. */
export function loadEdits(): SavedEdits {
  const text = readStored(KEY);
  if (text === null) return { drafts: {}, good: {} };
  try {
    const { version, drafts, good } = JSON.parse(text);
    if (version !== VERSION) throw new Error(`they are in format ${version}, and this Lustro reads format ${VERSION}`);
    if (!isTexts(drafts) || !isTexts(good)) throw new Error('they are damaged');
    return { drafts: atCurrentPaths(drafts), good: atCurrentPaths(good) };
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
