import type { ApiTargets } from '../api/api';
import { IS_EMBEDDED, QUERY } from '../browser/embed';
import { prefersReducedMotion } from '../browser/motion';
import type { LoadTracer } from '../frame/side-renderer';
import { bindAddressBar, readAddressBar } from '../input/address-bar';
import { listenForDrops } from '../input/drop';
import type { Level } from '../level/level';
import { Gpu } from '../render/gpu';
import { Store } from '../state/store';
import { hasSavedEdits } from '../tools/explain/saved-edits';
import { bindContextLoss } from '../ui/context-loss';
import { dismissGreetings } from '../ui/notices';
import { reportShortcomings } from '../ui/shortcomings';
import { createApp } from './app';

/** Binds the app to the page, and starts its loop. */
export async function start(
  canvas: HTMLCanvasElement,
  gl: WebGL2RenderingContext,
  all: Level[],
  loadTracer: LoadTracer,
): Promise<ApiTargets> {
  const opened =
    QUERY.has('course') || document.getElementById('saved-course')
      ? await import('../tools/course/opening')
      : undefined;
  const { levels = all, course } = (await opened?.openCourse(all)) ?? {};
  const store = new Store(levels, readAddressBar(levels), prefersReducedMotion);
  const gpu = new Gpu(gl);
  const { frames, player, screen, hud, tools, tick } = createApp(canvas, gpu, store, loadTracer, course);
  if (!location.hash) player.goIntoCourse();
  if (course) opened?.announce(course, frames);
  if (hasSavedEdits()) (await import('../tools/explain/edits')).restoreEdits(tools.host);
  bindAddressBar(store, player);
  listenForDrops(tools.host);
  bindContextLoss(frames, hud);
  reportShortcomings(gpu.abilities);
  // A clicker cannot close them, so a slide does.
  store.subscribe(({ tour }, _, before) => tour && tour !== before.tour && dismissGreetings());
  const loop = (now: number): void => {
    requestAnimationFrame(loop);
    tick(now);
  };
  loop(performance.now());
  if (gpu.abilities.parallelCompile)
    frames.renderer
      .warmUp()
      .then(() => screen.redraw())
      .catch(() => {}); // A failure is reported when the first picture meets it.
  // In a slide, the keys stay with the slide show until the picture is clicked.
  if (!IS_EMBEDDED) canvas.focus();
  return { ...tools.host, locate: (id, value) => hud.locate(id, value) };
}
