import { meshOf } from '../shapes/mesh';
import { panel } from '../shapes/solids';
import fillVertex from './fill.vert.glsl';
import type { Glsl } from './glsl';
import { titled, type Title } from './named';
import type { Defines, Draw, Pass, Uniforms } from './pass';
import type { Target } from './target';

/** A square from −1 to 1 in x and y. */
export const SQUARE = meshOf([panel(2, 2)]);

/** Runs a fragment shader over the whole target, at the far plane. */
export const fillDraw = (fragment: Glsl, uniforms?: Uniforms, defines?: Defines): Draw => ({
  mesh: SQUARE,
  shader: { vertex: fillVertex, fragment, defines },
  uniforms,
});

/** A pass that computes every texel of its target. */
export const fillPass = (title: Title, about: string, target: Target | null, draw: Draw): Pass => ({
  ...titled(title),
  about,
  target,
  draws: [draw],
  depth: 'off',
});
