import { editedIn } from '../../frame/rendered-frame';
import type { Problem } from '../../render/compile-check';
import type { Glsl } from '../../render/glsl';
import type { Shader } from '../../render/pass';
import { defineLines, pathsIn, sourcesOf } from '../../render/shader-source';
import { compareWith } from '../../state/comparison';
import { button, element, filePicker } from '../../ui/dom';
import { dividerThroughSubject } from '../../ui/hud-actions';
import type { ToolHost } from '../tool';
import { Editor } from './editor';
import { editsOf, NOTHING_SAVED, type Edits } from './edits';
import { openEditsFile, saveEditsFile } from './edits-file';

const TYPING_PAUSE_MILLISECONDS = 400;

/** The GLSL that is running: a choice of file, an editor, and what the compiler says. */
export class ShaderPane {
  readonly elements: HTMLElement[];
  private readonly files = element('select', { ariaLabel: 'GLSL file', onchange: () => this.open(this.files.value) });
  private readonly status = element('p', { role: 'status' });
  private readonly compare = button('Compare with the original', () => this.toggleComparison());
  /** Shown beside an edit that once compiled and now does not. */
  private readonly original = element('pre', {
    className: 'original',
    tabIndex: 0,
    ariaLabel: 'The original file',
    hidden: true,
  });
  private problems: Problem[] = [];
  private readonly editor: Editor;
  private readonly edits: Edits;
  private running: Shader[] = [];
  private file: Glsl | undefined;
  private shown = '';
  private timer = 0;

  constructor(private readonly host: ToolHost) {
    this.edits = editsOf(host);
    this.edits.onReplaced = () =>
      this.file && this.editor.replace(this.edits.saved.drafts[this.file.path] ?? this.file.text);
    const frame = element('div', { className: 'editor' });
    this.editor = new Editor(frame, () => {
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.compile(), TYPING_PAUSE_MILLISECONDS);
    });
    this.elements = [
      element(
        'div',
        { className: 'buttons' },
        this.files,
        button('Reset', () => this.reset()),
        button('Save edits', () => (this.flush(), saveEditsFile(host))),
        ...filePicker(
          'Open edits',
          { accept: '.json,application/json' },
          ([file]) => (this.flush(), void openEditsFile(host, file)),
        ),
      ),
      element('div', { className: 'texts' }, frame, this.original),
      element('div', { className: 'buttons' }, this.status, this.compare),
    ];
  }

  /** `preferred` is the end of the path of the file to open. Without it, the open file stays if it is still running. */
  show(running: Shader[], preferred?: string): void {
    this.flush();
    this.running = running;
    const paths = this.runningFiles()
      .map(({ path }) => path)
      .sort();
    this.files.replaceChildren(
      ...paths.map((path) => element('option', { value: path }, path.replace(/^materials\//, ''))),
    );
    this.open(
      paths.find((path) => (preferred ? path.endsWith(preferred) : path === this.file?.path)) ??
        paths.find((path) => path.endsWith('surface.frag.glsl')) ??
        paths[0],
    );
  }

  /** Says what the text in the editor is doing to the picture on the screen. Returns whether it has turned to another file. */
  update(): boolean {
    const { wanted } = this.edits;
    const turns = wanted !== undefined && this.runningFiles().some(({ path }) => path === wanted);
    if (turns) {
      this.edits.wanted = undefined;
      this.open(wanted);
    }
    const { frames, store } = this.host;
    const path = this.file?.path ?? '';
    const refusal = frames.shown?.frame.variants.find(({ refused }) => refused && path in refused.edits)?.refused;
    if (refusal && !this.problems.length && refusal.edits[path] === this.editor.text) this.report([refusal.problem]);
    this.original.hidden = !refusal;
    this.compare.hidden = !(path in this.edits.saved.good) && !this.isComparing;
    this.compare.ariaPressed = `${this.isComparing}`;
    const text = this.statusText(path, store.state.options.shaders === 'original');
    this.status.className = this.problems.length ? 'problem' : 'quiet';
    if (this.status.textContent !== text) this.status.textContent = text;
    return turns;
  }

  close(): void {
    this.flush();
    this.edits.onReplaced = undefined;
    this.editor.destroy();
  }

  private get isComparing(): boolean {
    const { view, versus } = this.host.store.state;
    return view !== 'single' && versus.shaders === 'original';
  }

  private toggleComparison(): void {
    const { store, frames } = this.host;
    if (this.isComparing) return store.change({ view: 'single', versus: {} });
    const { view } = store.state;
    this.flush();
    store.change({
      ...compareWith({ shaders: 'original' }),
      ...(view !== 'single' && { view }),
      options: { shaders: 'edited' },
      divider: dividerThroughSubject(frames),
    });
  }

  private runningFiles(): Glsl[] {
    return [...new Set(this.running.flatMap((shader) => sourcesOf(shader).flatMap(({ files }) => files)))];
  }

  /** The defines of the last variant drawn that uses the file: the one in the player's own view. */
  private defines(): string[] {
    const shader = this.running.findLast((each) => pathsIn(each).includes(this.file?.path ?? ''));
    return shader
      ? [...defineLines(shader), ...(shader.prelude?.text.match(/^#define \w+$/gm) ?? [])].map((line) =>
          line.slice('#define '.length),
        )
      : [];
  }

  private open(path: string | undefined): void {
    this.flush();
    this.file = this.runningFiles().find((file) => file.path === path);
    if (!this.file) return;
    const { drafts, good } = this.edits.saved;
    const draft = drafts[this.file.path];
    const shown = JSON.stringify([path, this.defines()]);
    this.files.value = this.file.path;
    // Opening the same again would lose the cursor and the undo history.
    if (shown === this.shown) return;
    this.shown = shown;
    this.original.textContent = this.file.text;
    this.editor.show(draft ?? this.file.text, new Set(this.defines().map((define) => define.split(' ')[0])));
    if (draft !== good[this.file.path]) this.compile();
    else this.report([]);
  }

  /** Keeps what was typed since the last pause. */
  private flush(): void {
    if (this.timer) this.compile();
  }

  private compile(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    const { file } = this;
    if (!file) return;
    const { text } = this.editor;
    if (text === file.text) this.edits.forget(file.path);
    this.report(text === file.text ? [] : this.edits.set(file.path, text, this.running));
  }

  private reset(): void {
    const path = this.file?.path ?? '';
    this.flush();
    if (path in this.edits.saved.drafts) this.edits.replace([path], NOTHING_SAVED, 'The shader is reset.');
  }

  private report(problems: Problem[]): void {
    this.problems = problems;
    this.editor.mark(problems.filter(({ path }) => path === this.file?.path));
  }

  private statusText(path: string, isSwitchedOff: boolean): string {
    const { frames } = this.host;
    const { shown } = frames;
    const isDrawing = shown !== undefined && editedIn(shown.frame, shown.request).includes(path);
    const [first] = this.problems;
    if (first) {
      const where = first.path ? `${first.path === path ? 'Line' : `${first.path}, line`} ${first.line}: ` : '';
      return `${where}${first.message}. ${isDrawing ? 'Your last correct version' : 'The original'} is drawing.`;
    }
    if (!(path in this.edits.saved.good))
      return `Type to change it. Defined: ${this.defines().join(', ') || 'nothing'}.`;
    if (shown?.request.edits !== frames.requests.edits) return 'Compiling…';
    if (isDrawing) return 'Your edit is drawing. It stays in this browser. Esc leaves the editor.';
    if (isSwitchedOff) return 'Your edit is kept, but the option Shaders is set to Original.';
    return 'Your edit is kept, but is not in this picture. In a comparison, ray tracing uses the original shaders.';
  }
}
