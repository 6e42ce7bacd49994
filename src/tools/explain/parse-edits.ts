import { checkUnquoted, parseJson, unknownKeys } from '../../import/json';
import { EDITS_FORMAT, editsIn, type SavedEdits } from './saved-edits';

const SHADERS = Object.keys(import.meta.glob('/{materials,levels,src}/**/*.glsl')).map((path) => path.slice(1));

function unknownShader(path: string): string {
  const meant = SHADERS.find((shader) => shader.endsWith(`/${path.toLowerCase().split(/[\\/]/).slice(-2).join('/')}`));
  return `Lustro has no shader "${path}", so that edit is left out.${meant ? ` Did you mean "${meant}"?` : ''}`;
}

/** Throws the cause if it is no file of edits. */
export function parseEditsFile(text: string): { edits: SavedEdits; warnings: string[] } {
  if (!text.trim()) throw new Error('it is empty.');
  const data = parseJson(text);
  if (data?.format !== EDITS_FORMAT)
    throw new Error(`it holds no shader edits: its "format" is not "${EDITS_FORMAT}".`);
  checkUnquoted(data.version);
  try {
    const all = Object.entries(editsIn(data));
    const unknown = all.flatMap(([path]) => (SHADERS.includes(path) ? [] : unknownShader(path)));
    return {
      edits: Object.fromEntries(all.filter(([path]) => SHADERS.includes(path))),
      warnings: [...unknownKeys(data, ['format', 'version', 'drafts', 'good']), ...unknown],
    };
  } catch (cause) {
    throw new Error(`its edits cannot be used: ${(cause as Error).message}.`, { cause });
  }
}
