import { FONT_FAMILY } from '../render/notes/lettering';
import { Gpu } from '../render/gpu';
import { hasSavedEdits } from '../tools/explain/saved-edits';
import { bindAddressBar, readAddressBar } from '../input/address-bar';
import { App } from './app';
import type { Content } from './content';
import { bindContextLoss } from '../ui/context-loss';
import { reportShortcomings } from '../ui/shortcomings';
import { bindWindow } from '../input/shortcuts';
import { isEmbedded } from '../browser/embed';
import { Store } from '../state/store';

export async function start(canvas: HTMLCanvasElement, gl: WebGL2RenderingContext, content: Content): Promise<App> {
  // The GUI measures text once, so the fonts must be there first. Without them it makes do with the system's.
  await Promise.allSettled([400, 600].map((weight) => document.fonts.load(`${weight} 16px ${FONT_FAMILY}`)));
  const store = new Store(content.levels, readAddressBar(content.levels));
  const app = new App(canvas, new Gpu(gl), content, store);
  if (hasSavedEdits()) (await import('../tools/explain/edits')).restoreEdits(app);
  bindAddressBar(store);
  bindWindow(app);
  bindContextLoss(app);
  reportShortcomings(app.gpu.abilities);
  const entitle = (): void => void (document.title = `${store.level.title} · Lustro`);
  store.subscribe((change) => change.level && entitle());
  entitle();
  const loop = (now: number): void => {
    requestAnimationFrame(loop);
    app.tick(now);
  };
  requestAnimationFrame(loop);
  // In a slide, the keys stay with the slide show until the picture is clicked.
  if (!isEmbedded()) canvas.focus();
  return app;
}
