import { addressOf } from '../../browser/embed';
import { pictureLink } from '../../state/link';
import { button, canvasOf, download, element, sheetOf } from '../../ui/dom';
import { toggleFullScreen } from '../../ui/full-screen';
import { hideProgress, notifyFailure, showProgress } from '../../ui/notices';
import { copy, isLocal, qrCode } from '../../ui/sharing';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';

const SIZES = {
  '1280×720': [1280, 720],
  '1920×1080': [1920, 1080],
  '2560×1440': [2560, 1440],
  '3840×2160 (4K)': [3840, 2160],
};

/** Full screen, the link as text and as a QR code, the code to embed it, and the picture as a file. */
export function open(host: ToolHost): Tool {
  const { store, frames } = host;
  const address = (embedded = false): string => addressOf(pictureLink(store.levels, store.state), embedded);
  const code = element('div');
  const status = element('p', { className: 'quiet', role: 'status' });
  const field = element('input', { type: 'text', readOnly: true, ariaLabel: 'Link', onfocus: () => field.select() });

  const offer = async (text: string, what: string): Promise<string> =>
    (status.textContent = await copy(text, what, field));
  const sizes = element(
    'select',
    { ariaLabel: 'Picture size' },
    ...Object.keys(SIZES).map((name, i) => element('option', { selected: i === 1 }, name)),
  );
  const save = async (): Promise<void> => {
    const [width, height] = SIZES[sizes.value as keyof typeof SIZES];
    const report = (progress: number): void => showProgress('Drawing the picture…', progress);
    try {
      report(0);
      canvasOf(await frames.capture({ width, height }, report, [0, 0, 1, 1])).toBlob(
        (blob) => blob && download(blob, `lustro-${store.state.level}.png`),
      );
    } catch (error) {
      notifyFailure('save', 'The picture was not saved.', error);
    }
    hideProgress();
  };
  const fullScreen = (): void => {
    host.tools.close('present');
    toggleFullScreen(store);
  };
  const frame = (): string =>
    `<iframe src="${address(true).replaceAll('&', '&amp;')}" width="960" height="540" allow="fullscreen" title="Lustro"></iframe>`;
  const row = (...children: HTMLElement[]): HTMLElement => element('p', { className: 'buttons' }, ...children);

  let shown: { state?: unknown; address?: string } = {};
  return {
    sheet: sheetOf('present', 'Present', () => host.tools.close('present'), [
      row(button('Full screen, with large text', fullScreen)),
      row(
        sizes,
        button('Save as PNG', () => void save()),
      ),
      field,
      row(
        button('Copy the link', () => void offer(address(), 'The link')),
        button('Copy for a slide', () => void offer(frame(), 'The iframe')),
      ),
      status,
      code,
      element(
        'p',
        { className: 'quiet' },
        isLocal()
          ? 'This address works only on this computer. For the class to follow it, serve Lustro with --host.'
          : '',
      ),
    ]),
    update() {
      if (shown.state === store.state) return;
      const before = shown.address;
      const now = address();
      shown = { state: store.state, address: now };
      if (now === before) return;
      field.value = now;
      code.replaceChildren(qrCode(now));
    },
  };
}
