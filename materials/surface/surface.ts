import { centreOf } from '../../src/optics/bounds';
import { distance } from '../../src/optics/vec3';
import { fillDraw } from '../../src/render/fill';
import type { Defines, Draw, Pass, Shader, Uniforms } from '../../src/render/pass';
import { scissorsFor } from '../../src/render/sightlines';
import type { Target } from '../../src/render/target';
import type { Trick } from '../../src/render/trick';
import { sees, type View } from '../../src/render/view';
import { boundsOfThing, type Thing, type World } from '../../src/render/world';
import { runsOf } from '../../src/shapes/runs';
import outlineFragment from './outline.frag.glsl';
import outlineVertex from './outline.vert.glsl';
import ownFragment from './own.frag.glsl';
import skyFragment from './sky.frag.glsl';
import surfaceFragment from './surface.frag.glsl';
import surfaceVertex from './surface.vert.glsl';

/** How a thing is drawn: a shader, and its uniforms beyond the thing's own. */
export interface Material {
  shader: Shader;
  uniforms?: Uniforms;
  trick?: Trick;
  /** It lights the paint with the mesh's own gloss, so triangles with none can use its MATTE variant. */
  keepsGloss?: boolean;
}

/** Chooses each thing's material. */
export type Painter = (thing: Thing) => Material;

/** A view of the world, and the target that it is drawn to. */
export interface RenderView {
  target: Target;
  face?: number;
  view: View;
}

export const PLAIN: Material = {
  shader: { vertex: surfaceVertex, fragment: surfaceFragment },
  uniforms: { opacity: 1 },
  keepsGloss: true,
};

/** A thing's own surface if it has one, as the ray tracer would shade it, and otherwise its paint. */
export const ownOrPlain =
  ({ ownSurface }: World): Painter =>
  ({ optics, mesh }) => {
    if (optics?.kind !== 'own' || !ownSurface) return PLAIN;
    return {
      shader: {
        ...PLAIN.shader,
        fragment: ownFragment,
        prelude: ownSurface.glsl,
        defines: { ...ownSurface.defines, PART: mesh.finish[0] },
      },
    };
  };

export const outline = (defines?: Defines): Material => ({
  shader: { vertex: outlineVertex, fragment: outlineFragment, defines },
});

export function lightingUniforms({
  lighting: { lights, ambient, baked = 1, sky, panorama },
  lightmap,
  ownSurface,
}: World): Uniforms {
  return {
    lightPosition: lights.flatMap((light) => light.position),
    lightColour: lights.flatMap((light) => light.colour),
    ambientAbove: ambient.above,
    ambientBelow: ambient.below,
    lightmap,
    bakedStrength: baked,
    skyZenith: sky.zenith,
    skyHorizon: sky.horizon,
    skyGlow: sky.glow,
    sunDirection: sky.sunDirection,
    sunDisc: sky.sunDisc,
    cloudColour: sky.cloudColour,
    cloudCover: sky.cloudCover,
    haze: sky.haze,
    skyPanorama: panorama ?? lightmap,
    skyIsPanorama: Number(panorama !== undefined),
    ...ownSurface?.uniforms,
  };
}

export function drawOf(thing: Thing, { shader, uniforms, trick }: Material, defines?: Defines): Draw {
  const { mesh, placement, paint, bones } = thing;
  return {
    mesh,
    thing: thing.name,
    trick,
    shader: { ...shader, defines: { BONES: bones?.length ?? false, ...defines, ...shader.defines } },
    uniforms: { placement, paint, bones: bones?.flat(), ...uniforms },
  };
}

/** A draw as up to two, each with the variant of its shader that leaves out what its triangles do not need. */
const inRuns = (draw: Draw): Draw[] =>
  runsOf(draw.mesh).map(({ range, matte }) => {
    const defines = { ...draw.shader.defines, MATTE: matte };
    return { ...draw, range, shader: { ...draw.shader, defines } };
  });

/** A pass that draws those of the world's things that are in view, nearest first. */
export function thingsPass(
  name: string,
  about: string,
  renderView: RenderView,
  world: World,
  painter: Painter = () => PLAIN,
): Pass {
  const { view } = renderView;
  const { lights, sky } = world.lighting;
  const defines = { LIGHTS: lights.length, CLIP: view.clip !== undefined, CLEAR_AIR: !sky.haze };
  const draws = world.things
    .flatMap((thing) => {
      const bounds = boundsOfThing(thing);
      return scissorsFor(thing.sightline, view)
        .filter((scissor) => sees({ ...view, window: scissor }, bounds))
        .map((scissor) => ({ thing, scissor, distanceAway: distance(centreOf(bounds), view.eye) }));
    })
    .sort((a, b) => a.distanceAway - b.distanceAway)
    .flatMap(({ thing, scissor }) => {
      const material = painter(thing);
      const draw = { ...drawOf(thing, material, defines), scissor };
      return material.keepsGloss ? inRuns(draw) : draw;
    });
  return { name, about, ...renderView, draws, uniforms: lightingUniforms(world), scissor: view.window };
}

/** Comes after the things, so that the depth test spares it most of its work. */
export function skyPass(renderView: RenderView, world: World, name = 'Draw the sky'): Pass {
  const scissors = scissorsFor(world.skyline, renderView.view);
  return {
    name,
    about: 'Fills the pixels that nothing else covered.',
    ...renderView,
    draws: scissors.map((scissor) => ({ ...fillDraw(skyFragment), scissor })),
    uniforms: lightingUniforms(world),
    depth: 'testOnly',
    twoSided: true,
    scissor: renderView.view.window,
  };
}

/** The world with only some of its things. */
export const only = (world: World, keep: (thing: Thing) => boolean): World => ({
  ...world,
  things: world.things.filter(keep),
});

export const named = ({ things }: Pick<World, 'things'>, name: string): Thing => {
  const thing = things.find((each) => each.name === name);
  if (!thing) throw new Error(`The world has no thing named "${name}".`);
  return thing;
};

/** Makes the first of the passes clear its target. */
export const clearing = ([first, ...rest]: Pass[]): Pass[] => [{ ...first, clear: [0, 0, 0, 0] }, ...rest];

/** Clears the target and draws the whole world and its sky. */
export const worldPasses = (
  name: string,
  about: string,
  renderView: RenderView,
  world: World,
  painter?: Painter,
): Pass[] =>
  clearing([thingsPass(name, about, renderView, world, painter), skyPass(renderView, world, `${name}: sky`)]);

/** @deprecated Use `RenderView`. */
export type Canvas = RenderView;
