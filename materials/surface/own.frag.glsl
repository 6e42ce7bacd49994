// A surface that its level shades itself, with the same function that the ray tracer calls.
#include "../lib/fragment.glsl"

void main() {
  float footprint = 0.4 * length(fwidth(pointWorld));
  colour = vec4(shadeOwnSurface(pointWorld, normalize(normalWorld), normalize(eye - pointWorld), float(PART), footprint), 1.0);
  clipFragment();
}
