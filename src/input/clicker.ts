import { isJustLeft, stepToResume } from '../tools/tour/bookmark';
import type { InputTargets } from './targets';

/** As in a slide show. A clicker sends the place of a US keyboard's key, whatever the layout makes of that. */
const isBlanking = ({ key, code }: KeyboardEvent): boolean =>
  /^[b.]$/i.test(key) || code === 'KeyB' || code === 'Period';

/** Decides what a clicker's keys do, before anything else is offered them. Says whether it used the key. */
export function useClickerKey({ store, tools, hud }: InputTargets, event: KeyboardEvent): boolean {
  const { code, shiftKey, repeat } = event;
  const { classList } = document.body;
  const isTouring = tools.isOpen('tour') || store.state.tour !== '';
  const isSpace = isTouring && code === 'Space';
  const by = code === 'PageDown' ? 1 : code === 'PageUp' ? -1 : isSpace ? (shiftKey ? -1 : 1) : 0;
  const isHome = isTouring && code === 'Home';
  // The key that brings the picture back does nothing else.
  const blanks = classList.contains('blank') || (isBlanking(event) && (isTouring || isJustLeft(store)));
  if (!blanks && !by && !isHome) return false;
  if (repeat) return true;

  hud.state.menu = undefined;
  const owner = isTouring || !tools.isOpen('passes') ? 'tour' : 'passes';
  if (blanks) classList.toggle('blank');
  else if (tools.isOpen(owner)) tools.named(owner)?.advance?.(by);
  else if (by > 0 || isTouring || stepToResume(store)) void tools.open(owner);
  return true;
}
