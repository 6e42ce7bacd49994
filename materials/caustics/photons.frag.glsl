// Caustics by light tracing, after Szirmay-Kalos and others (2005): a ray from the lamp goes through the gem's facets,
// and a map of distances says where it lands. The result is that point, and the ray's power.
#include "../environment/impostors.glsl"
#include "../gem/paths.glsl"
#include "../lib/fresnel.glsl"
#include "../lib/loops.glsl"
#include "beam.glsl"

uniform mat4 placement;
uniform vec3 mapCentre;
uniform float transmittance;
out vec4 colour;

// Moves a point along a ray to where it enters the gem. Returns the normal there, or 0 if the ray misses.
vec3 enterGem(inout vec3 point, vec3 ray) {
#ifdef FACETS
  // The way into a convex solid is through the last of the planes that face the ray, if no other comes first.
  vec4 entry = vec4(0.0);
  float leavesAt = 1e6;
  for (int i = 0; i < rolled(FACETS); i++) {
    float approach = dot(facets[i].xyz, ray);
    float t = -dot(facets[i], vec4(point, 1.0)) / approach;
    if (approach > 0.0) leavesAt = min(leavesAt, t);
    else if (t > entry.w) entry = vec4(facets[i].xyz, t);
  }
  point += entry.w * ray;
  return entry.w < leavesAt ? entry.xyz : vec3(0.0);
#else
  float b = dot(point, ray), discriminant = b * b - dot(point, point) + radius * radius;
  point -= (b + sqrt(max(discriminant, 0.0))) * ray;
  return discriminant > 0.0 ? normalize(point) : vec3(0.0);
#endif
}

// A ray that leaves the gem. Its point and its direction are in the gem's space.
vec4 landing(vec3 point, vec3 ray, float power) {
  vec3 x = (placement * vec4(point, 1.0)).xyz - mapCentre;
  return vec4(mapCentre + distanceProject(x, mat3(placement) * ray), power);
}

vec4 follow(Photon photon) {
  vec3 point = (lamp - placement[3].xyz) * mat3(placement), ray = photon.direction * mat3(placement);
  float ior = bandIor[photon.band];
  vec3 N = enterGem(point, ray);
  if (N == vec3(0.0)) return vec4(0.0);
  float reflected = fresnelExact(-dot(ray, N), 1.0 / ior);
  if (photon.exit == 0) return landing(point, reflect(ray, N), photon.power * reflected);

  float power = photon.power * (1.0 - reflected) * transmittance;
  ray = refractSnell(ray, N, 1.0 / ior);
  for (int bounce = 0, exits = 0; bounce < rolled(8); bounce++) {
    N = crossGem(point, ray);
    reflected = fresnelExact(dot(ray, N), ior);
    if (reflected < 1.0 && ++exits == photon.exit) return landing(point, refractSnell(ray, -N, ior), power * (1.0 - reflected));
    power *= reflected;
    ray = reflect(ray, N);
  }
  return vec4(0.0);
}

void main() {
  colour = follow(photonOfTexel());
}
