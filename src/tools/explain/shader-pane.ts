import { t } from '../../language/t';
import type { Problem } from '../../render/compile-check';
import type { Glsl } from '../../render/glsl';
import type { Shader } from '../../render/pass';
import { defineLines, pathsIn, sourcesOf } from '../../render/shader-source';
import { areIdentical } from '../../state/equal';
import { button, element, filePicker } from '../../ui/dom';
import { historyFold } from '../../ui/kept-work';
import { attempt, notify } from '../../ui/notices';
import type { ToolHost } from '../tool';
import { compareButton } from './compare-button';
import { editStatus } from './edit-status';
import { Editor } from '../../ui/editor';
import { editsOf, type Edits } from './edits';
import { openEditsFile, saveEditsFile } from './edits-file';
import { TOO_LARGE } from './kept-edits';
import { watchAsides } from './watches';

const TYPING_PAUSE_MILLISECONDS = 400;

const shortPath = (path: string): string => path.replace(/^materials\//, '');

const invitation = (defines: string[]): string =>
  defines.length
    ? t('Type to change it. watch(x); shows a value. Defined: {defines}.', { defines: defines.join(', ') })
    : t('Type to change it. watch(x); shows a value. Defined: nothing.');

/** The GLSL that is running: a choice of file, an editor, and what the compiler says. */
export class ShaderPane {
  readonly elements: HTMLElement[];
  private readonly files = element('select', {
    ariaLabel: t('GLSL file'),
    onchange: () => this.open(this.files.value),
  });
  private readonly status = element('p', { role: 'status' });
  private readonly useAgain = button(t('Use my edits again'), () => this.edits.useAgain());
  /** Shown beside an edit that once compiled and now does not. */
  private readonly original = element('pre', { className: 'original', tabIndex: 0, ariaLabel: t('The original file') });
  private readonly compare: ReturnType<typeof compareButton>;
  private readonly history: ReturnType<typeof historyFold>;
  private readonly editor: Editor;
  private readonly edits: Edits;
  private running: Shader[] = [];
  private file: Glsl | undefined;
  /** The file and its defines, and its kept text when the editor last agreed with that. */
  private shown = { key: '', text: '' };
  private problems: Problem[] = [];
  private watchedWith: unknown[] = [];
  private timer = 0;
  /** The last compile that was started. An earlier one has nothing to report. */
  private compiling: Promise<Problem[]> | undefined;

  constructor(private readonly host: ToolHost) {
    const edits = (this.edits = editsOf(host));
    const frame = element('div', { className: 'editor' });
    this.editor = new Editor(
      frame,
      () => this.typed(),
      (text) => this.accepts(text),
    );
    this.compare = compareButton(host);
    this.history = historyFold(
      edits.kept.keeper,
      ({ id }) => shortPath(id),
      ({ id, item }) =>
        attempt(t('That version was not restored.'), async () =>
          edits.replace({ [id]: item }, 'restoring', t('The earlier version is restored.')),
        ),
    );
    this.elements = [
      element(
        'div',
        { className: 'buttons' },
        this.files,
        button(t('Reset'), () => this.reset()),
        button(t('Save edits'), () => void this.flush().then(() => saveEditsFile(host))),
        ...filePicker(
          t('Open edits'),
          { accept: '.json,application/json' },
          ([file]) => void openEditsFile(host, file),
        ),
      ),
      element('div', { className: 'texts' }, frame, this.original),
      element('div', { className: 'buttons' }, this.status, this.compare.button, this.useAgain),
      this.history.fold,
    ];
  }

  /** `preferred` is the end of the path of the file to open. Without it, the open file stays if it is still running. */
  show(running: Shader[], preferred?: string): void {
    void this.flush();
    this.running = running;
    const paths = this.runningFiles()
      .map(({ path }) => path)
      .sort();
    this.files.replaceChildren(...paths.map((path) => element('option', { value: path }, shortPath(path))));
    this.open(
      paths.find((path) => (preferred ? path.endsWith(preferred) : path === this.file?.path)) ??
        paths.find((path) => path.endsWith('surface.frag.glsl')) ??
        paths[0],
    );
  }

  /** Follows the kept edits and the picture on the screen. Says whether it has turned to a file that was asked for. */
  update(): boolean {
    const { edits, host } = this;
    const turns = edits.wanted !== undefined && this.runningFiles().some(({ path }) => path === edits.wanted);
    if (turns) {
      this.open(edits.wanted);
      edits.wanted = undefined;
    }
    // A reset, a file, an earlier version or another tab has changed the text.
    if (this.file && this.keptText(this.file) !== this.shown.text) this.showKept(this.file);

    const path = this.file?.path ?? '';
    const refusal = host.frames.shown?.frame.variants.find(({ refused }) => refused && path in refused.edits)?.refused;
    if (refusal && !this.problems.length && refusal.edits[path] === this.shown.text) this.report(refusal.problems);
    const text = editStatus(host.frames, edits, path, this.problems[0]) ?? invitation(this.defines());
    if (this.status.textContent !== text) this.status.textContent = text;
    this.status.className = this.problems.length ? 'problem' : 'quiet';
    this.original.hidden = !refusal || refusal.isEndless === true;
    this.useAgain.hidden = !edits.isWithheld;
    this.compare.update(path in host.frames.requests.edits);
    this.history.update();
    this.showWatches();
    return turns;
  }

  close(): void {
    void this.flush();
    this.edits.open = this.compiling = undefined;
    this.editor.destroy();
  }

  /** Their lines are those of the text that is drawing, so they wait until the editor holds that. */
  private showWatches(): void {
    const { file, host } = this;
    const { edits, inspected } = host.frames.requests;
    const { probe, playing, painted } = host.store.state;
    const inputs = [this.shown, edits, inspected, probe, playing, painted, host.tools.isOpen('probe')];
    if (!file || (edits[file.path] ?? file.text) !== this.shown.text || areIdentical(inputs, this.watchedWith)) return;
    this.watchedWith = inputs;
    this.editor.annotate(watchAsides(host, file));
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

  private keptText({ path, text }: Glsl): string {
    return this.edits.kept.saved[path]?.draft ?? text;
  }

  private open(path: string | undefined): void {
    void this.flush();
    this.file = this.runningFiles().find((file) => file.path === path);
    this.edits.open = this.file?.path;
    if (!this.file) return;
    const key = JSON.stringify([path, this.defines()]);
    this.files.value = this.file.path;
    // Opening the same again would lose the cursor and the undo history.
    if (key === this.shown.key) return;
    this.shown = { key, text: this.keptText(this.file) };
    this.original.textContent = this.file.text;
    this.editor.show(this.shown.text, new Set(this.defines().map((define) => define.split(' ')[0])));
    this.compile();
  }

  private showKept(file: Glsl): void {
    this.shown.text = this.keptText(file);
    this.editor.replace(this.shown.text);
    this.compile();
  }

  private accepts(text: string): boolean {
    const fits = this.edits.kept.fits({ [this.file?.path ?? '']: { draft: text, good: text } });
    if (!fits) notify('edits', t('That text is too long for a shader.'), [TOO_LARGE]);
    return fits;
  }

  private typed(): void {
    const { text } = this.editor;
    if (!this.file) return;
    this.edits.type(this.file, (this.shown.text = text));
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.compile(), TYPING_PAUSE_MILLISECONDS);
  }

  /** Compiles what was typed since the last pause. */
  private async flush(): Promise<void> {
    if (this.timer) this.compile();
    await this.compiling;
  }

  private compile(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    const path = this.file?.path ?? '';
    const { draft, good } = this.edits.kept.saved[path] ?? {};
    const compiling = (this.compiling = draft === good ? undefined : this.edits.compile(path, this.running));
    this.report([]);
    void compiling?.then((problems) => this.compiling === compiling && this.report(problems));
  }

  private reset(): void {
    const path = this.file?.path ?? '';
    void this.flush();
    if (path in this.edits.kept.saved)
      this.edits.replace({ [path]: undefined }, 'resetting', t('The shader is reset.'));
  }

  private report(problems: Problem[]): void {
    this.problems = problems;
    this.editor.mark(problems.filter(({ path }) => path === this.file?.path));
  }
}
