// The three terms of Phong's model, each alone and then summed.
#include "phong.glsl"

uniform vec4 terms; // ka, kd, ks and the exponent
uniform vec3 termsLight;

// `which` is 1 for each term to keep.
vec3 termsColour(vec3 which, vec3 N, vec3 V) {
  vec3 k = which * terms.xyz;
  Phong material = Phong(vec3(0.08, 0.45, 1.0), k.x, 1.4 * k.y, 2.0 * k.z, terms.w);
  return phongAmbient(material) + phongLight(material, N, termsLight, V);
}
