import { boxProject, latLongUv, sphereUv } from '../../src/optics/mappings';
import { transformDirection } from '../../src/optics/mat4';
import type { Vec3 } from '../../src/optics/vec3';
import { uvOnCross } from '../../src/render/preview/preview';
import type { Lookup } from '../../src/render/trick';
import type { EnvironmentMap } from './maps';

/** What lookup.glsl reads for a direction, for the ray probe to show. A map knows only the view from its centre. */
export function mapLookup({ mapping, target, centre, worldToMap, box }: EnvironmentMap, point: Vec3, R: Vec3): Lookup {
  const direction = box ? boxProject(point, R, box.min, box.max, centre) : R;
  const uv = { cube: uvOnCross, box: uvOnCross, sphere: sphereUv, latlong: latLongUv }[mapping](
    transformDirection(worldToMap, direction),
  );
  return { name: target.name, from: centre, direction, map: { target, uv } };
}
