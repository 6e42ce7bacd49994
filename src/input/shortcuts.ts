import { askForLayout, keyboard } from '../browser/keyboard-layout';
import { offered } from '../state/options';
import { dismissAll } from '../ui/notices';
import { useClickerKey } from './clicker';
import type { Commands } from './commands';
import type { MovementKeys } from './keyboard';
import type { InputTargets } from './targets';

/** Whether a key belongs to the field that has the focus. A sheet's list lets the clicker's keys through. */
function isTyping({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || (target.matches('.sheet select') && code.startsWith('Page'))) return false;
  return (
    target.closest(':is(input, textarea):not([type="range"], [readonly]), select, [contenteditable="true"]') !== null
  );
}

/** Offers a key to the GUI, the clicker, the open tools, movement and the commands, in that order. Says whether it did something. */
function handle(targets: InputTargets, keys: MovementKeys, commands: Commands, event: KeyboardEvent): boolean {
  const { store, player, screen, hud, tools } = targets;
  const onCanvas = event.target === screen.canvas || event.target === document.body;
  if (onCanvas && hud.focus.key(event)) return true;
  // A focused HTML control keeps the keys that work it.
  if (!onCanvas && !(event.target as Element).matches('[readonly]') && /^(Space|Enter|Arrow)/.test(event.code))
    return false;
  if (useClickerKey(targets, event)) return true;
  if (event.code === 'Escape' && hud.state.menu) {
    hud.state.menu = undefined;
    return true;
  }
  if (event.code === 'Escape') return dismissAll() || tools.closeFront();
  if (tools.opened.some((tool) => tool.key?.(event)) || keys.press(event.code)) return true;
  const level = offered(store.levels)[Number(/^(?:Digit|Numpad)([1-9])$/.exec(event.code)?.[1]) - 1];
  const command = Object.values(commands).find(({ key }) => key && keyboard.gives(event, key));
  if (event.repeat) return Boolean(level ?? command);
  if (command) command.run(event.shiftKey);
  else if (level) player.enter(level);
  return Boolean(level ?? command);
}

export function listenForKeys(targets: InputTargets, keys: MovementKeys, commands: Commands): void {
  void askForLayout();
  addEventListener('keydown', (event) => {
    const typing = isTyping(event);
    if (typing && event.code === 'Escape') targets.screen.canvas.focus();
    // macOS sends no keyup for a key that was down with Command.
    if (event.metaKey) keys.releaseAll();
    if (typing || event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState('AltGraph'))) return;
    if (!event.getModifierState('AltGraph')) keyboard.learn(event);
    if (handle(targets, keys, commands, event)) event.preventDefault();
  });
  addEventListener('keyup', (event) => keys.release(event.code));
  addEventListener('blur', () => keys.releaseAll());
}
