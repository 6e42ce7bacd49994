import { encode } from 'uqr';
import { t } from '../language/t';
import { canvasOf } from './dom';

/** Whether the page's address works only on this computer. */
export const isLocal = (): boolean =>
  location.protocol === 'file:' || /^(localhost|127\.|\[::1\])/.test(location.hostname);

/** A code of more characters is too fine to scan. Without its course, a link still opens the same picture. */
const MAX_WITH_COURSE = 300;

export function qrCode(link: string): HTMLElement {
  const text = link.length > MAX_WITH_COURSE ? link.replace(/(?<=[?&])course=[^&#]*/, '') : link;
  const { size, data } = encode(text, { border: 3 });
  const image = new ImageData(
    Uint8ClampedArray.from(data.flat().flatMap((dark) => (dark ? [0, 0, 0, 255] : [255, 255, 255, 255]))),
    size,
  );
  return Object.assign(canvasOf(image), { className: 'qr', role: 'img', ariaLabel: t('QR code of the link') });
}

/** Copies text, or failing that selects it in a field. Resolves to a sentence on which of the two it did. */
export async function copy(text: string, field: HTMLInputElement | HTMLTextAreaElement): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return t('Copied.');
  } catch {
    // Only a secure page may write to the clipboard.
    field.value = text;
    field.focus();
    field.select();
    return t('It is selected. Press Ctrl+C to copy it.');
  }
}
