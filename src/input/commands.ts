import { keyboard } from '../browser/keyboard-layout';
import { t } from '../language/t';
import { vehicleIn } from '../navigation/player-controller';
import { compareWithAnother, TRUTH } from '../state/comparison';
import { offered, offeredValues, valuesToTry } from '../state/options';
import type { State } from '../state/state';
import { toggleFullScreen } from '../ui/full-screen';
import { dividerThroughSubject } from '../ui/hud-actions';
import type { Icon } from '../ui/icons';
import { showLanguages } from '../ui/language-choice';
import type { ToolButton, ToolGroup } from '../ui/model';
import type { PadCommand } from './gamepad';
import type { Pointer } from './pointer';
import type { InputTargets } from './targets';

export interface Command {
  /** The letter printed on the key. */
  key?: string;
  help?: string;
  run(backward: boolean): void;
  /** Its button, if it has one just now: an icon of the top bar, or an item of a group. */
  button?(): ({ text: string; selected?: boolean } & ({ icon: Icon } | { group: ToolGroup })) | undefined;
}

export type Commands = Record<PadCommand, Command> & Record<string, Command>;

const cycled = <T>(values: readonly T[], current: T, backward: boolean): T =>
  values.at(backward ? Math.max(values.indexOf(current), 0) - 1 : (values.indexOf(current) + 1) % values.length) as T;

/** Everything that a key, a gamepad button or the toolbar can do. */
export function createCommands(
  { store, player, frames, screen, hud, tools }: InputTargets,
  pointer: Pointer,
): Commands {
  const { resolution } = screen;
  const toggleMode = (mode: 'fly' | 'orbit') => (): void =>
    player.setMode(player.movement.mode === mode ? 'walk' : mode);
  const modeButton = (text: string, mode: string) => (): ReturnType<Required<Command>['button']> => ({
    text,
    group: 'move',
    selected: player.movement.mode === mode && !player.piloting,
  });
  const stepLevel = (backward: boolean) => (): void =>
    player.enter(cycled(offered(store.levels), store.level, backward));
  /** With nothing to compare yet, the main technique is compared with its next value. */
  const comparing = (): object => {
    const id = player.mainOption;
    if (Object.keys(store.state.versus).length) return {};
    return id && offeredValues(store.level.options[id]).length > 1
      ? compareWithAnother(store.state, id, store.level.options[id])
      : TRUTH;
  };
  const viewCommand = (view: State['view'], key: string, help: string, text: string): Command => ({
    key,
    help,
    run: () =>
      store.change(
        store.state.view === view
          ? { view: 'single' }
          : { ...comparing(), view, divider: dividerThroughSubject(frames) },
      ),
    button: () => ({ text, group: 'compare', selected: store.state.view === view }),
  });
  const toolCommands = Object.entries(tools.entries).map(([name, { key, help, label, button }]): [string, Command] => [
    name,
    {
      key,
      help,
      run: () => tools.toggle(name),
      button: () => ({ ...button, text: label, selected: tools.isOpen(name) }),
    },
  ]);

  return {
    technique: {
      key: 't',
      help: t('Next technique (Shift: back)'),
      run(backward) {
        const id = player.mainOption;
        if (!id) return;
        const values = offeredValues(store.level.options[id], valuesToTry(store.level.options[id]));
        store.change({ options: { [id]: cycled(values, store.state.options[id], backward) } });
      },
    },
    pause: {
      key: 'p',
      help: t('Pause or play'),
      run: () => store.change({ playing: !store.state.playing }),
      button: () => ({ text: '', icon: store.state.playing ? 'pause' : 'play', selected: !store.state.playing }),
    },
    viewpoint: {
      key: 'r',
      help: t('Return to the viewpoint'),
      run: () => player.returnToViewpoint(),
      button: () => ({ text: t('Back to the viewpoint'), group: 'move' }),
    },
    exhibit: {
      key: 'n',
      help: t('Next exhibit'),
      run: (backward) => player.goTo(cycled(offered(store.level.exhibits), store.exhibit, backward)),
    },
    fly: { key: 'f', help: t('Fly, or walk'), run: toggleMode('fly'), button: modeButton(t('Fly'), 'fly') },
    orbit: {
      key: 'o',
      help: t('Orbit the exhibit, or walk'),
      run: toggleMode('orbit'),
      button: modeButton(t('Orbit'), 'orbit'),
    },
    pilot: {
      key: 'g',
      help: t('Fly the jet yourself'),
      run: () => frames.loaded && player.togglePiloting(frames.loaded),
      button: () =>
        frames.loaded &&
        vehicleIn(frames.loaded) && { text: t('Pilot the jet'), group: 'move', selected: player.piloting },
    },
    lock: {
      key: 'm',
      help: t('Look with the mouse, with a crosshair'),
      run: () => void pointer.toggleLock(),
      button: () => (pointer.device === 'touch' ? undefined : { text: t('Look with the mouse'), group: 'move' }),
    },
    split: viewCommand('split', 'v', t('Split view'), t('Split')),
    pair: viewCommand('pair', '=', t('The subject twice, side by side'), t('Pair')),
    difference: viewCommand('difference', 'x', t('Difference view'), t('Difference')),
    loupe: {
      key: '+',
      help: t('Loupe: magnify both sides'),
      run() {
        const { view, loupe } = store.state;
        if (view === 'single') store.change({ ...comparing(), view: 'pair', loupe: 'auto' });
        else store.change({ loupe: loupe === 'off' ? 'auto' : 'off' });
      },
      button: () => ({
        text: t('Loupe'),
        group: 'compare',
        selected: store.state.view !== 'single' && store.state.loupe !== 'off',
      }),
    },
    cost: {
      key: '$',
      help: t('Show what a frame costs'),
      run: () => store.change({ cost: !store.state.cost }),
      button: () =>
        store.state.view === 'single' ? { text: t('Cost'), group: 'compare', selected: store.state.cost } : undefined,
    },
    blink: {
      key: 'b',
      help: t('Flip between the two sides'),
      run: () =>
        store.change({
          ...comparing(),
          view: 'split',
          divider: store.state.view === 'split' && store.state.divider === 0 ? 1 : 0,
        }),
    },
    ...Object.fromEntries(toolCommands),
    language: {
      help: t('Choose the language'),
      run: () => showLanguages(frames),
      button: () => ({ text: t('Language'), group: 'more' }),
    },
    fullScreen: {
      key: '0',
      help: t('Full screen, with large text'),
      run: () => toggleFullScreen(store),
      button: () => (document.fullscreenEnabled ? { text: t('Full screen'), group: 'more' } : undefined),
    },
    largeText: {
      help: t('Large text'),
      run: () => store.change({ largeText: !store.state.largeText }),
      button: () => ({ text: t('Large text'), group: 'more', selected: store.state.largeText }),
    },
    resolution: {
      key: 'z',
      help: t('Resolution: auto, full or half'),
      run() {
        resolution.cycle();
        hud.state.say(resolution.text);
      },
      button: () => ({
        text: resolution.text,
        group: 'more',
      }),
    },
    hide: {
      key: 'h',
      help: t('Hide the GUI, or show it'),
      run() {
        hud.state.hidden = !hud.state.hidden;
        hud.state.say(t('Press {key} to show the GUI again', { key: keyboard.nameOf('h') }));
      },
    },
    help: {
      key: '?',
      help: t('List of keys'),
      run: () => (hud.state.menu = hud.state.menu === 'help' ? undefined : 'help'),
      button: () => ({ text: t('Keys'), group: 'more' }),
    },
    nextLevel: { run: stepLevel(false) },
    previousLevel: { run: stepLevel(true) },
  };
}

export const toolButtonsOf = (commands: Record<string, Command>): ToolButton[] =>
  Object.entries(commands).flatMap(([name, { key, help = '', run, button }]) => {
    const shown = button?.();
    return shown ? { name, key: key && keyboard.nameOf(key), help, ...shown, press: run } : [];
  });

/** What is printed on the keys at the positions of these US letters. */
export const keysAt = (positions: string): string =>
  [...positions].map((position) => keyboard.nameAt(position)).join(' ');

export const keyList = (commands: Record<string, Command>, levelCount: number): [string, string][] => [
  [keysAt('wasd'), t('Move (or the arrow keys)')],
  [t('Drag'), t('Look around (or {keys})', { keys: keysAt('ijkl') })],
  ['Shift', t('Run')],
  [t('Space, {key}', { key: keysAt('c') }), t('Jump; up and down in the air')],
  [t('1 to {last}', { last: levelCount }), t('Go to a level')],
  ['Tab', t('Use the GUI with the arrows and Enter')],
  [t('Shift+click'), t('Compare with that value')],
  ...Object.values(commands).flatMap(({ key, help }): [string, string][] =>
    key && help ? [[keyboard.nameOf(key), help]] : [],
  ),
];
