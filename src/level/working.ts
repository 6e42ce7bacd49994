// The working of a technique: its formula, and then the same with the numbers of one pixel.
import { tIn } from '../language/t';
import type { Mat4 } from '../optics/mat4';
import type { Vec2, Vec3 } from '../optics/vec3';
import type { Defines, Pass } from '../render/pass';
import type { Target } from '../render/target';
import type { Settings } from '../state/options';

/** In sRGB, for a vector in the sheet and its arrow in the level alike. Anything brighter would glow there. */
export const INKS = {
  incoming: 0xe8e8e8,
  normal: 0xb090e8,
  reflected: 0xe8b030,
  refracted: 0x30c8e8,
  light: 0x70e860,
  lookup: 0xe848c8,
};

/** Where a shader has a value of the type T. The shader itself is not marked. */
export interface Source<T = unknown> {
  /**
   * A variable or a parameter such as `main.R` or `shade.surface.normal`, or a result such as `shade()`. It is read
   * whenever it changes. `main.sum@angle` is `sum` whenever `angle` changes.
   */
  site: string;
  /** Of the values that it takes in turn: the last, the first, or a list of the first few. */
  turns: 'last' | 'first' | number;
  /** It is in the vertex shader, and is read at each corner of the pixel's triangle. */
  atCorners?: boolean;
  isOptional?: boolean;
  isColour?: boolean;
  /** The space that a vector is shown in, and its colour. With a colour, it gets an arrow in the level. */
  space?: string;
  ink?: number;
  /** The way to the world, if the shader has the vector in another space. */
  toWorld?: (uniforms: Fragment['uniforms']) => Mat4;
  /** Never set. It only carries the type. */
  value?: T;
}

export const WORLD_SPACE = tIn('space', 'world');

export const value = <T = number>(site: string): Source<T> => ({ site, turns: 'last' });
export const colour = (site: string): Source<Vec3> => ({ ...value(site), isColour: true });
export const vector = (site: string, ink?: number, own?: Pick<Source, 'space' | 'toWorld'>): Source<Vec3> => ({
  ...value(site),
  ink,
  space: WORLD_SPACE,
  ...own,
});

export const first = <T>(source: Source<T>): Source<T> => ({ ...source, turns: 'first' });
export const maybe = <T>(source: Source<T>): Source<T | undefined> => ({ ...source, isOptional: true });
export const each = <T>(source: Source<T>, turns: number): Source<T[]> => ({ ...source, turns, value: undefined });
export const atCorners = <T>(source: Source<T>): Source<T[]> => ({ ...source, atCorners: true, value: undefined });

/** How much each corner counts at the pixel, with the correction for perspective. */
export const WEIGHTS = atCorners(value('weight'));

export type Outcome = 'drawn' | 'stencil' | 'depth' | 'culled' | 'clipped';

/** What the buffers hold at one pixel. The depth is the buffer's own, from 0 to 1. */
export interface Buffers {
  colour: Vec3;
  depth: number;
  stencil: number;
}

/** A pass whose fragments fell on the pixel. */
export interface Event {
  /** As a link names it. */
  id: string;
  pass: Pass;
  outcome: Outcome;
  /** Which of the pass's draws it is about, and the depth of that one's nearest fragment. */
  draw: number;
  depth: number;
  before: Buffers;
  after: Buffers;
}

/** A fragment that has a part in the pixel's colour. */
export interface Fragment extends Pick<Event, 'pass' | 'before' | 'after'> {
  /** The name of the thing that it lies on. */
  thing?: string;
  /** What its draw was given. A working knows their types. */
  uniforms: Record<string, never>;
  defines: Defines;
  /** What its shader put out. */
  colour: Vec3;
  alpha: number;
  history: Event[];
  settings: Settings;
  time: number;
}

/** TeX, or a sentence. What is neither is left out. */
export type Line = string | { text: string } | false | undefined;

export interface Working<V = Record<string, unknown>> {
  id: string;
  title: string;
  /** The end of the path of a file that the shader must be made of. */
  file?: string;
  /** By their symbols. It is shown if the shader met all of these at the pixel. */
  values: { [Symbol in keyof V]: Source<V[Symbol]> };
  applies?(fragment: Omit<Fragment, 'colour' | 'alpha'>): boolean;
  /** Where it is beside the point, the sheet shows only its title at first. */
  isFolded?(fragment: Fragment): boolean;
  /** The ids of the workings that it takes the place of. */
  instead?: string[];
  lines(values: V, fragment: Fragment): Line[];
  /** Places in the level that the lines refer to by number, from 1. */
  numbered?(values: V): Vec3[];
  /** The texel that was read, on its map's preview. */
  texel?(values: V, fragment: Fragment): { target: Target; uv: Vec2 };
  /** Where a direction that the user types goes into the shader, and whether it must have length 1 there. */
  typed?: { site: string; isUnit: boolean };
}

/** `applies` for the shaders that have one of these defines. */
export const defined =
  (...names: string[]) =>
  ({ defines }: Pick<Fragment, 'defines'>): boolean =>
    names.some((name) => defines[name]);

export const working = <V>(declared: Working<V>): Working => declared as Working;
