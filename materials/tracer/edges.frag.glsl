// After one sample a pixel, marks where one is not enough: edges, fine texture, and the grain of a soft shadow.
// The middle of a pixel is its mean wherever the picture changes evenly, so what counts is the second difference.
#include "../../src/render/finish/display.glsl"

uniform sampler2D even;
out vec4 colour;

const float TOLERANCE = 16.0 / 255.0;

vec3 shownAt(ivec2 offset) {
  vec4 sum = texelFetch(even, clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), textureSize(even, 0) - 1), 0);
  return display(sum.rgb / max(sum.a, 1.0));
}

void main() {
  vec3 middle = shownAt(ivec2(0));
  vec3 worst = vec3(0.0);
  for (int i = 0; i < 4; i++) {
    ivec2 offset = ivec2(i % 3 - 1, i / 3 - 1); // across, down and the two diagonals
    worst = max(worst, abs(shownAt(offset) + shownAt(-offset) - 2.0 * middle));
  }
  colour = vec4(step(TOLERANCE, max(worst.r, max(worst.g, worst.b))));
}
