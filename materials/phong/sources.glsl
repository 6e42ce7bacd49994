// Five kinds of light source, on white plaster.
#include "../lib/loops.glsl"
#include "../lib/unblocked.glsl"
#include "phong.glsl"

uniform vec3 sourcePosition[3];
uniform vec3 sourceColour[3]; // black for one that is switched off
uniform vec3 sourceAim;       // the point that they all face

vec3 lightFromSource(int i, vec3 point, vec3 N, vec3 V) {
  const Phong PLASTER = Phong(vec3(0.8), 1.0, 1.0, 0.7, 60.0);
  vec3 axis = normalize(sourcePosition[i] - sourceAim);
  vec3 start = point + 0.01 * N;
#if defined(SOURCE_AMBIENT)
  return 0.45 * phongAmbient(PLASTER); // from everywhere, so it shows no shape
#elif defined(SOURCE_DIRECTIONAL)
  return 0.8 * phongLight(PLASTER, N, axis, V) * unblocked(start, point + 2.2 * axis);
#else
#ifdef SOURCE_AREA
  // A glowing square is many points, each dimmer when seen at a slant.
  const int SIDE = 4;
#else
  const int SIDE = 1;
#endif
  vec3 across = normalize(cross(vec3(0.0, 1.0, 1e-3), axis));
  vec3 sum = vec3(0.0);
  for (int k = 0; k < rolled(SIDE * SIDE); k++) {
    vec2 offset = AREA_METRES * ((vec2(k % SIDE, k / SIDE) + 0.5) / float(SIDE) - 0.5);
    vec3 toLight = sourcePosition[i] + offset.x * across + offset.y * cross(axis, across) - point;
    vec3 L = normalize(toLight);
    float strength = 2.6 / max(dot(toLight, toLight), 0.1);
#if defined(SOURCE_SPOT)
    strength *= 1.6 * smoothstep(0.935, 0.955, dot(L, axis)); // a cone of 19°, with a soft edge
#elif defined(SOURCE_AREA)
    strength *= 1.3 * max(dot(L, axis), 0.0);
#endif
    if (strength * dot(N, L) > 0.0) sum += strength * phongLight(PLASTER, N, L, V) * unblocked(start, point + toLight);
  }
  return sum / float(SIDE * SIDE);
#endif
}

vec3 stageColour(vec3 point, vec3 N, vec3 V) {
  vec3 light = vec3(0.012);
  for (int i = 0; i < 3; i++) if (sourceColour[i] != vec3(0.0)) light += sourceColour[i] * lightFromSource(i, point, N, V);
  return light;
}
