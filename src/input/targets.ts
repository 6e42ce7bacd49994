import type { Level } from '../level/level';
import type { Store } from '../state/store';
import type { Toolbox } from '../tools/toolbox';
import type { Hud, HudSources } from '../ui/hud';

/** What input acts on. */
export interface InputTargets extends HudSources {
  store: Store<Level>;
  hud: Hud;
  tools: Toolbox;
}
