import { editedIn } from '../../frame/rendered-frame';
import type { FrameScheduler } from '../../frame/scheduler';
import type { Problem } from '../../render/compile-check';
import type { Edits } from './edits';

/** What the edit of a file is doing to the picture on the screen. Nothing, if the file has no edit. */
export function editStatus(frames: FrameScheduler, edits: Edits, path: string, problem?: Problem): string | undefined {
  const { shown } = frames;
  const isDrawing = shown !== undefined && editedIn(shown.frame, shown.request).includes(path);
  if (problem) {
    const where = problem.path ? `${problem.path === path ? 'Line' : `${problem.path}, line`} ${problem.line}: ` : '';
    return `${where}${problem.message}. ${isDrawing ? 'Your last correct version' : 'The original'} is drawing.`;
  }
  if (edits.isWithheld) return 'Your edits are switched off, as the last start with them did not finish.';
  const edit = edits.kept.saved[path];
  if (!edit) return undefined;
  if (edit.draft !== edit.good || shown?.request.edits !== frames.requests.edits) return 'Compiling…';
  if (isDrawing) return 'Your edit is drawing. It stays in this browser. Esc leaves the editor.';
  if (shown.request.state.options.shaders === 'original')
    return 'Your edit is kept, but the option Shaders is set to Original.';
  return 'Your edit is kept, but is not in this picture. In a comparison, ray tracing uses the original shaders.';
}
