// ΔE as a heat map. 
#include "lab.glsl"

uniform sampler2D left;
uniform sampler2D right;
uniform vec3 ramp[STOPS];
uniform float range;
out vec4 colour;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float deltaE = distance(labOf(texelFetch(left, pixel, 0).rgb), labOf(texelFetch(right, pixel, 0).rgb));
  float along = min(deltaE / range, 0.9999) * float(STOPS - 1);
  colour = vec4(mix(ramp[int(along)], ramp[int(along) + 1], fract(along)), 1.0);
}
