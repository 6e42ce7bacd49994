import type { Vec3 } from '../optics/vec3';
import type { Optional, Settings } from '../state/options';
import type { Buffer, Camera, State } from '../state/state';

/** A step of a level's guided tour. Whatever it does not set is at its default. */
export interface TourStep<S = Settings> extends Optional {
  /** The exhibit whose viewpoint and moment it has. */
  at: string;
  camera?: Camera;
  /** The box around these points fills the picture, on any screen. */
  framed?: Vec3[];
  /** Draws a ring around a point, with a radius. */
  mark?: [...Vec3, radius: number];
  /** Stops time, at this moment or at the exhibit's. */
  still?: true | number;
  set?: Partial<S> & { renderer?: 'raster' | 'traced' };
  /** Splits the view. With `pair` it shows the subject twice, and with `difference` the heat map. */
  versus?: TourStep<S>['set'];
  pair?: boolean;
  /** The option that names the left side, where the right one is ray traced. */
  compared?: keyof S & string;
  difference?: boolean;
  loupe?: State['loupe'];
  /** Draws the frame only as far as the pass with this id. */
  pass?: string;
  buffer?: Buffer;
  /** Shows the formulas of this option's explanation beside the picture. */
  formula?: keyof S & string;
  /** Shows the rays that follow from this one. */
  probe?: Camera;
  /** Shows this part of the probe's sheet beside them, for the pixel's own direction or for another. */
  working?: string;
  direction?: Vec3;
  cost?: boolean;
  /** A prediction to ask for first, over the picture of the step before. */
  ask?: string;
  say: string;
  /** Starts a lesson. Page Down starts the one that is about what the user has chosen, or else that with the exhibit's id. */
  lesson?: { id: string; title: string; isAbout?(chosen: Partial<S>): boolean };
}

/** The steps of an exhibit's lesson. They are at that exhibit, unless they name another. */
export const lesson = <S>(
  id: string,
  title: string,
  steps: (Omit<TourStep<S>, 'at'> & { at?: string })[],
  isAbout?: (chosen: Partial<S>) => boolean,
): TourStep<S>[] => steps.map((step, i) => ({ at: id, ...step, ...(i === 0 && { lesson: { id, title, isAbout } }) }));

export const TRACED = { renderer: 'traced' } as const;
