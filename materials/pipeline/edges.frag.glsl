// A corner's weight is 0 along the opposite edge. Its change from pixel to pixel turns it into a distance on the screen.
uniform float linePixels;
in vec3 weights;
out vec4 colour;

void main() {
  vec3 pixels = weights / fwidth(weights);
  float fromEdge = min(pixels.x, min(pixels.y, pixels.z));
  // A bright line in a dark one reads on any colour.
  vec2 cover = clamp(vec2(0.5, 1.0) * linePixels - fromEdge + 0.5, 0.0, 1.0);
  colour = vec4(vec3(0.1, 1.5, 0.3) * cover.x, cover.y);
}
