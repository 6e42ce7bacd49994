// What both ways of drawing a volume share: the data, the transfer function and the shading.
#include "../lib/grid.glsl"

uniform sampler2DArray volumeData; // density, then its gradient packed into 0..1
uniform float threshold;
uniform float haze;

// The transfer function: a colour, and how much light a unit of the volume's width stops. Soft tissue is a haze, and
// whatever is denser than the threshold is nearly solid.
vec4 classify(vec3 uvw, vec3 V) {
  vec4 voxel = gridAt(volumeData, uvw);
  float dense = smoothstep(threshold - 0.04, threshold + 0.04, voxel.r);
  vec3 gradient = 2.0 * voxel.gba - 1.0;
  float lit = 0.25 + 1.1 * max(dot(-gradient, normalize(V + vec3(0.0, 0.9, 0.0))), 0.0) / max(length(gradient), 0.05);
  vec3 solid = mix(vec3(1.0, 0.25, 0.1), vec3(1.0, 0.92, 0.7), smoothstep(0.35, 0.6, voxel.r));
  return vec4(mix(vec3(0.1, 0.55, 1.0), solid * lit, dense), mix(8.0 * haze * smoothstep(0.1, 0.25, voxel.r), 70.0, dense));
}
