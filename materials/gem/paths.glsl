// The ways that light can be taken through a convex gem, in the gem's own space.
#include "../lib/refraction.glsl"
#include "hull.glsl"

uniform float bandIor[BANDS]; // the index of refraction at each wavelength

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
