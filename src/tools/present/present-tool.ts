import { addressOf } from '../../browser/embed';
import { keyOf, steady } from '../../frame/frame-request';
import type { Shown } from '../../frame/rendered-frame';
import { t } from '../../language/t';
import { pictureLink } from '../../state/link';
import { button, buttonRow, download, element, sheetOf } from '../../ui/dom';
import { toggleFullScreen } from '../../ui/full-screen';
import { notInALink } from '../../ui/not-in-a-link';
import { attempt, hideProgress, notifyFailure, showProgress } from '../../ui/notices';
import { copy, isLocal, qrCode } from '../../ui/sharing';
import '../../ui/sheets.css';
import type { Tool, ToolHost } from '../tool';
import { iframeOf, pictureOf } from './exports';

const SIZES = {
  '1280×720': [1280, 720],
  '1920×1080': [1920, 1080],
  '2560×1440': [2560, 1440],
  '3840×2160 (4K)': [3840, 2160],
};

/** Full screen, the link as text and as a QR code, the code to embed it, and the picture as a file. */
export function open(host: ToolHost): Tool {
  const { store, frames } = host;
  const address = ({ request }: Shown): string => addressOf(pictureLink(store.levels, request.state));
  const code = element('div');
  const status = element('p', { className: 'quiet', role: 'status' });
  const lost = element('p', { className: 'problem' });
  const field = element('input', { type: 'text', readOnly: true, ariaLabel: t('Link'), onfocus: () => field.select() });

  const showLink = (shown: Shown): void => {
    const missing = notInALink(shown);
    lost.textContent = missing && t('A link cannot hold: {missing}.', { missing });
    if (field.value === address(shown)) return;
    field.value = address(shown);
    code.replaceChildren(qrCode(field.value));
  };
  const offer = (textOf: (shown: Shown) => string) => (): void =>
    attempt(t('Nothing was copied.'), async () => {
      const shown = await frames.caughtUp();
      showLink(shown);
      status.textContent = await copy(textOf(shown), field);
    });
  const sizes = element(
    'select',
    { ariaLabel: t('Picture size') },
    ...Object.keys(SIZES).map((name, i) => element('option', { selected: i === 1 }, name)),
  );
  const save = async (): Promise<void> => {
    const [width, height] = SIZES[sizes.value as keyof typeof SIZES];
    const report = (progress: number): void => showProgress(t('Drawing the picture…'), progress);
    try {
      report(0);
      (await pictureOf(host, { width, height }, report)).toBlob(
        (blob) => blob && download(blob, `lustro-${store.state.level}.png`),
      );
    } catch (error) {
      notifyFailure('save', t('The picture was not saved.'), error);
    }
    hideProgress();
  };
  const fullScreen = (): void => {
    host.tools.close('present');
    toggleFullScreen(store);
  };

  const sheet = sheetOf('present', t('Present'), () => host.tools.close('present'), [
    ...(document.fullscreenEnabled ? [buttonRow(button(t('Full screen, with large text'), fullScreen))] : []),
    buttonRow(
      sizes,
      button(t('Save as PNG'), () => void save()),
    ),
    field,
    buttonRow(
      button(t('Copy the link'), offer(address)),
      button(
        t('Copy for a slide'),
        offer((shown) => iframeOf(store.levels, shown)),
      ),
    ),
    status,
    lost,
    code,
    element(
      'p',
      { className: 'quiet' },
      isLocal()
        ? t('This address works only on this computer. For the class to follow it, serve Lustro with --host.')
        : '',
    ),
  ]);
  // Beside the canvas, it would change the very picture that it shares.
  sheet.className = 'sheet over';

  let key = '';
  return {
    sheet,
    update() {
      const { shown } = frames;
      // Nobody could scan a code that changed with the clock.
      const now = shown && keyOf(steady(shown.request));
      if (!shown || now === key) return;
      key = now as string;
      showLink(shown);
    },
  };
}
