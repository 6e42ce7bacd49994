import { t } from '../../language/t';
import { button, download, element } from '../../ui/dom';
import { attempt } from '../../ui/notices';
import type { ExampleForm } from './example-forms';

function viewOf({ advice, shown, whole, downloads }: ExampleForm, name: string): HTMLElement[] {
  const parts = shown.split(/^(.*new (?:\w+Mirror|\w+Shadow|\w+Map|(?!Standard)\w+Material)\(.*)$/m);
  const marked = parts.map((text, i) => (i % 2 ? element('mark', {}, text) : text));
  const code = element('pre', { tabIndex: 0, ariaLabel: t('Example program') }, ...marked);
  // It opens at the lines that use the technique.
  requestAnimationFrame(() => code.querySelector('mark')?.scrollIntoView({ block: 'center' }));
  const status = element('span', { className: 'quiet', role: 'status' });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(whole);
      status.textContent = t('It is copied.');
    } catch {
      // Only a secure page may write to the clipboard.
      code.textContent = whole;
      getSelection()?.selectAllChildren(code);
      status.textContent = t('It is selected. Press Ctrl+C to copy it.');
    }
  };
  const save = (file: File): void => download(file, file.name);
  // lustro.html stands alone, with no other page beside it.
  const link =
    location.protocol === 'file:'
      ? []
      : [element('a', { href: `examples/${name}.html`, target: '_blank' }, t('Run it'))];
  return [
    element('p', { className: 'quiet' }, advice),
    element(
      'p',
      { className: 'buttons' },
      button(t('Copy'), () => void copy()),
      ...Object.entries(downloads).map(([text, fileOf]) => button(text, () => save(fileOf()))),
      ...link,
      status,
    ),
    code,
  ];
}

async function contentsOf(name: string): Promise<HTMLElement[]> {
  const forms = (await import('./example-forms')).formsOf(name);
  const view = element('div');
  const choose = (chosen: number): void => {
    tabs.forEach((tab, i) => (tab.ariaPressed = String(i === chosen)));
    view.replaceChildren(...viewOf(forms[chosen], name));
  };
  const tabs = forms.map(({ title }, i) => button(title, () => choose(i)));
  choose(0);
  return [element('p', { className: 'buttons' }, ...tabs), view];
}

/** A plain Babylon program that uses a technique. It is fetched when it is first unfolded. */
export function examplePane(name: string): HTMLElement {
  const summary = element('summary', {}, t('Use it in Babylon'));
  const ontoggle = (): void => {
    if (pane.open && pane.childElementCount === 1)
      attempt(t('The example did not load.'), async () => pane.replaceChildren(summary, ...(await contentsOf(name))));
  };
  const pane = element('details', { ontoggle }, summary);
  return pane;
}
