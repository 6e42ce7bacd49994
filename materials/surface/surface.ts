import { t } from '../../src/language/t';
import { centreOf } from '../../src/optics/bounds';
import type { Mat4 } from '../../src/optics/mat4';
import { joined } from '../../src/optics/scalar';
import { distance } from '../../src/optics/vec3';
import { fillDraw } from '../../src/render/fill';
import { remembered } from '../../src/render/memo';
import { partOf, titled, type Title } from '../../src/render/named';
import type { Defines, Draw, Pass, Shader, Uniforms } from '../../src/render/pass';
import type { ScissorRect } from '../../src/render/scissor';
import { scissorsFor } from '../../src/render/sightlines';
import type { Target } from '../../src/render/target';
import type { Trick } from '../../src/render/trick';
import { sees, type View } from '../../src/render/view';
import { boundsOfThing, type Thing, type World } from '../../src/render/world';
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

/** One program for a thing and its mirror image. It gives up the early depth test, so it suits what is seldom hidden. */
export const alwaysClipping = ({ shader, ...material }: Material): Material => ({
  ...material,
  shader: { ...shader, defines: { ...shader.defines, CLIP: true } },
});

export const outline = (defines?: Defines): Material => ({
  shader: { vertex: outlineVertex, fragment: outlineFragment, defines },
});

export function lightingUniforms({
  lighting: { lights, ambient, baked = 1, sky, panorama },
  lightmap,
  ownSurface,
}: World): Uniforms {
  return {
    lightPosition: joined(lights.map((light) => light.position)),
    lightColour: joined(lights.map((light) => light.colour)),
    ambientAbove: ambient.above,
    ambientBelow: ambient.below,
    lightmap,
    bakedStrength: baked,
    skyZenith: sky.zenith,
    skyHorizon: sky.horizon,
    skyGlow: sky.glow,
    sunDirection: sky.sunDirection,
    sunDisc: sky.sunDisc,
    sunCosine: Math.cos(sky.sunRadius ?? 0.04),
    cloudColour: sky.cloudColour,
    cloudCover: sky.cloudCover,
    haze: sky.haze,
    skyPanorama: panorama ?? lightmap,
    skyIsPanorama: Number(panorama !== undefined),
    ...ownSurface?.uniforms,
  };
}

const flatBones = new WeakMap<Mat4[], number[]>();

const uniformsOf = ({ placement, paint, bones }: Thing, { uniforms }: Material): Uniforms => ({
  placement,
  paint,
  bones: bones && remembered(flatBones, bones, () => joined(bones)),
  ...uniforms,
});

const withDefines = (shader: Shader, { bones, mesh }: Thing, defines?: Defines): Shader => ({
  ...shader,
  defines: {
    BONES: bones?.length ?? false,
    ALPHA: mesh.hasAlpha ?? false,
    ...defines,
    ...shader.defines,
  },
});

export function drawOf(thing: Thing, material: Material, defines?: Defines): Draw {
  const { shader, trick } = material;
  return {
    mesh: thing.mesh,
    thing: thing.name,
    trick,
    shader: withDefines(shader, thing, defines),
    uniforms: uniformsOf(thing, material),
  };
}

const variants = new WeakMap<Shader, Map<string, Shader>>();

/** `key` stands for the defines. A plain thing then has the very same shader in every view and every frame. */
function variantOf(shader: Shader, thing: Thing, defines: Defines, key: string): Shader {
  const known = remembered(variants, shader, () => new Map<string, Shader>());
  const whole = `${key} ${thing.bones?.length} ${thing.mesh.hasAlpha}`;
  return remembered(known, whole, () => withDefines(shader, thing, defines));
}

/** A pass that draws those of the world's things that are in view, nearest first. */
export function thingsPass(
  title: Title,
  about: string,
  renderView: RenderView,
  world: World,
  painter: Painter = () => PLAIN,
): Pass {
  const { view } = renderView;
  const { lights, sky } = world.lighting;
  const defines = { LIGHTS: lights.length, CLIP: view.clip !== undefined, CLEAR_AIR: !sky.haze };
  const key = Object.values(defines).join();
  const seen: { thing: Thing; scissor: ScissorRect; distanceAway: number }[] = [];
  for (const thing of world.things) {
    const bounds = boundsOfThing(thing);
    for (const scissor of scissorsFor(thing.sightline, view))
      if (sees(view, bounds, scissor))
        seen.push({ thing, scissor, distanceAway: distance(centreOf(bounds), view.eye) });
  }
  const draws = seen
    .sort((a, b) => a.distanceAway - b.distanceAway)
    .map(({ thing, scissor }): Draw => {
      const material = painter(thing);
      const shader = variantOf(material.shader, thing, defines, key);
      return {
        mesh: thing.mesh,
        thing: thing.name,
        trick: material.trick,
        shader,
        uniforms: uniformsOf(thing, material),
        scissor,
      };
    });
  return { ...titled(title), about, ...renderView, draws, uniforms: lightingUniforms(world), scissor: view.window };
}

/** Comes after the things, so that the depth test spares it most of its work. */
export function skyPass(
  renderView: RenderView,
  world: World,
  title: Title = { id: 'draw-the-sky', name: t('Draw the sky') },
): Pass {
  const scissors = scissorsFor(world.skyline, renderView.view);
  return {
    ...titled(title),
    about: t('Fills the pixels that nothing else covered.'),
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

const hasAlpha = ({ mesh }: Thing): boolean => mesh.hasAlpha === true;

/** What is partly transparent comes last, over all that is behind it. There is no pass for a world with none. */
export function blendedPasses(
  renderView: RenderView,
  world: World,
  painter: Painter = () => PLAIN,
  title: Title = { id: 'blend-what-is-transparent', name: t('Blend what is transparent') },
): Pass[] {
  if (!world.things.some(hasAlpha)) return [];
  const about = t('Blends the partly transparent surfaces over the picture, without writing their depth.');
  const pass = thingsPass(title, about, renderView, only(world, hasAlpha), (thing) => {
    const { shader, ...material } = painter(thing);
    return { ...material, shader: { ...shader, defines: { ...shader.defines, BLENDED: true } } };
  });
  return [{ ...pass, blend: 'over', depth: 'testOnly' }];
}

export const named = ({ things }: Pick<World, 'things'>, name: string): Thing => {
  const thing = things.find((each) => each.name === name);
  if (!thing) throw new Error(`The world has no thing named "${name}".`);
  return thing;
};

/** Makes the first of the passes clear its target. */
export const clearing = ([first, ...rest]: Pass[]): Pass[] => [{ ...first, clear: [0, 0, 0, 0] }, ...rest];

/** Clears the target and draws the whole world and its sky. */
export const worldPasses = (
  title: Title,
  about: string,
  renderView: RenderView,
  world: World,
  painter?: Painter,
): Pass[] =>
  clearing([
    thingsPass(title, about, renderView, world, painter),
    skyPass(renderView, world, partOf(title, { id: 'sky', name: t('sky') })),
    ...blendedPasses(
      renderView,
      world,
      painter,
      partOf(title, { id: 'what-is-transparent', name: t('what is transparent') }),
    ),
  ]);
