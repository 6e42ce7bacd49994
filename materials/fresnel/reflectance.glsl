// The chosen Fresnel term, for light that meets a boundary from either side.
#include "../lib/fresnel.glsl"

uniform vec3 empirical; // bias, scale, power
uniform float constantReflectance;

float reflectance(float cosIn, float eta) {
#ifdef FRESNEL_EXACT
  return fresnelExact(cosIn, eta);
#else
  // The fits know nothing of total reflection, and expect the angle on the thinner side.
  float k = 1.0 - eta * eta * (1.0 - cosIn * cosIn);
  if (k <= 0.0) return 1.0;
  float cosTheta = eta > 1.0 ? sqrt(k) : cosIn;
#if defined(FRESNEL_SCHLICK)
  return fresnelSchlick(cosTheta, fresnelAtNormal(eta));
#elif defined(FRESNEL_EMPIRICAL)
  return fresnelEmpirical(cosTheta, empirical.x, empirical.y, empirical.z);
#else
  return constantReflectance;
#endif
#endif
}
