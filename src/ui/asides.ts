import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';

/** Something to show at the end of a line. */
export interface Aside {
  line: number;
  element: HTMLElement;
}

class Widget extends WidgetType {
  constructor(private readonly element: HTMLElement) {
    super();
  }

  toDOM(): HTMLElement {
    return this.element;
  }
}

export const SET_ASIDES = StateEffect.define<Aside[]>();

/** They move with the text until they are set again. */
export const asides = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { effects, changes, newDoc }) {
    const all: Aside[] | undefined = effects.findLast((effect) => effect.is(SET_ASIDES))?.value;
    const widgets = all
      ?.filter(({ line }) => line <= newDoc.lines)
      .map(({ line, element }) =>
        Decoration.widget({ widget: new Widget(element), side: 1 }).range(newDoc.line(line).to),
      );
    return widgets ? Decoration.set(widgets, true) : shown.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
