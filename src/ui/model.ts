import type { Extra } from '../level/extras';
import type { Exhibit, Level } from '../level/level';
import type { Vec2 } from '../optics/vec3';
import type { State } from '../state/state';
import type { ButtonSpec } from './column';
import type { Labels } from './comparison-labels';
import type { Rect } from './widgets';

export type Device = 'keyboard' | 'touch';

/** Everything that the GUI shows, and what its controls do. The layout is a function of this alone. */
export interface GuiModel {
  width: number;
  height: number;

  levels: Level[];
  level: Level;
  exhibit: Exhibit;
  state: Omit<State, 'camera' | 'time' | 'compared'>;
  extras: Extra[];
  toolbar: ButtonSpec[];
  keys: [keys: string, action: string][];
  unfolded: boolean;
  helpOpen: boolean;
  /** On a small screen, whether the menus or the options are on show. */
  menuOpen: boolean;
  /** A line of advice at the foot of the screen. */
  advice?: string;
  device: Device;
  /** In a slide there is no menu or toolbar, and on a tour no toolbar. */
  embedded: boolean;
  touring: boolean;
  /** How far the touch stick is pushed, right and down. */
  stick: Vec2;
  /** What is being worked out, until the picture is finished. */
  progress?: { text: string; fraction: number };
  labels: Labels;
  meterOn: boolean;
  /** Where the left and the right side's pictures are, and the loupe's frames on them. */
  cells: Rect[];
  loupeFrames: Rect[];
  actions: {
    change(change: Partial<State>): void;
    /** The same, but keeps the view if it compares already, and puts the divider through the exhibit. */
    compare(change: Partial<State>): void;
    goTo(exhibit: Exhibit): void;
    toggle(what: 'unfolded' | 'helpOpen' | 'menuOpen'): void;
    save(target: string, file: string): void;
  };
}

/** A phone, either way up. */
export const isCompact = ({ width, height }: Pick<GuiModel, 'width' | 'height'>): boolean =>
  width < 720 || height < 480;
