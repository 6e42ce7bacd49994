import { t } from '../language/t';

/** Makes an element. Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (text: string, onclick: () => void): HTMLButtonElement =>
  element('button', { type: 'button', onclick }, text);

export const buttonRow = (...children: HTMLElement[]): HTMLElement =>
  element('p', { className: 'buttons' }, ...children);

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

export function canvasOf(image: ImageData): HTMLCanvasElement {
  const canvas = element('canvas', { width: image.width, height: image.height });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return canvas;
}

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A button that opens the browser's file dialog, and the unseen input behind it. */
export function filePicker(
  text: string,
  properties: Partial<HTMLInputElement>,
  onFiles: (files: File[]) => void,
): HTMLElement[] {
  const onchange = (): void => {
    if (input.files?.length) onFiles([...input.files]);
    input.value = '';
  };
  const input = element('input', { type: 'file', hidden: true, onchange, ...properties });
  return [button(text, () => input.click()), input];
}

/** A narrow sheet beside the canvas, with a heading and a button to close it. */
export const sheetOf = (id: string, title: string, close: () => void, contents: HTMLElement[]): HTMLElement =>
  element(
    'section',
    { className: 'sheet left narrow', id, ariaLabel: title },
    element('header', {}, element('h2', {}, title), button(t('Close'), close)),
    element('div', { className: 'body' }, ...contents),
  );
