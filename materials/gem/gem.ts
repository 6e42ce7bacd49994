import type { Band } from '../../src/optics/dispersion';
import type { Plane } from '../../src/optics/planes';
import { joined } from '../../src/optics/scalar';
import type { Glass, Thing } from '../../src/render/world';
import { lookupDefines, lookupUniforms, type EnvironmentMap } from '../environment/maps';
import { fresnelDefines, fresnelUniforms, type FresnelSettings } from '../fresnel/fresnel';
import type { Material } from '../surface/surface';
import { bandUniforms } from './bands';
import fragment from './gem.frag.glsl';
import vertex from './gem.vert.glsl';
import { gemLookup, type GemRefraction } from './lookup';

/** A convex solid about its own origin: the planes of its facets, or a sphere. */
export type Hull = { facets: Plane[] } | { radius: number };

export interface GemSettings extends FresnelSettings {
  refraction: GemRefraction;
  lookup: 'fragment' | 'vertex';
  bounces: number;
}

export { bandUniforms };

/** Imitates a glass thing with an environment map, at the given wavelengths. */
export function gem(thing: Thing, hull: Hull, map: EnvironmentMap, bands: Band[], settings: GemSettings): Material {
  const { medium, transmittance } = thing.optics as Glass;
  const { refraction, lookup, bounces } = settings;
  const defines = {
    ...lookupDefines(map),
    ...fresnelDefines(settings),
    [`REFRACTION_${refraction.toUpperCase()}`]: true,
    PER_VERTEX: lookup === 'vertex',
    CLEAR: transmittance === 1,
    BANDS: bands.length,
    FACETS: 'facets' in hull && hull.facets.length,
  };
  return {
    shader: { vertex, fragment, defines },
    trick: gemLookup(map, settings, transmittance),
    uniforms: {
      ...lookupUniforms(map),
      ...fresnelUniforms(settings),
      ...bandUniforms(medium, bands),
      ...('facets' in hull ? { facets: joined(hull.facets) } : hull),
      transmittance,
      bounces,
    },
  };
}
