import { editedIn } from '../../frame/rendered-frame';
import type { FrameScheduler } from '../../frame/scheduler';
import { t } from '../../language/t';
import type { Problem } from '../../render/compile-check';
import type { Edits } from './edits';

function located({ path, line = 1, message }: Problem, openPath: string): string {
  if (!path) return message;
  return path === openPath
    ? t('Line {line}: {message}', { line, message })
    : t('{path}, line {line}: {message}', { path, line, message });
}

/** What the edit of a file is doing to the picture on the screen. Nothing, if the file has no edit. */
export function editStatus(frames: FrameScheduler, edits: Edits, path: string, problem?: Problem): string | undefined {
  const { shown } = frames;
  const isDrawing = shown !== undefined && editedIn(shown.frame, shown.request).includes(path);
  if (problem) {
    const drawing = isDrawing ? t('Your last correct version is drawing.') : t('The original is drawing.');
    return `${located(problem, path)}. ${drawing}`;
  }
  if (edits.isWithheld) return t('Your edits are switched off, as the last start with them did not finish.');
  const edit = edits.kept.saved[path];
  if (!edit) return undefined;
  if (edit.draft !== edit.good || shown?.request.edits !== frames.requests.edits) return t('Compiling…');
  if (isDrawing) return t('Your edit is drawing. It stays in this browser. Esc leaves the editor.');
  if (shown.request.state.options.shaders === 'original')
    return t('Your edit is kept, but the option Shaders is set to Original.');
  return t('Your edit is kept, but is not in this picture. In a comparison, ray tracing uses the original shaders.');
}
