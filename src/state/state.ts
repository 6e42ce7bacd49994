import type { Camera } from '../optics/ray';
import { distance, type Vec2, type Vec3, type Vec4 } from '../optics/vec3';
import { defaultsOf, type Options, type Settings } from './options';

export type { Camera };

export const VIEWS = ['single', 'split', 'difference', 'pair'] as const;

export const BUFFERS = ['colour', 'depth', 'stencil'] as const;
export type Buffer = (typeof BUFFERS)[number];

/** A ray from `position` through `target`, in the world of one side of a comparison. */
export interface ProbedRay extends Camera {
  side?: 'right';
}

/** Everything that decides the picture, and how it is presented. */
export interface State {
  level: string;
  /** The exhibit that the panel shows, and whose subject is framed. */
  exhibit: string;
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
  /** A single view is drawn only as far as the pass with this id, and shows this buffer. Empty, it is drawn whole. */
  pass: string;
  buffer: Buffer;
  /** The option whose technique the stepper goes through. Empty, it is the exhibit's main one. */
  topic: string;
  /** The option whose formulas stand beside the picture, or nothing. */
  formula: string;
  /** A ring around a place: its x, y and z, and its radius. */
  mark: 'off' | Vec4;
  /** A box that fills the picture while the camera is near a viewpoint: two corners, a position and a target. */
  framed: 'off' | number[];
  probe: 'off' | ProbedRay;
  /** The part of the probe's sheet on show: `all`, `history` or a working's id. Or one of `DIAGRAMS`. */
  working: string;
  /** A direction to work a map's lookup out for, in place of the probed pixel's. */
  direction: 'off' | Vec3;
  /** The text of the `watch` that is drawn as a colour, or nothing. */
  painted: string;
  /** Whether a single view shows its cost. A comparison always does. */
  cost: boolean;
  camera: Camera;
  /** Seconds. */
  time: number;
  playing: boolean;
  /** The lesson and the step on show, such as `floor,3` or `floor,3,predict`. Empty, there is no tour. */
  tour: string;
  /** The id of the open exercise, `all` for the list, `class` for a class's answers, or nothing. */
  exercise: string;
  /** The ids of the exercises that the list is cut down to, with commas between. */
  homework: string;
  /** The one field that outlasts a change of level. */
  largeText: boolean;
}

/** What the state needs to know of a level. */
export interface LevelOutline {
  id: string;
  options: Options;
  exhibits: { id: string; camera: Camera; time: number }[];
}

export const NO_SLIDE = { formula: '', mark: 'off', framed: 'off' } as const;
/** The strongest rays with no sheet: alone, or beside the technique's lookups. */
export const DIAGRAMS = ['path', 'trick'];

export const NO_PROBE = { probe: 'off', working: '', direction: 'off', painted: '' } as const;

export function initialState({ id, options, exhibits: [first] }: LevelOutline): State {
  return {
    level: id,
    exhibit: first.id,
    options: defaultsOf(options),
    versus: {},
    view: 'single',
    divider: 0.5,
    compared: '',
    loupe: 'off',
    pass: '',
    buffer: 'colour',
    topic: '',
    ...NO_SLIDE,
    ...NO_PROBE,
    cost: false,
    camera: structuredClone(first.camera),
    time: first.time,
    playing: true,
    tour: '',
    exercise: '',
    homework: '',
    largeText: false,
  };
}

/** The id of the exhibit whose viewpoint is most like a camera. */
export function nearestExhibit({ exhibits }: LevelOutline, { position, target }: Camera): string {
  const distances = exhibits.map(({ camera }) => distance(camera.position, position) + distance(camera.target, target));
  return exhibits[distances.indexOf(Math.min(...distances))].id;
}

export const exhibitOf = <L extends LevelOutline>(
  level: L,
  { exhibit }: Pick<State, 'exhibit'>,
): L['exhibits'][number] => level.exhibits.find(({ id }) => id === exhibit) ?? level.exhibits[0];

export const isQuestion = (tour: State['tour']): boolean => tour.endsWith(',predict');

export const isSolving = ({ exercise }: Pick<State, 'exercise'>): boolean => !['', 'all', 'class'].includes(exercise);
