import type { Settings } from '../state/options';
import type { Camera } from '../state/state';

/** A step of a level's guided tour. Whatever it does not set is at its default. */
export interface TourStep<S = Settings> {
  /** The exhibit whose viewpoint and moment it has. */
  at: string;
  camera?: Camera;
  set?: Partial<S> & { renderer?: 'raster' | 'traced' };
  /** Splits the view. With `pair` it shows the subject twice, and with `difference` the heat map. */
  versus?: TourStep<S>['set'];
  pair?: boolean;
  difference?: boolean;
  /** A prediction to ask for first. */
  ask?: string;
  say: string;
}

export const TRACED = { renderer: 'traced' } as const;
