#include "../lib/placement.glsl"

uniform mat4 viewProjection;
out float remoteness;

void main() {
  gl_Position = viewProjection * toWorld() * vec4(position, 1.0);
  remoteness = gl_Position.z;
}
