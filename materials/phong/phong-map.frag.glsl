// No lighting here at all: the normal picks a texel of a sphere map that was lit beforehand.
#include "../lib/fragment.glsl"

uniform sampler2D litBall;
uniform mat4 worldToMap;

void main() {
  colour = vec4(textureLod(litBall, 0.5 + 0.5 * (mat3(worldToMap) * normalize(normalWorld)).xy, 0.0).rgb, 1.0);
}
