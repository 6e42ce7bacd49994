import type { FrameScheduler } from '../frame/scheduler';
import type { Course } from '../level/course';
import type { Level } from '../level/level';
import type { Meter } from '../measure/meter';
import type { PlayerController } from '../navigation/player-controller';
import type { Vec2 } from '../optics/vec3';
import type { Size } from '../render/frame';
import type { State } from '../state/state';
import type { Store } from '../state/store';
import type { Icon } from '../ui/icons';
import type { ToolGroup } from '../ui/model';

/** An open tool. */
export interface Tool {
  /** The HTML that it shows beside the canvas. */
  sheet: HTMLElement;
  /** Says whether it used the key. */
  key?(event: KeyboardEvent): boolean;
  /** A clicker asks for the next step, the one before, or with 0 the same again. */
  advance?(by: number): void;
  /** What it is likely to show next, which is then made ready. */
  readonly upcoming?: State;
  /** Takes over clicks on the world. The UV is in 0..1 from the top left. */
  click?(screenUv: Vec2): void;
  /** Called once a frame of the page. */
  update?(now: number): void;
  close?(): void;
}

/** What a tool is given. Whatever it says about the picture, it takes from `frames.shown`. */
export interface ToolHost {
  store: Store<Level>;
  /** The one that is on. The store's levels say what it leaves out. */
  course?: Course;
  frames: FrameScheduler;
  meter: Meter;
  player: Pick<PlayerController, 'enter' | 'goTo' | 'takeBack'>;
  tools: {
    open(name: string): Promise<void>;
    close(name: string): void;
    isOpen(name: string): boolean;
  };
  gui: {
    /** The id of the option that was last chosen or changed, or nothing. */
    inHand(): string;
    /** Keeps these options on show and marked. */
    highlight(ids: string[]): void;
    /** The screen's tags, divider and legend without its controls, at any size of the screen's shape. */
    tagsAt(size: Size): HTMLCanvasElement;
  };
  /** Leaves the picture as it is until the work has ended. */
  suspendDuring<T>(work: () => Promise<T>): Promise<T>;
  /** Lets no time pass until the work has ended, so that the screen draws only what the user changes. */
  holdClockDuring<T>(work: () => Promise<T>): Promise<T>;
}

export interface ToolEntry {
  label: string;
  /** Its line in the list of keys. */
  help: string;
  key?: string;
  /** An icon of the top bar, or an item of one of its groups. */
  button: { icon: Icon } | { group: ToolGroup };
  /** It opens by itself when this becomes true, as with a link to what it shows. */
  isWanted?(state: State): boolean;
  /** It shows formulas, and so stays closed during an exercise. */
  givesAnswers?: boolean;
  /** Of the tools with the same slot, one is open at a time. They are `shown` in the picture, or work `beside` it. */
  slot: 'beside' | 'shown' | 'tour' | 'formula';
  load(): Promise<{ open(host: ToolHost): Tool | Promise<Tool> }>;
}
