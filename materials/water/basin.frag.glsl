// The basin, the ball and the pole, drawn as triangles and seen along a straight line.
#include "../lib/fragment.glsl"
#include "basin.glsl"

void main() {
  float footprint = 0.4 * length(fwidth(pointWorld));
  float part = round(vertexFinish.x);
  vec3 light = shadeOwnSurface(pointWorld, normalize(normalWorld), normalize(eye - pointWorld), part, footprint);
#ifdef EYE_UNDER_WATER
  float wetFraction = 1.0;
#else
  float wetFraction = clamp(-pointWorld.y / max(eye.y - pointWorld.y, 1e-4), 0.0, 1.0);
#endif
  colour = vec4(absorb(light, wetFraction * distance(eye, pointWorld), absorption, waterColour), 1.0);
  clipFragment();
}
