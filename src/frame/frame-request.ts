import type { Imports } from '../level/imports';
import type { Moment } from '../level/stage';
import type { Vec4 } from '../optics/vec3';
import type { Economy } from '../render/economy';
import { scaled, type Size } from '../render/frame';
import { NO_EDITS, type ShaderEdits } from '../render/glsl';
import { remembered } from '../render/memo';
import type { Notes } from '../render/notes/notes';
import type { Pass } from '../render/pass';
import type { View } from '../render/view';
import { settingsOf, type Side } from '../state/comparison';
import type { Settings } from '../state/options';
import type { State } from '../state/state';
import { layoutOf, type Layout } from './layout';
import type { LoadedLevel } from './loaded-level';

/** The inputs that are too large to spell out. None is ever changed in place, so its identity stands for it. */
interface Sources {
  readonly loaded: LoadedLevel;
  readonly imports: Imports;
  readonly edits: ShaderEdits;
  /** Set while `edits` are an exercise's answer: whose it is, and what it does to the passes. */
  readonly answer?: { name: string; arrange?(passes: Pass[]): Pass[] };
  /** The level's passing effects, such as ripples. */
  readonly play?: unknown;
}

/** What the screen's moving picture gives up on a slow machine. */
export interface Reduction {
  /** Of each side of the picture. */
  scale: number;
  economy?: Economy;
}

/** Everything that decides a picture. Whatever is said of a picture, or saved of it, comes from here. */
export interface FrameRequest extends Sources {
  readonly state: State;
  readonly size: Size;
  /** The part of the screen that the GUI leaves free, and the subject is framed in: left, bottom, right and top in 0..1. */
  readonly area?: Vec4;
  /** It follows from those three. */
  readonly layout: Layout;
  readonly reduction?: Reduction;
  /** What the GUI marks in the world. */
  readonly marks?: Notes;
  /** The vectors of the probed pixel's working. */
  readonly arrows?: Notes;
}

/** Everything that decides one side's picture. */
export interface SideRequest extends Sources, Omit<Moment, keyof Sources> {
  readonly size: Size;
  readonly view: View;
  readonly economy?: Economy;
  /** The watched value that is drawn in place of the colour. */
  readonly painted?: string;
}

/** Makes a request, or one like another: `requestOf({ ...request, size })`. */
export const requestOf = (inputs: Omit<FrameRequest, 'layout'>): FrameRequest => ({
  ...inputs,
  layout: layoutOf(inputs.loaded.level, inputs.state, inputs.size, inputs.area),
});

/** The request's view and moment, as one side with any settings. */
export function sideWith(
  { loaded, imports, edits, answer, play, state, layout, reduction }: FrameRequest,
  settings: Settings,
): SideRequest {
  return {
    ...{ loaded, imports, play, settings },
    ...(settings.shaders === 'original' ? { edits: NO_EDITS } : { edits, answer }),
    time: state.time,
    size: scaled(layout.size, reduction?.scale ?? 1),
    view: layout.view,
    economy: reduction?.economy,
    painted: state.painted || undefined,
  };
}

export const sideOf = (request: FrameRequest, side: Side): SideRequest =>
  sideWith(request, settingsOf(request.state, side));

const serials = new WeakMap<object, number>();
let lastSerial = 0;

export const serialsOf = (...sources: unknown[]): string =>
  sources.map((source) => (source ? remembered(serials, source, () => ++lastSerial) : 0)).join();

/** Two requests with the same key give the same picture. */
export const keyOf = ({ loaded, imports, edits, play, ...plain }: FrameRequest | SideRequest): string =>
  serialsOf(loaded, imports, edits, play) + JSON.stringify(plain);

/** A request that stays the same while time runs and the quality varies. Its key tells when a figure is out of date. */
export function steady(request: FrameRequest): FrameRequest {
  const { state, play } = request;
  const stopped = state.playing ? { state: { ...state, time: 0 }, play: undefined } : { state, play };
  return requestOf({ ...request, ...stopped, reduction: undefined, marks: undefined, arrows: undefined });
}

export const steadyKeyOf = (request: FrameRequest, side: Side): string => keyOf(sideOf(steady(request), side));
