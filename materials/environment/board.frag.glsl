// Shows the map itself on a board in the room.
#include "../../src/render/preview/preview.glsl"

in vec2 quadUv;
out vec4 colour;

void main() {
  colour = previewAt(quadUv);
#ifdef DISC
  colour *= step(distance(quadUv, vec2(0.5)), 0.5);
#endif
}
