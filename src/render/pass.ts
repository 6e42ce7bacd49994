import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Vec4 } from '../optics/vec3';
import type { Mesh } from '../shapes/mesh';
import type { Glsl, ShaderEdits } from './glsl';
import { idOf, type Named } from './named';
import type { ScissorRect } from './scissor';
import type { Target } from './target';
import type { Trick } from './trick';
import type { View } from './view';

export type Uniforms = Record<string, number | ArrayLike<number> | BaseTexture | Target | undefined>;

/** A true define is set, and a false one left out. */
export type Defines = Record<string, number | string | boolean>;

export interface Shader {
  vertex: Glsl;
  fragment: Glsl;
  defines?: Defines;
  /** A file to put before the fragment shader, for functions that it leaves open. */
  prelude?: Glsl;
  /** It was made at run time from another shader and its edits. A uniform that nothing sets stays zero. */
  isDerived?: boolean;
}

export interface Draw {
  mesh: Mesh;
  shader: Shader;
  uniforms?: Uniforms;
  /** The first of the mesh's indices to draw, and how many. All, if left out. */
  range?: [first: number, count: number];
  /** Takes the place of the pass's. */
  scissor?: ScissorRect;
  /** Where the picture lies on the target, if it does not fill it: left, bottom, width and height in pixels. */
  viewport?: Vec4;
  /** It is told whether any fragment passed the tests. */
  query?: WebGLQuery;
  /** For the ray probe: the name of the thing drawn, and what its shader looks up. */
  thing?: string;
  trick?: Trick;
}

/** The first three stay within 0..255. A count wraps around, so that 0 − 1 + 1 is 0 again. */
export type StencilAction = 'replace' | 'increment' | 'decrement' | 'countUp' | 'countDown';

export interface Stencil {
  /** Draws only where the stencil buffer compares so with `value`. */
  test: 'always' | 'equal' | 'notEqual' | 'atLeast';
  value: number;
  /** The bits that are compared. All, if left out. */
  mask?: number;
  /** What happens to the stencil buffer where a fragment is drawn. */
  then?: StencilAction;
  /** What happens to it where a fragment fails the depth test. */
  ifHidden?: StencilAction;
}

/** Some things drawn to one target, in one state. */
export interface Pass extends Named {
  /** Its part in a technique, for a key step to find it by, where its id differs from frame to frame. */
  role?: string;
  /** One sentence on what the pass does. */
  about: string;
  /** Null is the canvas. */
  target: Target | null;
  /** The face of a cube target. */
  face?: number;
  view?: View;
  /** Clears to this colour first, and clears depth and stencil. */
  clear?: Vec4;
  draws: Draw[];
  /** For every draw that does not set them itself. */
  uniforms?: Uniforms;
  /** Its shaders are compiled with these. The renderer sets it, for the side that the pass belongs to. */
  edits?: ShaderEdits;
  /** False leaves the colour buffer alone. */
  colour?: boolean;
  blend?: 'over' | 'add' | 'multiply';
  /** `test` (the default) tests and writes, `testOnly` does not write, `overwrite` does not test. */
  depth?: 'test' | 'testOnly' | 'overwrite' | 'off';
  /** Moves depths toward the eye by this many of the smallest steps, and eighths of a pixel's slope. Negative moves away. */
  polygonOffset?: number;
  stencil?: Stencil;
  twoSided?: boolean;
  /** Draws only inside this part of the target. */
  scissor?: ScissorRect;
  /** Its draws are long, so each goes to the GPU by itself. A watchdog times what is handed over together. */
  isSlow?: boolean;
  /** Called once the pass has really been drawn. A list may be built and then dropped. */
  onDrawn?: () => void;
}

export const BLACK: Vec4 = [0, 0, 0, 0];

export const withEdits = (passes: Pass[], edits: ShaderEdits): Pass[] =>
  Object.keys(edits).length ? passes.map((pass) => ({ ...pass, edits })) : passes;

export const trianglesIn = (pass: Pass): number =>
  pass.draws.reduce((sum, draw) => sum + (draw.range?.[1] ?? draw.mesh.indices.length) / 3, 0);

/** How a link names each pass of a frame. An id that comes again gets a number. */
export const passIds = (passes: Named[]): string[] =>
  passes.map(idOf).map((id, i, ids) => {
    const earlier = ids.slice(0, i).filter((each) => each === id).length;
    return earlier ? `${id}-${earlier + 1}` : id;
  });
