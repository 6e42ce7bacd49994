import type { Level } from '../level/level';
import type { Screen } from '../screen/screen';
import type { Store } from '../state/store';
import type { Toolbox } from '../tools/toolbox';
import type { Hud } from '../ui/hud';
import { dismissAll } from '../ui/notices';
import type { Commands } from './commands';
import type { MovementKeys } from './keyboard';

interface KeyTargets {
  store: Store<Level>;
  screen: Screen;
  hud: Hud;
  tools: Toolbox;
  keys: MovementKeys;
  commands: Commands;
}

/** The letter on the key, or on a keyboard without Latin letters, the one that a US keyboard has there. */
function letterOf({ key, code }: KeyboardEvent): string {
  return /^[ -~]$/.test(key) ? key.toLowerCase() : (/^Key(.)$/.exec(code)?.[1].toLowerCase() ?? '');
}

/** Offers a key to the GUI, the open tools, movement and the commands, in that order. Says whether it did something. */
function handle({ store, screen, hud, tools, keys, commands }: KeyTargets, event: KeyboardEvent): boolean {
  const onCanvas = event.target === screen.canvas || event.target === document.body;
  if (onCanvas && hud.gui.key(event)) return true;
  if (event.code === 'Escape') return hud.closeHelp() || dismissAll() || tools.closeExclusive();
  // A focused HTML button keeps the keys that work it.
  if (!onCanvas && /^(Space|Enter|Arrow)/.test(event.code)) return false;
  if (tools.opened.some((tool) => tool.key?.(event))) return true;
  if (event.code === 'PageDown' && !event.repeat) void tools.open('tour');
  if (event.code === 'PageDown' || keys.press(event.code)) return true;
  const level = store.levels[Number(/^(?:Digit|Numpad)([1-9])$/.exec(event.code)?.[1]) - 1];
  const command = Object.values(commands).find(({ key }) => key === letterOf(event));
  if (event.repeat) return Boolean(level ?? command);
  if (command) command.run(event.shiftKey);
  else if (level) store.change({ level: level.id });
  return Boolean(level ?? command);
}

export function listenForKeys(targets: KeyTargets): void {
  const { keys } = targets;
  addEventListener('keydown', (event) => {
    const typing =
      event.target instanceof Element &&
      event.target.closest('input:not([type="range"]), select, textarea, [contenteditable="true"]');
    // macOS sends no keyup for a key that was down with Command.
    if (event.metaKey) keys.releaseAll();
    if (typing || event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState('AltGraph'))) return;
    if (handle(targets, event)) event.preventDefault();
  });
  addEventListener('keyup', (event) => keys.release(event.code));
  addEventListener('blur', () => keys.releaseAll());
}
