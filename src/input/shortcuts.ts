import { dismissAll } from '../ui/notices';
import type { App } from '../app/app';
import { attempt } from './commands';

/** The letter on the key, or on a keyboard without Latin letters, the one that a US keyboard has there. */
function letterOf({ key, code }: KeyboardEvent): string {
  return /^[ -~]$/.test(key) ? key.toLowerCase() : (/^Key(.)$/.exec(code)?.[1].toLowerCase() ?? '');
}

/** Says whether the key did something. */
function handle(app: App, event: KeyboardEvent): boolean {
  const { store, hud, keys, commands } = app;
  const onCanvas = event.target === app.canvas || event.target === document.body;
  if (onCanvas && hud.gui.key(event)) return true;
  if (event.code === 'Escape') return hud.closeHelp() || dismissAll() || app.tools.closeAll();
  if (app.tools.current?.key?.(event)) return true;
  // A focused HTML button keeps the keys that work it.
  if (!onCanvas && /^(Space|Enter|Arrow)/.test(event.code)) return false;
  if (app.guide?.key(event)) return true;
  if (event.code === 'PageDown' && !event.repeat) commands.tour.run(false);
  if (event.code === 'PageDown' || keys.press(event.code)) return true;
  const level = store.levels[Number(/^(?:Digit|Numpad)([1-9])$/.exec(event.code)?.[1]) - 1];
  const command = Object.values(commands).find(({ key }) => key === letterOf(event));
  if (event.repeat) return Boolean(level ?? command);
  if (command) command.run(event.shiftKey);
  else if (level) store.change({ level: level.id });
  return Boolean(level ?? command);
}

/** Listens to the whole window, for keys and for dropped files. */
export function bindWindow(app: App): void {
  addEventListener('keydown', (event) => {
    const typing =
      event.target instanceof Element &&
      event.target.closest('input:not([type="range"]), select, textarea, [contenteditable="true"]');
    // macOS sends no keyup for a key that was down with Command.
    if (event.metaKey) app.keys.releaseAll();
    if (typing || event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState('AltGraph'))) return;
    if (handle(app, event)) event.preventDefault();
  });
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    // What was dropped can be read only while the event lasts.
    const files = [...(event.dataTransfer?.files ?? [])];
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (!files.length) return;
    event.preventDefault();
    attempt('The files were not opened.', async () =>
      (await import('../tools/files/dropped')).openFiles(app, files, entries),
    );
  });
  addEventListener('keyup', (event) => app.keys.release(event.code));
  addEventListener('blur', () => app.keys.releaseAll());
}
