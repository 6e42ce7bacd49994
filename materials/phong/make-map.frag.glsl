// Lights one small ball, once. Each texel is the colour of the normal that the ball has there.
#include "sculpture.glsl"

uniform mat4 worldToMap;
uniform vec3 mapCentre;
in vec2 quadUv;
out vec4 colour;

void main() {
  vec2 st = 2.0 * quadUv - 1.0;
  mat3 toWorld = transpose(mat3(worldToMap));
  colour = vec4(sculptureColour(mapCentre, toWorld * normalize(vec3(st, sqrt(max(1.0 - dot(st, st), 0.0)))), toWorld[2]), 1.0);
}
