import type { Shown } from '../../frame/rendered-frame';
import { compileProblems, problemText, type Problem } from '../../render/compile-check';
import type { Shader } from '../../render/pass';
import type { Variant } from '../../render/programs';
import { pathsIn } from '../../render/shader-source';
import { isEqual } from '../../state/equal';
import { messageOf, notify } from '../../ui/notices';
import type { ToolHost } from '../tool';
import { loadEdits, saveEdits, type SavedEdits } from './saved-edits';

export const NOTHING_SAVED: SavedEdits = { drafts: {}, good: {} };

/** `own`, but for these paths `other`. */
function merged(own: SavedEdits, paths: string[], other: SavedEdits): SavedEdits {
  const texts = (kind: keyof SavedEdits): Record<string, string> =>
    Object.fromEntries([
      ...Object.entries(own[kind]).filter(([path]) => !paths.includes(path)),
      ...Object.entries(other[kind]).filter(([path]) => paths.includes(path)),
    ]);
  return { drafts: texts('drafts'), good: texts('good') };
}

/** The student's changes to the GLSL. Only text that has compiled goes into the frame requests. */
export class Edits {
  saved = NOTHING_SAVED;
  /** Tells the editor that the text has changed under it. */
  onReplaced: (() => void) | undefined;
  /** The file for the editor to turn to. */
  wanted: string | undefined;
  private readonly reported = new WeakSet<Variant>();

  constructor(private readonly host: ToolHost) {
    try {
      this.use(loadEdits());
    } catch (error) {
      notify('edits', 'Shader edits', [messageOf(error)]);
    }
    host.frames.onShown((shown) => this.reportRefusal(shown));
  }

  /** Keeps the text, and draws with it if every one of `running` that uses it compiles. */
  set(path: string, text: string, running: Shader[]): Problem[] {
    const good = { ...this.saved.good, [path]: text };
    let problems: Problem[] = [];
    for (const shader of running)
      if (!problems.length && pathsIn(shader).includes(path))
        problems = compileProblems(this.host.frames.gpu.gl, shader, good);
    this.keep({ drafts: { ...this.saved.drafts, [path]: text }, good: problems.length ? this.saved.good : good });
    return problems;
  }

  /** Goes back to the shipped text of a file. */
  forget(path: string): void {
    this.keep(merged(this.saved, [path], NOTHING_SAVED));
  }

  /** Gives some files the edits that `from` has for them, or none, and offers to undo that. */
  replace(paths: string[], from: SavedEdits, message: string): void {
    const before = this.saved;
    const take = (edits: SavedEdits): void => {
      this.keep(merged(this.saved, paths, edits));
      this.onReplaced?.();
    };
    notify('edits', message, paths, { label: 'Undo', run: () => take(before) });
    take(from);
  }

  private use(saved: SavedEdits): void {
    const { requests } = this.host.frames;
    this.saved = saved;
    if (!isEqual(saved.good, requests.edits)) requests.edits = saved.good;
  }

  private keep(saved: SavedEdits): void {
    this.use(saved);
    if (!saveEdits(saved))
      notify('edits', 'This edit will not survive a reload.', ['The browser does not let the page store it.']);
  }

  /** An edit that once compiled may not with other options, or with the files of a later release. */
  private reportRefusal({ frame }: Shown): void {
    const refusing = frame.variants.filter(({ refused }) => refused);
    const { refused } = refusing.find((variant) => !this.reported.has(variant)) ?? {};
    for (const variant of refusing) this.reported.add(variant);
    if (!refused) return;
    const { edits, problem } = refused;
    const path = problem.path && problem.path in edits ? problem.path : Object.keys(edits)[0];
    const show = (): void => {
      this.wanted = path;
      void this.host.tools.open('explain');
    };
    notify(
      'refused',
      `Your edit of ${path.split('/').pop()} does not compile here, so the original is drawing.`,
      [problemText(problem), 'The edit is kept.'],
      { label: 'Show it beside the original', run: show },
    );
  }
}

let edits: Edits | undefined;

export const editsOf = (host: ToolHost): Edits => (edits ??= new Edits(host));

/** Says that the picture is not the shipped one, as the next person at the machine may not know. */
export function restoreEdits(host: ToolHost): void {
  const own = editsOf(host);
  const paths = Object.keys(own.saved.good);
  if (paths.length)
    notify('edits', 'Edited shaders are in use.', paths, {
      label: 'Reset them',
      run: () => own.replace(Object.keys(own.saved.drafts), NOTHING_SAVED, 'The shaders are reset.'),
    });
}
