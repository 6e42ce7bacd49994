// Takes a pixel back to no samples at all.
out vec4 colour;

void main() {
  colour = vec4(0.0);
}
