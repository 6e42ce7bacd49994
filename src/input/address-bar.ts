import { t } from '../language/t';
import { formatLink, parseLink } from '../state/link';
import type { State } from '../state/state';
import { dismiss, notify } from '../ui/notices';
import type { Level } from '../level/level';
import { prefersReducedMotion } from '../browser/motion';
import { IS_EMBEDDED } from '../browser/embed';
import type { PlayerController } from '../navigation/player-controller';
import type { Store } from '../state/store';

/** Safari allows 100 history changes in 30 seconds. */
const MILLISECONDS_BETWEEN_WRITES = 350;
const BURST = 12;

/** The state that the address bar asks for. What cannot be read is named in a notice. */
export function readAddressBar(levels: Level[]): State {
  const { state, problems } = parseLink(levels, history.state?.returnTo ?? location.hash);
  if (problems.length) notify('link', t('Part of this link could not be used.'), problems);
  else dismiss('link');
  return { ...state, playing: state.playing && !prefersReducedMotion() };
}

/** Keeps a link to the current picture in the address bar, and its level in the title. Each level gets its own entry in the history. */
export function bindAddressBar(store: Store<Level>, player: PlayerController): void {
  let allowance = BURST;
  let lastWrite = 0;
  let timer = 0;
  let following = false;
  let written = location.hash;
  const write = (state: State, method: 'pushState' | 'replaceState' = 'replaceState'): void => {
    const link = formatLink(store.levels, state);
    // The address has the picture. A reload, which ends the piloting, opens what comes after it.
    const after = state === store.state && player.afterPiloting;
    const entry = after ? { returnTo: formatLink(store.levels, after) } : null;
    if (link !== location.hash || entry?.returnTo !== history.state?.returnTo) history[method](entry, '', link);
    written = location.hash;
    document.title = `${store.level.title} · Lustro`;
  };
  const writeSoon = (): void => {
    // An address that is not ours was just entered, and its event is on the way.
    if (location.hash !== written || formatLink(store.levels, store.state) === written) return;
    allowance = Math.min(BURST, allowance + (performance.now() - lastWrite) / MILLISECONDS_BETWEEN_WRITES);
    lastWrite = performance.now();
    clearTimeout(timer);
    if (allowance < 1) timer = window.setTimeout(writeSoon, (1 - allowance) * MILLISECONDS_BETWEEN_WRITES);
    else {
      allowance--;
      write(store.state);
    }
  };

  store.subscribe((change, cause, before) => {
    // A link has no time while that is running.
    if (following || (cause === 'play' && before.playing && Object.keys(change).join() === 'time')) return;
    // A clicker's F5 may follow at once.
    if (before.level === store.state.level) return before.tour === store.state.tour ? writeSoon() : write(store.state);
    if (!history.state?.returnTo) write(before);
    // A frame's history is the slide show's own, whose Back button must not step through levels.
    write(store.state, IS_EMBEDDED ? 'replaceState' : 'pushState');
  });
  addEventListener('hashchange', () => {
    following = true;
    store.change(readAddressBar(store.levels));
    following = false;
    write(store.state);
  });
  write(store.state);
}
