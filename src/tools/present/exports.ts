// The picture on the screen, to take away.
import { addressOf } from '../../browser/embed';
import { finishedImage } from '../../frame/capture';
import { requestOf } from '../../frame/frame-request';
import { carried, layoutOf } from '../../frame/layout';
import type { Shown } from '../../frame/rendered-frame';
import type { Level } from '../../level/level';
import { scaled, type Size } from '../../render/frame';
import { pictureLink } from '../../state/link';
import { canvasOf, element } from '../../ui/dom';
import { freeAreaOf } from '../../ui/zones';
import type { ToolHost } from '../tool';

const SLIDE: Size = { width: 960, height: 540 };

/** A slide frames the subject in its own way, so the divider and the loupe are moved to the same places on that. */
export function iframeOf(levels: Level[], { request, frame }: Shown): string {
  const { state, layout, loaded } = request;
  const area = freeAreaOf({ ...SLIDE, device: 'keyboard', embedded: true, touring: false, state });
  const slide = layoutOf(loaded.level, state, SLIDE, area);
  const isCut = state.view === 'split' && state.divider > 0 && state.divider < 1;
  const link = pictureLink(levels, {
    ...state,
    divider: isCut ? carried([state.divider, 0.5], layout, slide)[0] : state.divider,
    loupe: frame.loupe ? carried(frame.loupe.spot, layout, slide) : 'off',
  });
  const source = addressOf(link, true).replaceAll('&', '&amp;');
  return `<iframe src="${source}" width="${SLIDE.width}" height="${SLIDE.height}" allow="fullscreen" title="Lustro"></iframe>`;
}

/** Stops time, and waits until the screen's picture is sharp and its figures are measured. */
async function settled({ frames, meter }: ToolHost, onProgress: (progress: number) => void): Promise<Shown> {
  for (frames.pause(); !frames.isUpToDate || meter.isPending; frames.pause()) {
    onProgress(frames.shown?.frame.progress ?? 0);
    await frames.draw();
    await new Promise(requestAnimationFrame);
  }
  return frames.shown as Shown;
}

/** What is on the screen, less the controls. It keeps its shape: where that does not fill `box`, the margins are transparent. */
export async function pictureOf(
  host: ToolHost,
  box: Size,
  onProgress: (progress: number) => void,
): Promise<HTMLCanvasElement> {
  const { frames, gui } = host;
  const { request, frame } = await settled(host, (progress) => onProgress(progress / 2));
  const size = scaled(request.size, Math.min(box.width / request.size.width, box.height / request.size.height));
  const tags = gui.tagsAt(size);
  const larger = requestOf({ ...request, size, state: { ...request.state, loupe: frame.loupe?.spot ?? 'off' } });
  const image = await frames.run(() => {
    frames.checkScene(larger);
    return finishedImage(frames, larger, (progress) => onProgress((1 + progress) / 2));
  });
  const canvas = element('canvas', box);
  for (const layer of [canvasOf(image), tags])
    canvas.getContext('2d')?.drawImage(layer, (box.width - size.width) >> 1, (box.height - size.height) >> 1);
  return canvas;
}
