// The lighting of the sculpture. Shading is the question of where this is evaluated.
#include "phong.glsl"

uniform vec3 sculptureLight;

vec3 sculptureColour(vec3 point, vec3 N, vec3 V) {
  const Phong GLAZE = Phong(vec3(0.75, 0.09, 0.04), 0.07, 1.1, 2.6, 70.0);
  vec3 fill = vec3(0.1, 0.25, 0.6) * phongLight(Phong(vec3(0.5), 0.0, 1.0, 1.0, 8.0), N, normalize(vec3(-0.7, 0.4, 0.6)), V);
  return phongAmbient(GLAZE) + phongLight(GLAZE, N, normalize(sculptureLight - point), V) + fill;
}
