import type { Mat4 } from '../optics/mat4';
import type { Vec3 } from '../optics/vec3';
import type { Terrain } from '../player/colliders';
import type { Intent } from '../player/intent';
import type { Frame } from '../render/frame';
import type { Pass } from '../render/pass';
import type { Targets } from '../render/target';
import type { World } from '../render/world';
import type { Settings } from '../state/options';
import type { Camera } from '../state/state';
import type { Extra } from './extras';
import type { Imports } from './imports';

export interface Moment<S = Settings, P = unknown> {
  settings: S;
  time: number;
  imports?: Imports;
  /** The `current` value of the stage's play. */
  play?: P;
  /** Set while errors are measured: leave out what only illustrates a technique, such as a board with its map. */
  withoutAids?: boolean;
}

/** Something in the world that the pointer can drag. Three range options hold its position. */
export interface Handle {
  options: [x: string, y: string, z: string];
  radius: number;
}

/** A drag of something in the world. It changes nothing until it moves. */
export interface Drag<S = Settings> {
  /** The pointer is now along this ray. It may answer with a change of options. */
  move(origin: Vec3, direction: Vec3, time: number): Partial<S> | void;
  end?(time: number): void;
}

/** Something that the player can steer. Options hold its position, so that a link does too. */
export interface Vehicle<S> {
  /** The change of options that hands it to the player where it is now, and the one that takes it back. */
  board(moment: Moment<S>): Partial<S>;
  release: Partial<S>;
  /** While time is paused, it should go only as far as it is pushed. */
  steer(settings: S, intent: Intent, seconds: number, isPlaying?: boolean): Partial<S>;
  /** Where the camera should be while it moves. By default the camera keeps its offset. */
  chase?(moment: Moment<S>): Camera;
  position(moment: Moment<S>): Vec3;
}

/** Passing effects of play, such as ripples. They are in no link, and setting the time forgets them. */
export interface Play<P> {
  /** For a sentence on what a link cannot hold. */
  label: string;
  /** All that a picture needs of them, or nothing while there are none. It is replaced, and never changed in place. */
  current(): P | undefined;
  /** Called once a frame of the page, and never while a picture is drawn. */
  advance(time: number): void;
  /** A click along a ray. */
  press(origin: Vec3, direction: Vec3, time: number): void;
  /** The player's eye has moved here on foot. */
  step(eye: Vec3, time: number): void;
  forget(): void;
}

/** A level, loaded. */
export interface Stage<S = Settings, P = unknown> {
  terrain: Terrain;
  /** Moves the terrain and the signs, in a level whose ground moves. */
  ground?(settings: S): Mat4;
  /** Fetches what only some settings need. Returns nothing once that is at hand. */
  fetchFor?(settings: S): Promise<void> | undefined;
  world(moment: Moment<S, P>, frame: Frame): World;
  /** Adds what is made from the whole world, with its signs and doors, such as a map of it that both renderers show. */
  complete?(world: World, moment: Moment<S>, frame: Frame): World;
  /** The rasteriser's passes, which end in `frame.output`. */
  passes(world: World, moment: Moment<S>, frame: Frame): Pass[];
  /** Those of the rasteriser's passes that illustrate a technique, to be drawn over a ray-traced picture too. */
  diagrams?(world: World, moment: Moment<S>, frame: Frame): Pass[];
  extras?(settings: S, targets: Targets, imports: Imports): Extra[];
  /** For each option whose value is not what is drawn, the name of what is: most often a user's file. */
  fileNames?(settings: S, imports: Imports): Record<string, string | undefined>;
  handles?: Handle[];
  /** What a drag that starts along a ray would move, if anything. Otherwise it looks around. */
  grab?(origin: Vec3, direction: Vec3, moment: Moment<S>, isPlaying: boolean): Drag<S> | undefined;
  vehicle?: Vehicle<S>;
  play?: Play<P>;
}
