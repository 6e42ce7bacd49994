import type { Vec2, Vec3 } from '../optics/vec3';
import { defaultsOf, type Options, type Settings } from './options';

export interface Camera {
  position: Vec3;
  target: Vec3;
}

export const VIEWS = ['single', 'split', 'difference', 'pair'] as const;

/** Everything that decides the picture. */
export interface State {
  level: string;
  options: Settings;
  /** What the right-hand side does differently. */
  versus: Settings;
  view: (typeof VIEWS)[number];
  /** Where the sides of a split view meet, from 0 at the left edge to 1 at the right. */
  divider: number;
  /** The option that a comparison with the truth is about. Empty, it is the exhibit's main one. */
  compared: string;
  /** The spot that a comparison magnifies, in 0..1 from the top left. `auto` is where the sides differ most. */
  loupe: 'off' | 'auto' | Vec2;
  camera: Camera;
  /** Seconds. */
  time: number;
  playing: boolean;
}

/** What the state needs to know of a level. */
export interface LevelOutline {
  id: string;
  options: Options;
  exhibits: { camera: Camera; time: number }[];
}

export function initialState({ id, options, exhibits: [first] }: LevelOutline): State {
  return {
    level: id,
    options: defaultsOf(options),
    versus: {},
    view: 'single',
    divider: 0.5,
    compared: '',
    loupe: 'off',
    camera: structuredClone(first.camera),
    time: first.time,
    playing: true,
  };
}

export const rightHandSettings = (state: State): Settings => ({ ...state.options, ...state.versus });
