import { readStored } from '../../browser/storage';
import type { Items } from '../../browser/stored-items';
import { t } from '../../language/t';
import { fromFormat1 } from './migration';

export const EDITS_KEY = 'lustro.shaderEdits';
export const EDITS_FORMAT = 'lustro-shader-edits';
export const MAX_EDITS_BYTES = 2 * 2 ** 20;
const VERSION = 2;

/** The text of an edited GLSL file: as it was last typed, and as it last compiled. */
export interface Edit {
  draft: string;
  good?: string;
}

/** By path. */
export type SavedEdits = Items<Edit>;

export const hasSavedEdits = (): boolean => readStored(EDITS_KEY) !== null;

export const textsOf = (edits: SavedEdits, kind: keyof Edit): Record<string, string> =>
  Object.fromEntries(
    Object.entries(edits).flatMap(([path, edit]) => (edit[kind] === undefined ? [] : [[path, edit[kind]]])),
  );

const isTexts = (value: unknown): value is Record<string, string> =>
  typeof value === 'object' && value !== null && Object.values(value).every((text) => typeof text === 'string');

export function editsIn({ version, drafts, good }: Record<string, unknown>): SavedEdits {
  if (version !== 1 && version !== VERSION)
    throw new Error(
      t('they are in format {version}, and this Lustro reads formats 1 and {latest}', {
        version: `${version}`,
        latest: VERSION,
      }),
    );
  if (!isTexts(drafts) || !isTexts(good))
    throw new Error(
      t('their "{key}" is missing, or is not texts by their paths', { key: isTexts(drafts) ? 'good' : 'drafts' }),
    );
  const [typed, compiled] = [drafts, good].map((texts) => (version === 1 ? fromFormat1(texts) : texts));
  return Object.fromEntries(
    Object.entries({ ...compiled, ...typed }).map(([path, draft]) => [path, { draft, good: compiled[path] }]),
  );
}

const plainOf = (edits: SavedEdits): object => ({
  version: VERSION,
  drafts: textsOf(edits, 'draft'),
  good: textsOf(edits, 'good'),
});

/** How the edits lie in local storage. */
export const STORED_EDITS = {
  parse: (text: string): SavedEdits => editsIn(JSON.parse(text)),
  print: (edits: SavedEdits): string => JSON.stringify(plainOf(edits)),
  isItem: (value: unknown): boolean => isTexts(value) && 'draft' in value,
};

export const formatEditsFile = (edits: SavedEdits): string =>
  `${JSON.stringify({ format: EDITS_FORMAT, ...plainOf(edits) }, null, 2)}\n`;
