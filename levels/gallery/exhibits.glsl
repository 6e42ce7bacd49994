// Which exhibit's lighting a surface gets. The parts are numbered in exhibits.ts.
#include "../../materials/phong/sculpture.glsl"
#include "../../materials/phong/sources.glsl"
#include "../../materials/phong/terms.glsl"
#include "../../materials/phong/distance.glsl"
#include "../../materials/wax/wax.glsl"

vec3 shadeOwnSurface(vec3 point, vec3 normal, vec3 V, float part, float footprint) {
  if (part == 0.0) return sculptureColour(point, normal, V);
  if (part == 1.0) return stageColour(point, normal, V);
  if (part == 2.0) return rowColour(point, normal, V);
  if (part == 3.0) return waxColour(point, normal, V);
  return termsColour(part == 7.0 ? vec3(1.0) : vec3(equal(vec3(part), vec3(4, 5, 6))), normal, V);
}
