import { modulo } from '../optics/scalar';
import type { PadCommand } from './gamepad';
import { compareWithAnother, TRUTH } from '../state/comparison';
import { isActive, valuesOf, type Value } from '../state/options';
import type { ButtonSpec } from '../ui/column';
import { notifyFailure } from '../ui/notices';
import type { App } from '../app/app';

export interface Command {
  /** The letter printed on the key. */
  key?: string;
  help?: string;
  run(backward: boolean): void;
  /** Its button on the toolbar, if it has one just now. */
  button?(): { text: string; selected?: boolean } | undefined;
}

/** Runs something that may fail later, and says so if it does. */
export function attempt(failure: string, run: () => Promise<unknown>): void {
  (async () => run())().catch((error) => notifyFailure('command', failure, error));
}

const cycled = <T>(values: readonly T[], current: T, backward: boolean): T =>
  values[modulo(values.indexOf(current) + (backward ? -1 : 1), values.length)];

/** The option that the technique key steps through: the first that the exhibit shows. */
export function mainOption({ store, visitor }: Pick<App, 'store' | 'visitor'>): string {
  const { main } = visitor.exhibit;
  return main.find((id) => isActive(store.level.options[id], store.state.options)) ?? main[0];
}

/** Everything that a key, a gamepad button or the toolbar can do. */
export function createCommands(app: App): Record<PadCommand, Command> & Record<string, Command> {
  const { store, visitor, hud, tools } = app;
  const toggleMode = (mode: 'fly' | 'orbit') => (): void =>
    visitor.setMode(visitor.player.mode === mode ? 'walk' : mode);
  const modeButton = (text: string, mode: string) => () => ({
    text,
    selected: visitor.player.mode === mode && !visitor.piloting,
  });
  const stepLevel = (backward: boolean) => (): void =>
    store.change({ level: cycled(store.levels, store.level, backward).id });
  /** With nothing to compare yet, the main technique is compared with its next value. */
  const comparing = (): object => {
    const option = store.level.options[mainOption(app)];
    if (Object.keys(store.state.versus).length) return {};
    return option.kind === 'range' ? TRUTH : compareWithAnother(store.state, mainOption(app), option);
  };
  const viewCommand = (view: 'split' | 'difference', key: string, help: string, text: string): Command => ({
    key,
    help,
    run: () =>
      store.change(
        store.state.view === view ? { view: 'single' } : { ...comparing(), view, divider: app.subjectPlace() },
      ),
    button: () => ({ text, selected: store.state.view === view }),
  });
  const toolCommand = (
    name: Parameters<typeof tools.toggle>[0],
    key: string | undefined,
    help: string,
    text: string,
  ): Command => ({
    key,
    help,
    run: () => void tools.toggle(name),
    button: () => ({ text, selected: tools.isOpen(name) }),
  });

  return {
    technique: {
      key: 't',
      help: 'Next technique (Shift: back)',
      run(backward) {
        const id = mainOption(app);
        const option = store.level.options[id];
        const values: Value[] =
          option.kind === 'range'
            ? [option.min, Math.round((option.min + option.max) / 2), option.max]
            : valuesOf(option);
        store.change({ options: { [id]: cycled(values, store.state.options[id], backward) } });
      },
    },
    pause: {
      key: 'p',
      help: 'Pause time, or play',
      run: () => store.change({ playing: !store.state.playing }),
      button: () => ({ text: store.state.playing ? 'Pause' : 'Play', selected: !store.state.playing }),
    },
    viewpoint: {
      key: 'r',
      help: 'Return to the viewpoint',
      run: () => visitor.returnToViewpoint(),
      button: () => ({ text: 'Viewpoint' }),
    },
    exhibit: {
      key: 'n',
      help: 'Next exhibit',
      run: (backward) => visitor.goTo(cycled(store.level.exhibits, visitor.exhibit, backward)),
    },
    fly: { key: 'f', help: 'Fly, or walk', run: toggleMode('fly'), button: modeButton('Fly', 'fly') },
    orbit: {
      key: 'o',
      help: 'Orbit the exhibit, or walk',
      run: toggleMode('orbit'),
      button: modeButton('Orbit', 'orbit'),
    },
    pilot: {
      key: 'g',
      help: 'Take a vehicle’s controls',
      run: () => app.frames.venue && visitor.togglePiloting(app.frames.venue),
      button: () => app.frames.venue?.stage.vehicle && { text: 'Pilot', selected: visitor.piloting },
    },
    lock: { key: 'm', help: 'Look without dragging', run: () => void app.pointer.toggleLock() },
    split: viewCommand('split', 'v', 'Split view', 'Split'),
    difference: viewCommand('difference', 'x', 'Difference view', 'Difference'),
    blink: {
      key: 'b',
      help: 'Blink between the sides',
      run: () =>
        store.change({
          ...comparing(),
          view: 'split',
          divider: store.state.view === 'split' && store.state.divider === 0 ? 1 : 0,
        }),
    },
    probe: toolCommand('probe', 'q', 'Ray probe: click a pixel', 'Probe'),
    passes: toolCommand('passes', 'u', 'Step through the passes, with , and .', 'Passes'),
    explain: toolCommand('explain', 'e', 'Explain, and edit the shader', 'Explain'),
    tour: {
      key: 'y',
      help: 'Guided tour (or Page Down)',
      run: () =>
        app.guide
          ? app.guide.close()
          : attempt('The tour did not start.', async () =>
              (await import('../tools/tour/tour-tool')).startLevelTour(app),
            ),
      button: () => ({ text: 'Tour' }),
    },
    recorder: toolCommand('recorder', undefined, 'Record your own tour', 'Record'),
    files: toolCommand('files', undefined, 'Open your own files', 'Files'),
    present: toolCommand('present', undefined, 'Share the link, or save the picture', 'Present'),
    fullScreen: {
      key: '0',
      help: 'Full screen, with large text',
      run: () =>
        attempt('The browser did not allow full screen.', () =>
          document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
        ),
    },
    resolution: {
      key: 'z',
      help: 'Resolution: auto, full or half',
      run() {
        app.resolution.cycle();
        hud.say(`Resolution: ${app.resolution.setting}`);
      },
      button: () => ({ text: `Resolution: ${app.resolution.setting}` }),
    },
    hide: { key: 'h', help: 'Hide the GUI, or show it', run: () => hud.toggle('hidden') },
    help: { key: '?', help: 'This list', run: () => hud.toggle('helpOpen'), button: () => ({ text: 'Keys' }) },
    nextLevel: { run: stepLevel(false) },
    previousLevel: { run: stepLevel(true) },
  };
}

export const toolbarOf = (commands: Record<string, Command>): ButtonSpec[] =>
  Object.entries(commands).flatMap(([value, command]) => {
    const button = command.button?.();
    return button ? { id: 'tool', value, ...button, press: () => command.run(false) } : [];
  });

export const keyList = (commands: Record<string, Command>, levelCount: number): [string, string][] => [
  ['W A S D', 'Move (or the arrow keys)'],
  ['Drag', 'Look around (or I J K L)'],
  ['Shift', 'Run'],
  ['Space, C', 'Jump; up and down in the air'],
  [`1 to ${levelCount}`, 'Go to a level'],
  ['Tab', 'Into the GUI: arrows, Enter, Esc'],
  ['Shift+click', 'Put a value on the right side'],
  ...Object.values(commands).flatMap(({ key, help }): [string, string][] =>
    key && help ? [[key.toUpperCase(), help]] : [],
  ),
];
