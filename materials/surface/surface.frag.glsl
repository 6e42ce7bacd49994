// A plain surface: paint, lights and air.
#include "../lib/fragment.glsl"
#include "../lib/sky.glsl"

uniform float opacity;

void main() {
  Surface surface = fragmentSurface();
  clipFragment();
#ifdef KEY_LIGHT_SHADOWS
  surface.keyLit = keyLightReaching(surface.point, surface.normal);
#endif
  float metres = distance(eye, pointWorld);
  vec3 V = (eye - pointWorld) / metres;
  colour = opacity * vec4(throughAir(shade(surface, V), -V, metres), 1.0);
}
