import type { FrameScheduler } from '../frame/scheduler';
import type { Exhibit, Level } from '../level/level';
import type { Vec2, Vec4 } from '../optics/vec3';
import type { Store } from '../state/store';

/** An open tool. */
export interface Tool {
  /** The HTML that it shows beside the canvas. */
  sheet: HTMLElement;
  /** Says whether it used the key. */
  key?(event: KeyboardEvent): boolean;
  /** Takes over clicks on the world. The UV is in 0..1 from the top left. */
  click?(screenUv: Vec2): void;
  /** Called once a frame of the page. */
  update?(now: number): void;
  close?(): void;
}

/** All that a tool can reach. */
export interface ToolHost {
  store: Store<Level>;
  frames: FrameScheduler;
  player: { readonly exhibit: Exhibit; goTo(exhibit: Exhibit): void };
  tools: {
    /** `make` takes the place of the tool's own `open`. */
    open(name: string, make?: () => Tool): Promise<void>;
    close(name: string): void;
  };
  /** The largest part of the screen between the GUI's cards: left, bottom, right and top in 0..1. */
  freeArea(): Vec4;
  /** Leaves the picture as it is until the work has ended. */
  suspendDuring<T>(work: () => Promise<T>): Promise<T>;
}

export interface ToolEntry {
  label: string;
  /** Its line in the list of keys. */
  help: string;
  key?: string;
  /** It stays open beside another tool. */
  alongside?: boolean;
  load(): Promise<{ open(host: ToolHost): Tool | Promise<Tool> }>;
}
