import type { Intent } from '../player/intent';

const DEAD_ZONE = 0.18;
const TURN_RADIANS_A_SECOND = 2.4;

/** Buttons of the standard layout that act as keys do. */
const COMMANDS = {
  2: 'technique',
  3: 'viewpoint',
  4: 'previousLevel',
  5: 'nextLevel',
  8: 'hide',
  9: 'pause',
  12: 'fly',
  15: 'exhibit',
} as const;

export type PadCommand = (typeof COMMANDS)[keyof typeof COMMANDS];

/** Reads the first standard gamepad: the left stick moves, the right looks, A rises, B sinks and the right trigger runs. */
export class Gamepads {
  private wasPressed: boolean[] = [];

  constructor(private readonly onCommand: (command: PadCommand) => void) {}

  read(seconds: number): Partial<Intent> {
    const pad = this.first();
    if (!pad) return {};
    const axis = (index: number): number => {
      const value = pad.axes[index] ?? 0;
      return (Math.sign(value) * Math.max(Math.abs(value) - DEAD_ZONE, 0)) / (1 - DEAD_ZONE);
    };
    const pressed = pad.buttons.map((button) => button.pressed);
    for (const [button, command] of Object.entries(COMMANDS)) {
      if (pressed[Number(button)] && !this.wasPressed[Number(button)]) this.onCommand(command);
    }
    this.wasPressed = pressed;
    const turn = TURN_RADIANS_A_SECOND * seconds;
    return {
      move: [axis(0), -axis(1)],
      look: [turn * axis(2), -turn * axis(3)],
      rise: Number(pressed[0] ?? false) - Number(pressed[1] ?? false),
      run: pressed[7] || pressed[10],
    };
  }

  /** With another mapping, an axis may be a trigger or a pedal, which rests at one end. */
  private first(): Gamepad | null | undefined {
    try {
      return navigator.getGamepads().find((pad) => pad?.mapping === 'standard');
    } catch {
      return null; // An iframe's policy or an insecure page can forbid gamepads.
    }
  }
}
