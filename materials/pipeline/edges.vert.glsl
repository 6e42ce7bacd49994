// Each triangle has corners of its own, so the vertex's number says which corner it is.
#include "../lib/placement.glsl"

uniform mat4 viewProjection;
out vec3 weights;

void main() {
  weights = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
  gl_Position = viewProjection * toWorld() * vec4(position, 1.0);
}
