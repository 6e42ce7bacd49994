import { boxProject, distanceProject, latLongUv, sphereUv } from '../../src/optics/mappings';
import { transformDirection } from '../../src/optics/mat4';
import { subtract, type Vec3 } from '../../src/optics/vec3';
import { uvOnCross } from '../../src/render/preview/preview';
import type { Lookup } from '../../src/render/trick';
import type { EnvironmentMap } from './maps';

function directionFor({ centre, box, distances }: EnvironmentMap, point: Vec3, R: Vec3): Vec3 {
  if (box) return boxProject(point, R, box.min, box.max, centre);
  if (!distances) return R;
  return distanceProject(subtract(point, centre), R, distances.toward);
}

/** What lookup.glsl reads for a direction, for the ray probe to show. A map knows only the view from its centre. */
export function mapLookup(map: EnvironmentMap, point: Vec3, R: Vec3): Lookup {
  const { mapping, target, centre, worldToMap } = map;
  const direction = directionFor(map, point, R);
  const uvOf = { cube: uvOnCross, box: uvOnCross, distance: uvOnCross, sphere: sphereUv, latlong: latLongUv }[mapping];
  return {
    name: target.name,
    from: centre,
    direction,
    map: { target, uv: uvOf(transformDirection(worldToMap, direction)) },
  };
}
