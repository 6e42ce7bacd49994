// Fills one face of the distance map.
#include "impostors.glsl"

uniform vec3 eye;
in vec3 pointWorld;
out vec4 colour;

void main() {
  colour = vec4(vec3(packDistance(distance(pointWorld, eye))), 1.0);
}
