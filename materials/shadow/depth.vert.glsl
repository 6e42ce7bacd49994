#include "../lib/placement.glsl"

uniform mat4 viewProjection;
out float lightDepth;

void main() {
  gl_Position = viewProjection * toWorld() * vec4(position, 1.0);
  lightDepth = gl_Position.z;
}
