import type { FrameScheduler } from '../frame/scheduler';
import type { Level } from '../level/level';
import type { Meter } from '../measure/meter';
import type { PlayerController } from '../navigation/player-controller';
import { modulo } from '../optics/scalar';
import type { Screen } from '../screen/screen';
import { compareWithAnother, TRUTH } from '../state/comparison';
import { valuesOf, type Value } from '../state/options';
import type { State } from '../state/state';
import type { Store } from '../state/store';
import type { Toolbox } from '../tools/toolbox';
import type { ButtonSpec } from '../ui/column';
import { toggleFullScreen } from '../ui/full-screen';
import type { Hud } from '../ui/hud';
import type { PadCommand } from './gamepad';
import type { Pointer } from './pointer';

export interface Command {
  /** The letter printed on the key. */
  key?: string;
  help?: string;
  run(backward: boolean): void;
  /** Its button on the toolbar, if it has one just now. */
  button?(): { text: string; selected?: boolean } | undefined;
}

export type Commands = Record<PadCommand, Command> & Record<string, Command>;

interface CommandTargets {
  store: Store<Level>;
  player: PlayerController;
  frames: FrameScheduler;
  screen: Screen;
  hud: Hud;
  meter: Meter;
  tools: Toolbox;
  pointer: Pointer;
}

const cycled = <T>(values: readonly T[], current: T, backward: boolean): T =>
  values[modulo(values.indexOf(current) + (backward ? -1 : 1), values.length)];

/** Everything that a key, a gamepad button or the toolbar can do. */
export function createCommands({
  store,
  player,
  frames,
  screen,
  hud,
  meter,
  tools,
  pointer,
}: CommandTargets): Commands {
  const { resolution } = screen;
  const toggleMode = (mode: 'fly' | 'orbit') => (): void =>
    player.setMode(player.movement.mode === mode ? 'walk' : mode);
  const modeButton = (text: string, mode: string) => () => ({
    text,
    selected: player.movement.mode === mode && !player.piloting,
  });
  const stepLevel = (backward: boolean) => (): void =>
    store.change({ level: cycled(store.levels, store.level, backward).id });
  /** With nothing to compare yet, the main technique is compared with its next value. */
  const comparing = (): object => {
    const option = store.level.options[player.mainOption];
    if (Object.keys(store.state.versus).length) return {};
    return option.kind === 'range' ? TRUTH : compareWithAnother(store.state, player.mainOption, option);
  };
  const viewCommand = (view: State['view'], key: string, help: string, text: string): Command => ({
    key,
    help,
    run: () =>
      store.change(
        store.state.view === view
          ? { view: 'single' }
          : { ...comparing(), view, divider: player.dividerIn(screen.viewOf(store.state.camera)) },
      ),
    button: () => ({ text, selected: store.state.view === view }),
  });
  const whileComparing = (command: Command): Command => ({
    ...command,
    button: () => (store.state.view === 'single' ? undefined : command.button?.()),
  });
  const toolCommands = Object.entries(tools.entries).map(([name, { key, help, label }]): [string, Command] => [
    name,
    { key, help, run: () => tools.toggle(name), button: () => ({ text: label, selected: tools.isOpen(name) }) },
  ]);

  return {
    technique: {
      key: 't',
      help: 'Next technique (Shift: back)',
      run(backward) {
        const id = player.mainOption;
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
      run: () => player.returnToViewpoint(),
      button: () => ({ text: 'Viewpoint' }),
    },
    exhibit: {
      key: 'n',
      help: 'Next exhibit',
      run: (backward) => player.goTo(cycled(store.level.exhibits, player.exhibit, backward)),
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
      run: () => frames.loaded && player.togglePiloting(frames.loaded),
      button: () => frames.loaded?.stage.vehicle && { text: 'Pilot', selected: player.piloting },
    },
    lock: { key: 'm', help: 'Look without dragging', run: () => void pointer.toggleLock() },
    split: viewCommand('split', 'v', 'Split view', 'Split'),
    difference: viewCommand('difference', 'x', 'Difference view', 'Difference'),
    pair: whileComparing(viewCommand('pair', '=', 'The subject twice, side by side', 'Pair')),
    loupe: whileComparing({
      key: '+',
      help: 'Loupe: magnify both sides',
      run() {
        const { view, loupe } = store.state;
        if (view === 'single') store.change({ ...comparing(), view: 'pair', loupe: 'auto' });
        else store.change({ loupe: loupe === 'off' ? 'auto' : 'off' });
      },
      button: () => ({ text: 'Loupe', selected: store.state.loupe !== 'off' }),
    }),
    cost: {
      key: '$',
      help: 'Show what a frame costs',
      run: () => (meter.isOn = !meter.isOn),
      button: () => (store.state.view === 'single' ? { text: 'Cost', selected: meter.isOn } : undefined),
    },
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
    ...Object.fromEntries(toolCommands),
    fullScreen: {
      key: '0',
      help: 'Full screen, with large text',
      run: toggleFullScreen,
    },
    resolution: {
      key: 'z',
      help: 'Resolution: auto, full or half',
      run() {
        resolution.cycle();
        hud.say(`Resolution: ${resolution.setting}`);
      },
      button: () => ({ text: `Resolution: ${resolution.setting}` }),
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
    return button ? { id: 'tool', value, ...button, press: command.run } : [];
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
