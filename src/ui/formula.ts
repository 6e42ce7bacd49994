import temml from 'temml';
import { element } from './dom';

/** Parts with `\qquad` between them go on lines of their own if they must. */
export function formulaOf(tex: string): HTMLElement {
  const parts = tex.split('\\qquad').map((part) => {
    const rendered = element('span');
    // Without a font for mathematics, a prime as a superscript is too small to see.
    temml.render(part.replace(/^\s*([=+])/, '$1\\;').replaceAll("'", '\\text{′}'), rendered, { displayMode: true });
    return rendered;
  });
  return element('div', { className: 'formula' }, ...parts);
}

/** Makes each formula that is too wide smaller. They must be on the page. */
export function fitFormulas(parent: HTMLElement): void {
  for (const formula of parent.querySelectorAll<HTMLElement>('.formula')) {
    formula.style.fontSize = '';
    const widest = Math.max(...[...formula.children].map((part) => part.scrollWidth));
    if (widest > formula.clientWidth)
      formula.style.fontSize = `${(0.95 * parseFloat(getComputedStyle(formula).fontSize) * formula.clientWidth) / widest}px`;
  }
}

/** Formulas that are set again only when they, or the room for them, have changed. */
export class FormulaList {
  readonly element = element('div');
  private key = '';

  show(formulas: string[]): void {
    const key = [this.element.clientWidth, ...formulas].join('\n');
    if (key === this.key) return;
    this.key = key;
    this.element.replaceChildren(...formulas.map(formulaOf));
    fitFormulas(this.element);
  }
}
