import { t } from '../../language/t';
import { button, byId, element } from '../../ui/dom';
import { copy, isLocal, qrCode } from '../../ui/sharing';
import '../../ui/sheets.css';
import type { Slide } from './slides';

export interface Caption {
  slide: Slide;
  title: string;
  /** The text on the button that goes on, if anything comes next. */
  next?: string;
  /** The address that the last step offers. */
  link?: string;
  /** Whether it offers exercises too. */
  hasExercises?: boolean;
}

/** The bar under the picture. */
export class TourSheet {
  readonly element: HTMLElement;
  readonly back: HTMLButtonElement;
  private readonly next: HTMLButtonElement;
  private readonly caption = element('p', { className: 'caption', ariaLive: 'polite' });
  private readonly count = element('span', { className: 'quiet spacer count' });
  private readonly field = element('input', { type: 'text', readOnly: true, ariaLabel: t('Link to this lesson') });
  private readonly copy = button(t('Copy the link'), async () => {
    this.field.hidden = false;
    this.count.textContent = await copy(this.field.value, this.field);
  });
  private readonly practise: HTMLButtonElement;
  private readonly code = element('div');

  constructor(actions: { move(by: number): void; back(): void; practise(): void; end(): void }) {
    this.back = button(t('Back to this step'), actions.back);
    this.practise = button(t('Exercise'), actions.practise);
    this.next = button('', () => actions.move(1));
    const buttons = [
      button(t('‹ Previous'), () => actions.move(-1)),
      this.next,
      this.count,
      this.back,
      this.practise,
      this.field,
      this.copy,
      button(t('End the tour'), actions.end),
    ];
    const text = element(
      'div',
      { className: 'spacer' },
      this.caption,
      element('div', { className: 'buttons' }, ...buttons),
    );
    this.element = element('section', { className: 'sheet tour', id: 'tour' }, text, this.code);
    // A clicker's Space must reach the tour, and not press the last button again.
    this.element.addEventListener(
      'click',
      ({ detail }) => detail && document.activeElement !== this.field && byId('view').focus(),
    );
  }

  show({ slide, title, next, link, hasExercises }: Caption): void {
    this.element.ariaLabel = t('Tour: {title}', { title });
    this.caption.replaceChildren(...(slide.asks ? [element('b', {}, t('Predict:'), ' ')] : []), slide.text);
    this.count.textContent =
      t('{number} of {steps}', { number: slide.number, steps: slide.steps }) + (title && `: ${title}`);
    Object.assign(this.next, { textContent: `${next ?? t('Next')} ›`, disabled: !next });
    this.back.hidden = true;
    this.practise.hidden = !hasExercises;
    this.field.hidden = true;
    this.copy.hidden = !link;
    this.field.value = link ?? '';
    this.code.replaceChildren(...(link && !isLocal() ? [qrCode(link)] : []));
  }
}
