// The ways that light can be taken through a convex gem, in the gem's own space.
#include "../lib/loops.glsl"
#include "../lib/refraction.glsl"

uniform float bandIor[BANDS]; // the index of refraction at each wavelength

#ifdef FACETS
uniform vec4 facets[FACETS]; // planes, with their normals outward
#else
uniform float radius;
#endif

// Moves a point inside the gem along a ray to the surface, and returns the outward normal there.
vec3 crossGem(inout vec3 point, vec3 ray) {
#ifdef FACETS
  // The way out of a convex solid is through the nearest of the planes that the ray is heading for.
  vec4 nearest = vec4(0, 0, 1, 1e6);
  for (int i = 0; i < rolled(FACETS); i++) {
    vec4 facet = facets[i];
    float approach = dot(facet.xyz, ray);
    float t = -dot(facet, vec4(point, 1.0)) / approach;
    nearest = approach > 0.0 && t < nearest.w ? vec4(facet.xyz, t) : nearest;
  }
  point += nearest.w * ray;
  return nearest.xyz;
#else
  float b = dot(point, ray);
  point += (sqrt(max(b * b - dot(point, point) + radius * radius, 0.0)) - b) * ray;
  return normalize(point);
#endif
}

// The one direction in which the simpler tricks say the light leaves.
vec3 directionThrough(vec3 point, vec3 I, vec3 N, float ior) {
#if defined(REFRACTION_NONE)
  return I;
#elif defined(REFRACTION_APPROXIMATE)
  return refractApproximate(I, N, ior);
#elif defined(REFRACTION_SINGLE)
  return refractSnell(I, N, 1.0 / ior);
#else
  vec3 inside = refractSnell(I, N, 1.0 / ior);
  vec3 exitNormal = crossGem(point, inside);
  vec3 outside = refractSnell(inside, -exitNormal, ior);
  // Where light cannot leave, two refractions have no answer. The usual patch is to take the reflected ray.
  return outside == vec3(0.0) ? reflect(inside, exitNormal) : outside;
#endif
}
