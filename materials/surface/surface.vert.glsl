#include "../lib/vertex.glsl"

void main() {
  placeVertex();
}
