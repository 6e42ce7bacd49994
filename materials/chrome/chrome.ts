import { reflect } from '../../src/optics/refraction';
import type { Mirror, Thing } from '../../src/render/world';
import { mapLookup } from '../environment/lookup';
import { lookupDefines, lookupUniforms, type EnvironmentMap } from '../environment/maps';
import type { Material } from '../surface/surface';
import fragment from './chrome.frag.glsl';
import vertex from './chrome.vert.glsl';

/** The angle that the height of each kind of map spans at its middle. */
const RADIANS_ACROSS = { cube: 2, box: 2, distance: 2, sphere: 4, latlong: Math.PI };

/** Imitates a mirroring thing with an environment map. */
export function chrome(thing: Thing, map: EnvironmentMap, lookup: 'fragment' | 'vertex' = 'fragment'): Material {
  const { reflectivity, glossMap = false } = thing.optics as Mirror;
  return {
    shader: {
      vertex,
      fragment,
      defines: { ...lookupDefines(map), PER_VERTEX: lookup === 'vertex', GLOSS_MAP: glossMap },
    },
    uniforms: {
      ...lookupUniforms(map),
      reflectivity,
      texelsPerRadian: map.target.height / RADIANS_ACROSS[map.mapping],
    },
    trick: ({ direction, hit }) => [mapLookup(map, hit.point, reflect(direction, hit.normal))],
  };
}
