import { requestOf } from '../frame/frame-request';
import { dividerFor } from '../frame/layout';
import type { FrameScheduler } from '../frame/scheduler';
import { t } from '../language/t';
import type { PlayerController } from '../navigation/player-controller';
import type { HudState } from './hud-state';
import type { GuiModel } from './model';
import { attempt } from './notices';

/** Where a divider would cut the subject in half. */
export function dividerThroughSubject(frames: FrameScheduler): number {
  const request = frames.request();
  return request ? dividerFor(requestOf({ ...request, state: { ...request.state, view: 'split' } }).layout) : 0.5;
}

/** What the GUI's controls do. */
export function hudActions(frames: FrameScheduler, player: PlayerController, state: HudState): GuiModel['actions'] {
  const { store } = frames;
  return {
    change: (change) => store.change(change),
    compare(change) {
      const { view } = store.state;
      store.change({ ...change, ...(view !== 'single' && { view }), divider: dividerThroughSubject(frames) });
    },
    enter: (level) => player.enter(level),
    goTo: (exhibit) => player.goTo(exhibit),
    takeInHand: (id) => (state.inHand = id),
    open: (menu) => (state.menu = menu),
    toggleFolded: () => (state.unfolded = !state.unfolded),
    save: (target, file) =>
      attempt(t('The picture was not saved.'), async () =>
        (await import('./save-target')).saveTarget(frames, target, file),
      ),
  };
}
