// For the ray tracer, a wall's colour is the mean of a few full paths.
#include "../lib/loops.glsl"
#include "path.glsl"

vec3 shadeOwnSurface(vec3 point, vec3 normal, vec3 V, float part, float footprint) {
  const int PATHS = 12;
  seedRandom();
  vec3 sum = vec3(0.0);
  vec4 escaped;
  for (int i = 0; i < rolled(PATHS); i++) sum += pathLight(point + 2e-3 * normal, -normal, 12, escaped);
  return sum / float(PATHS);
}
