#ifdef FLAT
flat
#endif
in vec3 vertexColour;
out vec4 colour;

void main() {
  colour = vec4(vertexColour, 1.0);
}
