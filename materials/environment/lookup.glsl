// Reading an environment map, whichever way it is laid out.
#include "../lib/mappings.glsl"
#include "impostors.glsl"

#if defined(MAPPING_CUBE) || defined(MAPPING_BOX)
uniform samplerCube environment;
#else
uniform sampler2D environment;
#endif
uniform mat4 worldToMap;
uniform vec3 mapCentre;
uniform vec3 boxMin;
uniform vec3 boxMax;

// Where the map keeps what is seen along R: a direction for a cube, (u, v, 0) for a flat map.
// Only the box and the distances use the point. The others assume that the room is infinitely far away.
vec3 mapCoordinate(vec3 point, vec3 R) {
#if defined(MAPPING_DISTANCE)
  return distanceProject(point - mapCentre, normalize(R));
#elif defined(MAPPING_CUBE)
  return R;
#elif defined(MAPPING_BOX)
  return boxProject(point, R, boxMin, boxMax, mapCentre);
#elif defined(MAPPING_SPHERE)
  return vec3(sphereUv(mat3(worldToMap) * R), 0.0);
#else
  return vec3(latLongUv(mat3(worldToMap) * R), 0.0);
#endif
}

vec3 mapColour(vec3 coordinate, float mipLevel) {
#if defined(MAPPING_CUBE) || defined(MAPPING_BOX)
  return textureLod(environment, coordinate, mipLevel).rgb;
#else
  return textureLod(environment, coordinate.xy, mipLevel).rgb;
#endif
}
