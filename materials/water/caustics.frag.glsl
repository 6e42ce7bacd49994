// The same light on a smaller area is brighter. Overlapping sheets of light add up.
in float spread;
out vec4 colour;

void main() {
  // The sun is a disc, not a point, so no focus is perfectly sharp.
  colour = vec4(vec3(inversesqrt(spread * spread + 0.02)), 1.0);
}
