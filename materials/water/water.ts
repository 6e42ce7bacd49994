import { t } from '../../src/language/t';
import { centreOf } from '../../src/optics/bounds';
import type { Band } from '../../src/optics/dispersion';
import { normalize, subtract, UP, type Vec3 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import type { Named } from '../../src/render/named';
import type { Pass } from '../../src/render/pass';
import type { ScissorRect } from '../../src/render/scissor';
import { mirroredView, scissorOf, type View } from '../../src/render/view';
import { boundsOfThing, type Glass, type Thing, type World } from '../../src/render/world';
import { above } from '../../src/shapes/cut';
import type { Mesh } from '../../src/shapes/mesh';
import { lookupDefines, lookupUniforms, type EnvironmentMap } from '../environment/maps';
import { fresnelDefines, fresnelUniforms } from '../fresnel/fresnel';
import { bandUniforms } from '../gem/gem';
import { screenOf } from '../screen-space/screen';
import {
  blendedPasses,
  clearing,
  drawOf,
  lightingUniforms,
  only,
  PLAIN,
  skyPass,
  thingsPass,
  worldPasses,
  type Painter,
} from '../surface/surface';
import basinFragment from './basin.frag.glsl';
import { impostorOf } from './impostor';
import { bend, waterLookup, type Picture, type WaterLookups } from './lookup';
import fragment from './water.frag.glsl';
import vertex from './water.vert.glsl';

export interface WaterSettings extends WaterLookups {
  waves: 'geometry' | 'bump' | 'flat';
}

/** Clipping at the mean level would leave things hovering over the troughs. */
const CLIP_BELOW_METRES = 0.06;
/** Waves push a lookup this far beyond the pool's outline. */
const LOOKUP_MARGIN_METRES = 1;

/** No trough is this deep. */
const DEEPEST_TROUGH_METRES = 0.4;
/** From lower down, the near plane may cut a hole in the water. */
const CLEAR_OF_WAVES_METRES = 0.5;

const isBasin = ({ name }: Thing): boolean => name === 'basin';
const rims = new WeakMap<Mesh, Mesh>();

/** The world without the deep part of its basin, which the water covers and no reflection shows. */
function withoutDepths(world: World): World {
  const rimOf = (thing: Thing): Thing => {
    if (!rims.has(thing.mesh)) rims.set(thing.mesh, above(thing.mesh, -DEEPEST_TROUGH_METRES));
    return { ...thing, mesh: rims.get(thing.mesh) as Mesh };
  };
  return { ...world, things: world.things.map((thing) => (isBasin(thing) ? rimOf(thing) : thing)) };
}

export const basinPainter =
  (underWater: boolean): Painter =>
  (thing) =>
    thing.optics?.kind === 'own'
      ? {
          shader: {
            ...PLAIN.shader,
            fragment: basinFragment,
            defines: { EYE_UNDER_WATER: underWater },
          },
        }
      : PLAIN;

/** The world without its sun's disc, for pictures to which the water adds the glint itself. */
export const withoutSunDisc = (world: World): World => ({
  ...world,
  lighting: { ...world.lighting, sky: { ...world.lighting.sky, sunDisc: [0, 0, 0] } },
});

function aroundWater(view: View, water: Thing): ScissorRect | null {
  const [x, , z] = boundsOfThing(water).max.map((edge) => edge + LOOKUP_MARGIN_METRES);
  return scissorOf(view, [
    [-x, 0, -z],
    [-x, 0, z],
    [x, 0, z],
    [x, 0, -z],
  ]);
}

/** The way that rays go down through still water toward a floating thing: bent from the air, or reflected from below. */
function wayTo(thing: Thing, eye: Vec3, ior: number, settings: WaterSettings): Vec3 {
  const [x, , z] = centreOf(boundsOfThing(thing));
  const [across, , ahead] = subtract([x, 0, z], eye);
  const down = normalize([across, -Math.max(Math.abs(eye[1]), 0.1), ahead]);
  return (eye[1] > 0 && bend(settings, down, UP, 1 / ior)) || down;
}

/** `model` is a floating thing that basin-shapes.glsl does not know. */
export function waterPasses(
  frame: Frame,
  world: World,
  water: Thing,
  map: EnvironmentMap,
  bands: Band[],
  settings: WaterSettings,
  model?: Thing,
): Pass[] {
  const underWater = world.eyeInside === water.name;
  const painter = basinPainter(underWater);
  const dry = only(world, (thing) => thing !== water);
  const renderView = { target: frame.output, view: frame.view };
  const visible = frame.view.eye[1] > CLEAR_OF_WAVES_METRES ? withoutDepths(dry) : dry;
  const courtyard = thingsPass(
    { id: 'draw-the-courtyard', name: t('Draw the courtyard') },
    t('Draws everything but the water.'),
    renderView,
    visible,
    painter,
  );
  const blended = blendedPasses(renderView, dry);
  const rest = [courtyard, skyPass(renderView, world), ...blended];
  const scissor = aroundWater(frame.view, water);
  if (!scissor) return clearing(rest);

  const pictures: Pass[] = [];
  const mirrored: View = {
    ...mirroredView(frame.view, [0, 1, 0, 0]),
    clip: [0, 1, 0, CLIP_BELOW_METRES],
    window: scissor,
  };
  const picture = (title: Named, about: string, scale: number, view: View, seen: World): Picture => {
    const target = frame.sizedTarget(title, scale, { depth: 'buffer' });
    pictures.push(...worldPasses(title, about, { target, view }, seen, painter));
    return { target, view };
  };
  const reflection =
    settings.reflection === 'planar' && !underWater
      ? picture(
          { id: 'reflection', name: t('Reflection') },
          t('Draws the courtyard from the eye mirrored in the water.'),
          0.6,
          mirrored,
          withoutSunDisc(withoutDepths(dry)),
        )
      : undefined;
  const refraction =
    settings.refraction === 'screen' && !underWater
      ? picture(
          { id: 'refraction', name: t('Refraction') },
          t('Draws the basin with no water in the way.'),
          1,
          { ...frame.view, window: scissor },
          dry,
        )
      : undefined;
  const screen =
    settings.reflection === 'screen' && !underWater ? screenOf(frame, visible, courtyard, painter) : undefined;
  const { medium } = water.optics as Glass;
  const impostor =
    model && !refraction
      ? impostorOf(frame, world, model, wayTo(model, frame.view.eye, medium.ior, settings))
      : undefined;
  if (impostor) pictures.push(impostor.pass);

  const defines = {
    ...lookupDefines(map),
    ...fresnelDefines(settings),
    [`REFLECTION_${settings.reflection.toUpperCase()}`]: true,
    [`REFRACTION_${settings.refraction.toUpperCase()}`]: true,
    WAVES_GEOMETRY: settings.waves === 'geometry',
    EYE_UNDER_WATER: underWater,
    IMPOSTOR: impostor !== undefined,
    BANDS: bands.length,
    LIGHTS: world.lighting.lights.length,
  };
  const uniforms = {
    ...lookupUniforms(map),
    ...fresnelUniforms(settings),
    ...bandUniforms(medium, bands),
    ...screen?.uniforms,
    ...impostor?.uniforms,
    reflection: reflection?.target,
    refraction: refraction?.target,
    mirroredViewProjection: mirrored.viewProjection,
  };
  const surface: Pass = {
    id: 'draw-the-water',
    name: t('Draw the water'),
    about: t('Mixes a reflected and a refracted colour at each pixel of the surface.'),
    ...renderView,
    draws: [
      drawOf(water, {
        shader: { vertex, fragment, defines },
        uniforms,
        trick: waterLookup(settings, map, reflection, refraction, screen?.lookup),
      }),
    ],
    uniforms: lightingUniforms(world),
    twoSided: true,
  };
  if (screen) return [...map.passes, ...pictures, ...screen.passes, surface, ...blended];
  // The water goes first, so that the depth test spares the basin that it hides.
  return [...map.passes, ...pictures, ...clearing([surface, ...rest])];
}
