import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { shader } from '@codemirror/legacy-modes/mode/clike';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState, type Transaction } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { t } from '../language/t';
import { clamp } from '../optics/scalar';
import type { Problem } from '../render/compile-check';
import { inactiveLines } from './branches';
import { asides, SET_ASIDES, type Aside } from './asides';

const colours = HighlightStyle.define([
  { tag: tags.comment, color: '#9fd6a0' },
  { tag: [tags.keyword, tags.meta], color: '#ff9ccf' },
  { tag: [tags.typeName, tags.standard(tags.variableName)], color: '#7fd4ff' },
  { tag: [tags.number, tags.atom], color: '#ffd27a' },
]);

const theme = EditorView.theme(
  {
    '&': { height: '100%', backgroundColor: '#05070c', fontSize: '0.88em' },
    '.cm-gutters': { backgroundColor: '#05070c', color: '#8a93a8' },
    '.cm-content': { caretColor: '#ffffff' },
    '.watched': { marginLeft: '1em', color: '#ffc857' },
    '.watched button': { padding: '0 0.5em', minHeight: '0' },
    '.inactive': { opacity: 0.38 },
  },
  { dark: true },
);

const INACTIVE = Decoration.line({ class: 'inactive' });

const REPLACED = Annotation.define<boolean>();
const isTyped = (transaction: Transaction): boolean => transaction.docChanged && !transaction.annotation(REPLACED);

/** A GLSL editor that dims the branches which the current options leave out. */
export class Editor {
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly onEdit: () => void,
    /** Whether a change to this text may be made. */
    private readonly accepts: (text: string) => boolean,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  show(text: string, defined: Set<string>): void {
    const dimming = EditorView.decorations.compute(['doc'], ({ doc }) =>
      Decoration.set(inactiveLines(doc.toString(), defined).map((line) => INACTIVE.range(doc.line(line).from))),
    );
    const extensions = [
      [
        lineNumbers(),
        lintGutter(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
      ],
      [StreamLanguage.define(shader), syntaxHighlighting(colours), theme, dimming, asides],
      EditorView.contentAttributes.of({ 'aria-label': t('GLSL source') }),
      EditorState.phrases.of({ 'Selection deleted': t('Selection deleted') }),
      // A dropped file is for the page to open, and no text to paste.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
      EditorState.changeFilter.of(({ docChanged, newDoc }) => !docChanged || this.accepts(newDoc.toString())),
      EditorView.updateListener.of((update) => update.transactions.some(isTyped) && this.onEdit()),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
  }

  /** Unlike `show`, it keeps the history, so Ctrl+Z takes it back. */
  replace(text: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({ changes, filter: false, annotations: [isolateHistory.of('full'), REPLACED.of(true)] });
  }

  mark(problems: Problem[]): void {
    const { state } = this.view;
    const diagnostics = problems.map(({ line = 1, message }) => {
      const { from, to } = state.doc.line(clamp(line, 1, state.doc.lines));
      return { from, to, message, severity: 'error' as const };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  annotate(all: Aside[]): void {
    this.view.dispatch({ effects: SET_ASIDES.of(all) });
  }

  destroy(): void {
    this.view.destroy();
  }
}
