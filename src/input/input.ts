import { keyboard } from '../browser/keyboard-layout';
import { pointAt } from '../frame/layout';
import { t } from '../language/t';
import type { Vec2 } from '../optics/vec3';
import { together, type Intent } from '../player/intent';
import { directionAt } from '../render/view';
import { offered, type Settings } from '../state/options';
import type { InputStatus } from '../ui/hud';
import { createCommands, keyList, keysAt, toolButtonsOf, type Commands } from './commands';
import { consoleAt } from './consoles';
import { Gamepads } from './gamepad';
import { grabHandle } from './handles';
import { MovementKeys } from './keyboard';
import { Pointer, type WorldDrag } from './pointer';
import { listenForKeys } from './shortcuts';
import type { InputTargets } from './targets';

/** The keyboard, the pointer and the gamepad. A press becomes a command at once, and movement is read once a tick. */
export class Input {
  readonly commands: Commands;
  readonly pointer: Pointer;
  private readonly keys = new MovementKeys();
  private readonly gamepads = new Gamepads((command) => this.commands[command].run(false));

  constructor(private readonly targets: InputTargets) {
    const { screen, hud, player } = targets;
    this.pointer = new Pointer(screen, hud, {
      grab: (screenUv) => this.grab(screenUv),
      click: (screenUv) => this.click(screenUv),
      cursor: (screenUv) => this.cursorAt(screenUv),
      zooms: () => player.piloting || player.movement.mode === 'orbit',
    });
    this.commands = createCommands(targets, this.pointer);
    listenForKeys(targets, this.keys, this.commands);
  }

  get status(): InputStatus {
    const { device, stick, locked } = this.pointer;
    const { commands } = this;
    const { tools, store, player, hud } = this.targets;
    return {
      get tools() {
        return toolButtonsOf(commands);
      },
      keys: hud.state.menu === 'help' ? keyList(commands, offered(store.levels).length) : [],
      climbs: player.piloting,
      device,
      stick,
      pointerLocked: locked,
      advice: this.advice(),
      stepping: tools.isOpen('passes'),
      touring: tools.isOpen('tour'),
    };
  }

  read(seconds: number): Intent {
    return together([this.keys.read(seconds), this.pointer.read(), this.gamepads.read(seconds)]);
  }

  /** How to go on, for someone who may not know. */
  private advice(): string | undefined {
    const { player, store, tools } = this.targets;
    const isTouch = this.pointer.device === 'touch';
    if (player.piloting && isTouch)
      return t('The stick steers, and the arrows climb and sink. To leave the jet, use Move.');
    if (player.piloting) {
      const [w, a, s, d, c] = [...'wasdc'].map(keysAt);
      const speed = store.state.playing ? t('{w}: faster. {s}: slower.', { w, s }) : t('{w} and {s}: move.', { w, s });
      const g = keyboard.nameOf('g');
      return `${speed} ${t('{a} and {d}: turn. Space: up. {c}: down. {g}: leave the jet.', { a, d, c, g })}`;
    }
    if (this.pointer.locked) return t('Press Esc to free the pointer.');
    if (tools.opened.length || player.hasMoved || store.state.view !== 'single') return undefined;
    return isTouch
      ? t('Walk with the stick. Drag the picture to look.')
      : t('{keys}: walk. Drag: look around.\n{key}: next technique. ?: all keys.', {
          keys: keysAt('wasd'),
          key: keyboard.nameOf('t'),
        });
  }

  private cursorAt(screenUv: Vec2): string {
    const { frames, tools } = this.targets;
    const request = frames.shown?.request;
    if (tools.opened.some((tool) => tool.click)) return 'crosshair';
    return request && consoleAt(request, screenUv) ? 'pointer' : 'grab';
  }

  private grab(screenUv: Vec2): WorldDrag | undefined {
    const { store, frames, tools } = this.targets;
    const request = frames.shown?.request;
    if (!request) return undefined;
    const { state, imports, loaded } = request;
    const { view, uv } = pointAt(request, screenUv);
    const handle = grabHandle(store, request, screenUv);
    if (handle) return { move: (to) => handle(frames.request() ?? request, to) };
    if (tools.opened.some((tool) => tool.click) || consoleAt(request, screenUv)) return undefined;
    const moment = { settings: state.options, time: state.time, imports };
    const drag = loaded.stage.grab?.(view.eye, directionAt(view, uv), moment, state.playing);
    if (!drag) return undefined;
    return {
      move(to) {
        if (store.level !== loaded.level) return;
        const options = drag.move(view.eye, directionAt(view, pointAt(request, to).uv), store.state.time);
        if (options) store.change({ options: options as Settings });
      },
      end: () => drag.end?.(store.state.time),
    };
  }

  private click(screenUv: Vec2): void {
    const { store, frames, tools } = this.targets;
    const tool = tools.opened.find(({ click }) => click);
    const request = frames.shown?.request;
    if (tool || !request) return tool?.click?.(screenUv);
    const options = consoleAt(request, screenUv);
    if (options) return store.change({ options });
    const { view, uv } = pointAt(request, screenUv);
    request.loaded.stage.play?.press(view.eye, directionAt(view, uv), store.state.time);
  }
}
