// Only the shape, for passes that write depth or stencil and no colour.
#include "../lib/placement.glsl"

uniform mat4 viewProjection;

void main() {
  gl_Position = viewProjection * toWorld() * vec4(position, 1.0);
}
