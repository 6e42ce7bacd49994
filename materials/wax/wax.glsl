// Subsurface scattering as diffusion: light leaves a point after entering anywhere near it.
#include "../lib/loops.glsl"

uniform vec4 waxSamples[WAX_SAMPLES]; // points spread over the surface, and the light that enters at each
uniform vec3 waxLight;
uniform float subsurface;             // how far light wanders, from 0 to 1

vec3 waxColour(vec3 point, vec3 N, vec3 V) {
  // Red wanders farthest. The weights fall off as in Jensen and others (2001), and add up to one.
  vec3 reach = mix(0.35, 1.0, subsurface) * vec3(0.3, 0.13, 0.07);
  vec3 gathered = vec3(0.0), weights = vec3(1e-9);
  for (int i = 0; i < rolled(WAX_SAMPLES); i++) {
    vec3 weight = exp(-distance(point, waxSamples[i].xyz) / reach);
    gathered += weight * waxSamples[i].w;
    weights += weight;
  }
  vec3 toLight = waxLight - point;
  float entering = WAX_LAMP * max(dot(N, normalize(toLight)), 0.0) / dot(toLight, toLight);
  float highlight = entering * pow(max(dot(N, normalize(normalize(toLight) + V)), 1e-6), 60.0);
  return vec3(0.95, 0.72, 0.42) * (0.025 + mix(vec3(entering), gathered / weights, sqrt(subsurface))) + 0.3 * highlight;
}
