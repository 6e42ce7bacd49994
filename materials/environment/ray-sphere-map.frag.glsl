// Makes a sphere map directly: each texel sends one ray into the room, the way a tiny chrome ball would reflect it.
#include "../tracer/whitted.glsl"
#include "texel-direction.glsl"

uniform vec3 mapCentre;
uniform float spread;
in vec2 quadUv;
out vec4 colour;

void main() {
  colour = vec4(trace(mapCentre, texelDirection(quadUv), spread, vec2(0.0)), 1.0);
}
