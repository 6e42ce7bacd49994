// Which exhibit's lighting a surface gets. The parts are numbered in exhibit.ts.
#include "../../materials/bump/bricks.glsl"
#include "../../materials/bump/stone.glsl"
#include "../../materials/solid/patterns.glsl"

vec3 shadeOwnSurface(vec3 point, vec3 normal, vec3 V, float part, float footprint) {
  if (part == 0.0) return brickColour(point, normal, V, footprint);
  if (part == 1.0) return stoneColour(point, normal, V);
  return solidColour(point, normal, V);
}
