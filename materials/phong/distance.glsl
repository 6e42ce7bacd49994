// Two different distances: from the light, and from the eye.
#include "phong.glsl"

uniform vec3 rowLight;
uniform vec3 rowEye;

vec3 rowColour(vec3 point, vec3 N, vec3 V) {
  const Phong MARBLE = Phong(vec3(0.9, 0.8, 0.62), 0.06, 1.0, 0.4, 30.0);
  vec3 toLight = rowLight - point;
  float attenuation = 1.0;
#ifdef ATTENUATION
  attenuation = 4.0 / dot(toLight, toLight);
#endif
  vec3 light = phongAmbient(MARBLE) + attenuation * phongLight(MARBLE, N, normalize(toLight), V);
#ifdef DEPTH_CUE
  light = mix(light, vec3(0.02, 0.06, 0.2), clamp((distance(rowEye, point) - 2.0) / 7.0, 0.0, 1.0));
#endif
  return light;
}
