// Fills whatever the world has left empty.
#include "../lib/sky.glsl"

uniform mat4 rays;
in vec2 quadUv;
out vec4 colour;

void main() {
  colour = vec4(skyColour(normalize(mat3(rays) * vec3(2.0 * quadUv - 1.0, 1.0))), 1.0);
}
