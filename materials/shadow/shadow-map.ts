import { t } from '../../src/language/t';
import { centreOf } from '../../src/optics/bounds';
import { lookAt, orthographic, perspective, product, type Mat4 } from '../../src/optics/mat4';
import { normalOf, planeThrough } from '../../src/optics/planes';
import { radians } from '../../src/optics/scalar';
import { along, distance, scale, type Vec3 } from '../../src/optics/vec3';
import type { Frame } from '../../src/render/frame';
import { BLACK, type Pass } from '../../src/render/pass';
import { boundsOfThing } from '../../src/render/world';
import { linearDepth, type DepthScale } from '../depth/linear-depth';
import { drawOf, PLAIN, worldPasses } from '../surface/surface';
import fragment from './depth.frag.glsl';
import vertex from './depth.vert.glsl';
import { posesOf, type Field } from './field';
import { shadowLookup } from './lookup';
import mapLookup from './map-lookup.glsl';
import pcss from './pcss.glsl';

export interface ShadowMapSettings {
  filter: 'hard' | 'pcf' | 'pcss';
  /** In metres. */
  bias: number;
  size: number;
}

const SHADOW_MAP = { id: 'shadow-map', name: t('Shadow map') };

/** Up to this, the bias is along the normal and grows with the slope. The rest of it is toward the light. */
const USUAL_BIAS = 0.1;
const USUAL_POLYGON_OFFSET = -16;

/** A box around the ground for a directional light; for a point, a very wide view straight down. */
function lightView({ world, ground, plane }: Field): { worldToLight: Mat4; depths: DepthScale } {
  const [x, y, z, w] = world.lighting.lights[0].position;
  const light: Vec3 = [x, y, z];
  if (w) {
    const down = scale(normalOf(plane), -1);
    return {
      worldToLight: product(perspective(radians(158), 1, 0.5, 200), lookAt(light, along(light, down, 1))),
      depths: { depthPlane: planeThrough(light, down), depthRange: 60 },
    };
  }
  const bounds = boundsOfThing(ground);
  const middle = centreOf(bounds);
  const reach = distance(bounds.min, bounds.max) / 2;
  return {
    worldToLight: product(orthographic(reach, reach, 0, 4 * reach), lookAt(along(middle, light, 2 * reach), middle)),
    depths: { depthPlane: planeThrough(along(middle, light, 1.3 * reach), scale(light, -1)), depthRange: 2.3 * reach },
  };
}

/** Shadows from the depths that the light sees. They fall on anything, the casters included. */
export function shadowMapPasses(
  frame: Frame,
  field: Field,
  { filter, bias, size }: ShadowMapSettings = { filter: 'pcf', bias: USUAL_BIAS, size: 2048 },
): Pass[] {
  const { world, casters, backdrop } = field;
  const [light] = world.lighting.lights;
  const { worldToLight, depths } = lightView(field);
  const normalOffset = Math.min(bias, USUAL_BIAS);
  const inputs = [worldToLight, posesOf(field), normalOffset, filter === 'pcss'];
  const target = frame.targetFor(inputs, SHADOW_MAP, { width: size, format: 'bytes', depth: 'shadow' });
  const caster =
    filter === 'pcss'
      ? linearDepth(depths)
      : { shader: { vertex, fragment }, uniforms: { shades: light.position[3] ? [0, 25] : [-0.05, 0.27] } };
  const fromLight = frame.unlessHeld(target, inputs, () => [
    {
      id: 'draw-depths-from-the-light',
      name: t('Draw depths from the light'),
      about: t('Stores the depth of the nearest surface, as seen from the light.'),
      target,
      view: { ...frame.view, viewProjection: worldToLight },
      clear: BLACK,
      draws: casters.map((thing) => drawOf(thing, caster)),
      polygonOffset: (USUAL_POLYGON_OFFSET * normalOffset) / USUAL_BIAS,
      twoSided: true,
    },
  ]);
  const shadowed = {
    ...PLAIN,
    shader: {
      ...PLAIN.shader,
      prelude: filter === 'pcss' ? pcss : mapLookup,
      defines: { FILTER_HARD: filter === 'hard' },
    },
    uniforms: {
      ...PLAIN.uniforms,
      ...depths,
      shadowMap: target,
      depthPicture: target,
      worldToLight,
      normalOffset,
      lightOffset: bias - normalOffset,
      keyLightRadius: light.radius,
    },
    trick: shadowLookup(target, worldToLight, light),
  };
  const renderView = { target: frame.output, view: frame.view };
  const about = t('Draws everything. A point is lit if the shadow map holds nothing nearer to the light.');
  return [
    ...fromLight,
    ...worldPasses({ id: 'draw-the-world', name: t('Draw the world') }, about, renderView, world, (thing) =>
      backdrop.includes(thing) ? PLAIN : shadowed,
    ),
  ];
}
