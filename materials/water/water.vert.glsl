#include "pool.glsl"

uniform mat4 viewProjection;
in vec3 position;
out vec3 pointWorld;

void main() {
  pointWorld = position;
#ifdef WAVES_GEOMETRY
  pointWorld.y = waterAt(position.xz).x; // a bump map leaves this out, and tilts only the normals
#endif
  gl_Position = viewProjection * vec4(pointWorld, 1.0);
}
