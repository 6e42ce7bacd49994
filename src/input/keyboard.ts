import type { Intent } from '../player/intent';

const TURN_RADIANS_A_SECOND = 1.7;
const TAP_SECONDS = 0.1;

/** By physical key, so that they keep their places on AZERTY and Dvorak. */
const KEYS = {
  forward: ['KeyW', 'ArrowUp'],
  back: ['KeyS', 'ArrowDown'],
  left: ['KeyA', 'ArrowLeft'],
  right: ['KeyD', 'ArrowRight'],
  up: ['Space'],
  down: ['KeyC'],
  lookUp: ['KeyI'],
  lookDown: ['KeyK'],
  lookLeft: ['KeyJ'],
  lookRight: ['KeyL'],
  run: ['ShiftLeft', 'ShiftRight'],
};

const CODES = Object.values(KEYS).flat();

/** The movement keys that are held. */
export class MovementKeys {
  private readonly held = new Set<string>();
  /** Includes taps that began and ended between two readings. */
  private readonly seen = new Set<string>();

  /** Says whether the key is one of ours. */
  press(code: string): boolean {
    if (!CODES.includes(code)) return false;
    this.held.add(code);
    this.seen.add(code);
    return true;
  }

  release(code: string): void {
    this.held.delete(code);
  }

  releaseAll(): void {
    this.held.clear();
    this.seen.clear();
  }

  read(seconds: number): Partial<Intent> {
    const any = (codes: string[], keys: Set<string>): boolean => codes.some((code) => keys.has(code));
    // However slow the frames are, a tap is a small step.
    const tap = Math.min(1, TAP_SECONDS / seconds);
    const on = (codes: string[]): number => (any(codes, this.held) ? 1 : any(codes, this.seen) ? tap : 0);
    const turn = TURN_RADIANS_A_SECOND * seconds;
    const intent: Partial<Intent> = {
      move: [on(KEYS.right) - on(KEYS.left), on(KEYS.forward) - on(KEYS.back)],
      rise: on(KEYS.up) - on(KEYS.down),
      look: [turn * (on(KEYS.lookRight) - on(KEYS.lookLeft)), turn * (on(KEYS.lookUp) - on(KEYS.lookDown))],
      run: on(KEYS.run) > 0,
    };
    this.seen.clear();
    return intent;
  }
}
