// Makes a sphere map or a lat-long map from the six faces of a cube map.
#include "texel-direction.glsl"

uniform samplerCube faces;
in vec2 quadUv;
out vec4 colour;

void main() {
  colour = vec4(textureLod(faces, texelDirection(quadUv), 0.0).rgb, 1.0);
}
