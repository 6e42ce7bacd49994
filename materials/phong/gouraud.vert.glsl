// Gouraud shading lights the vertices alone. Flat shading keeps one vertex's colour for the whole face.
#include "../lib/carry-normal.glsl"
#include "../lib/placement.glsl"
#include "sculpture.glsl"

uniform mat4 viewProjection;
uniform vec3 eye;
in vec3 normal;

#ifdef FLAT
flat
#endif
out vec3 vertexColour;

void main() {
  vec3 point = (toWorld() * vec4(position, 1.0)).xyz;
  vertexColour = sculptureColour(point, carryNormal(mat3(toWorld()), normal), normalize(eye - point));
  gl_Position = viewProjection * vec4(point, 1.0);
}
