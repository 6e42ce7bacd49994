// The second sum of the split sum: how much of a white room one bounce reflects. u is N·V, and v is the roughness.
#include "../lib/ggx.glsl"
#include "../lib/loops.glsl"

in vec2 quadUv;
out vec4 colour;

const int SAMPLES = 256;

void main() {
  vec3 V = aroundNormal(quadUv.x, 0.0);
  float alpha = quadUv.y * quadUv.y;
  float sum = 0.0;
  for (int i = 0; i < rolled(SAMPLES); i++) {
    vec3 H = ggxVisibleNormal(evenPoint(i, SAMPLES), alpha, V);
    sum += ggxUnmasked(reflect(-V, H), alpha);
  }
  colour = vec4(vec3(sum / float(SAMPLES)), 1.0);
}
