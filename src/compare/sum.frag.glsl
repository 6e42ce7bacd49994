// Each texel is the mean ΔE of its block of pixels, so that little has to be read back.
#include "lab.glsl"

uniform sampler2D left;
uniform sampler2D right;
out vec4 colour;

void main() {
  ivec2 first = BLOCK * ivec2(gl_FragCoord.xy);
  ivec2 end = min(first + BLOCK, textureSize(left, 0));
  float sum = 0.0;
  for (int y = first.y; y < end.y; y++) {
    for (int x = first.x; x < end.x; x++) {
      sum += distance(labOf(texelFetch(left, ivec2(x, y), 0).rgb), labOf(texelFetch(right, ivec2(x, y), 0).rgb));
    }
  }
  colour = vec4(sum / float(BLOCK * BLOCK));
}
