// The direction in the world that a texel of a flat map stands for.
#include "../lib/mappings.glsl"

uniform mat4 worldToMap;

vec3 texelDirection(vec2 uv) {
#ifdef MAPPING_SPHERE
  return transpose(mat3(worldToMap)) * sphereDirection(uv);
#else
  return transpose(mat3(worldToMap)) * latLongDirection(uv);
#endif
}
