// Percentage-closer soft shadows, after Fernando (2005): the farther the blocker is, the wider the filter.
#include "../depth/linear-depth.glsl"
#include "../lib/loops.glsl"
#include "bias.glsl"
#define KEY_LIGHT_SHADOWS

uniform sampler2DShadow shadowMap;
uniform mat4 worldToLight;
uniform float normalOffset;
uniform float keyLightRadius; // in metres for a point, and radians for a direction

const int SEARCH_TAPS = 24, FILTER_TAPS = 32;
const float FARTHEST_BLOCKER = 20.0; // in metres from the receiver

// Where a point is in the map: u, v and the depth buffer's value.
vec3 inMap(vec3 point) {
  vec4 clip = worldToLight * vec4(point, 1.0);
  return 0.5 + 0.5 * clip.xyz / clip.w;
}

// Two axes across the light's ray. They are tilted into the receiver's plane, so that no tap sinks into the receiver.
mat2x3 axesAcross(vec3 L, vec3 N) {
  vec3 u = normalize(cross(L, vec3(1.0, 0.01, 0.02))), v = cross(L, u);
  vec3 slide = L / max(dot(N, L), 0.1);
  return mat2x3(u - dot(u, N) * slide, v - dot(v, N) * slide);
}

// Points on a spiral that fills the unit disc. Each pixel turns it, which trades bands for fine grain.
vec2 tap(int i, int count) {
  float angle = 2.39996 * float(i) + 6.2831853 * fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403)));
  return sqrt(float(i) / float(count)) * vec2(cos(angle), sin(angle));
}

// Similar triangles: light size × (receiver − blocker) / blocker. A directional light is infinitely far away.
float penumbraRadius(float receiver, float blocker) {
  return keyLightRadius * (receiver - blocker) / (lightPosition[0].w > 0.0 ? blocker : 1.0);
}

float keyLightReaching(vec3 point, vec3 normal) {
  point = biased(point + normalOffset * normal);
  float receiver = depthOf(point);
  if (receiver <= 0.0 || inMap(point) != clamp(inMap(point), 0.0, 1.0)) return 1.0;
  mat2x3 axes = axesAcross(normalize(towardLight(0, point)), normal);

  // 1. Find the mean depth of what blocks the light.
  float searchRadius = penumbraRadius(receiver, max(receiver - FARTHEST_BLOCKER, 0.3 * receiver));
  float gaps = 0.0, blockers = 0.0;
  for (int i = 0; i < rolled(SEARCH_TAPS); i++) {
    vec3 nearby = point + axes * (searchRadius * tap(i, SEARCH_TAPS));
    float blocker = storedDepth(inMap(nearby).xy);
    if (blocker >= min(depthOf(nearby), depthRange)) continue;
    gaps += depthOf(nearby) - blocker;
    blockers++;
  }
  if (blockers == 0.0) return 1.0;

  // 2. Estimate the penumbra.
  float radius = min(penumbraRadius(receiver, max(receiver - gaps / blockers, 0.01)), searchRadius);

  // 3. Average depth tests over that width.
  float lit = 0.0;
  for (int i = 0; i < rolled(FILTER_TAPS); i++) lit += textureLod(shadowMap, inMap(point + axes * (radius * tap(i, FILTER_TAPS))), 0.0);
  return lit / float(FILTER_TAPS);
}
