import type { Extra } from '../level/extras';
import type { Exhibit, Level } from '../level/level';
import type { Buffer, State } from '../state/state';
import type { Labels } from './comparison-labels';
import type { Icon } from './icons';
import type { Rect } from './nodes';

export type Device = 'keyboard' | 'touch';

export type ToolGroup = 'compare' | 'inspect' | 'move' | 'more';
export type Menu = 'places' | 'help' | ToolGroup;

/** A command's button: an icon of the top bar, or an item of a group's menu. */
export type ToolButton = {
  name: string;
  text: string;
  help: string;
  /** As it is printed on the user's keyboard. */
  key?: string;
  selected?: boolean;
  press(shifted: boolean): void;
} & ({ icon: Icon } | { group: ToolGroup });

/** Everything that the GUI shows, and what its controls do. Its nodes are a function of this alone. */
export interface GuiModel {
  width: number;
  height: number;
  device: Device;
  /** In a slide there is no top bar. */
  embedded: boolean;
  /** On a tour there is none either, and the caption takes the place of the hints. */
  touring: boolean;
  /** For a saved picture: only what describes the picture is shown. */
  withoutControls?: boolean;
  hidden: boolean;
  /** With the GUI hidden, a short line on what a key or a console has just done. */
  caption: string;
  pointerLocked: boolean;
  /** The player is flying something, and needs a way up and down. */
  climbs: boolean;

  /** Those of the course, and the titles of its own tours. */
  levels: Level[];
  tours: string[];
  level: Level;
  exhibit: Exhibit;
  state: Pick<
    State,
    'options' | 'versus' | 'view' | 'divider' | 'loupe' | 'cost' | 'tour' | 'formula' | 'working' | 'exercise'
  >;
  extras: Extra[];
  tools: ToolButton[];
  keys: [keys: string, action: string][];

  menu: Menu | undefined;
  unfolded: boolean;
  /** The option that was last chosen or changed. */
  inHand: string;
  /** The options that a step of a tour has changed. */
  highlighted: string[];
  /** The keys of the controls under the pointer, and with the keyboard's focus. */
  hovered: string;
  focused: string;
  advice?: string;
  /** The resolution `auto` has just stepped down. */
  isNewlyLowered: boolean;

  /** What is being worked out, until the picture is finished. */
  progress?: { text: string; fraction: number };
  /** The last pass of a frame that is drawn only in part, unless the stepper's sheet names it. */
  pass?: { name: string; buffer: Buffer };
  labels: Labels;
  /** Where the left and the right side's pictures are, and the loupe's frames on them. */
  cells: Rect[];
  loupeFrames: Rect[];
  actions: {
    change(change: Partial<State>): void;
    /** The same, but keeps the view if it compares already, and puts the divider through the subject. */
    compare(change: Partial<State>): void;
    enter(level: Level): void;
    goTo(exhibit: Exhibit): void;
    takeInHand(id: string): void;
    open(menu: Menu | undefined): void;
    toggleFolded(): void;
    save(target: string, file: string): void;
  };
}
