import { t } from '../language/t';
import type { Level } from '../level/level';
import type { Store } from '../state/store';
import { attempt } from './notices';

/** Large text comes and goes with it. A clicker's Esc or F5 also ends full screen, but leaves the text large. */
export function toggleFullScreen(store: Store<Level>): void {
  const entering = !document.fullscreenElement;
  attempt(t('The browser did not allow full screen.'), async () => {
    if (!document.fullscreenEnabled) throw new Error(t('It has none for this page. Large text is under ⋯.'));
    await (entering ? document.documentElement.requestFullscreen() : document.exitFullscreen());
    store.change({ largeText: entering });
  });
}
