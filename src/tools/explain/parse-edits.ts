import { checkUnquoted, parseJson, unknownKeys } from '../../import/json';
import { t } from '../../language/t';
import { EDITS_FORMAT, editsIn, type SavedEdits } from './saved-edits';

const SHADERS = Object.keys(import.meta.glob('/{materials,levels,src}/**/*.glsl')).map((path) => path.slice(1));

function unknownShader(path: string): string {
  const meant = SHADERS.find((shader) => shader.endsWith(`/${path.toLowerCase().split(/[\\/]/).slice(-2).join('/')}`));
  const warning = t('Lustro has no shader "{path}", so that edit is left out.', { path });
  return meant ? `${warning} ${t('Did you mean "{meant}"?', { meant })}` : warning;
}

/** Throws the cause if it is no file of edits. */
export function parseEditsFile(text: string): { edits: SavedEdits; warnings: string[] } {
  if (!text.trim()) throw new Error(t('it is empty.'));
  const data = parseJson(text);
  if (data?.format !== EDITS_FORMAT)
    throw new Error(t('it holds no shader edits: its "format" is not "{format}".', { format: EDITS_FORMAT }));
  checkUnquoted(data.version);
  try {
    const all = Object.entries(editsIn(data));
    const unknown = all.flatMap(([path]) => (SHADERS.includes(path) ? [] : unknownShader(path)));
    return {
      edits: Object.fromEntries(all.filter(([path]) => SHADERS.includes(path))),
      warnings: [...unknownKeys(data, ['format', 'version', 'drafts', 'good']), ...unknown],
    };
  } catch (cause) {
    throw new Error(t('its edits cannot be used: {cause}.', { cause: (cause as Error).message }), { cause });
  }
}
