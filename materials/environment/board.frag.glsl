// Shows the map itself on a board in the room.
#include "../../src/render/preview/preview.glsl"

in vec2 place;
out vec4 colour;

void main() {
  colour = previewAt(place);
#ifdef DISC
  colour *= step(distance(place, vec2(0.5)), 0.5);
#endif
}
