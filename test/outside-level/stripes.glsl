#include "../../materials/lib/lighting.glsl"

uniform float stripes;

vec3 shadeOwnSurface(vec3 point, vec3 normal, vec3 V, float part, float footprint) {
  vec3 albedo = sin(stripes * point.y) > 0.0 ? vec3(0.0, 0.8, 0.0) : vec3(0.0, 0.2, 0.0);
  return shade(Surface(point, normal, albedo, ambientFrom(normal), 1.0, 0.0, 0.0), V);
}
