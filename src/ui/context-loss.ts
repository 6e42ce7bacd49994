import type { FrameScheduler } from '../frame/scheduler';
import { t } from '../language/t';
import type { Hud } from './hud';
import { dismiss, hideProgress, notify, RELOAD, showProgress } from './notices';

/** A browser that has not given the context back by now may never do so. */
const PATIENCE_MILLISECONDS = 6000;

/** When a driver resets or a laptop wakes, the page loses all that was on the GPU. This brings the same picture back. */
export function bindContextLoss(frames: FrameScheduler, hud: Hud): void {
  const { gpu } = frames;
  let timer = 0;
  gpu.engine.onContextLostObservable.add(() => {
    frames.forgetGpu();
    showProgress(t('The graphics were reset. Restoring…'), 0.5);
    timer = window.setTimeout(() => {
      hideProgress();
      const lines = [
        t('The address holds this picture, so a reload returns to it. Your own files must be opened again.'),
      ];
      notify('context', t('The browser has not given the GPU back.'), lines, RELOAD);
    }, PATIENCE_MILLISECONDS);
  });
  gpu.engine.onContextRestoredObservable.add(() => {
    clearTimeout(timer);
    dismiss('context');
    hud.repaint();
  });
}
