// No lighting here at all: the normal picks a texel of a sphere map that was lit beforehand.
#include "../lib/fragment.glsl"

uniform sampler2D litBall;
uniform mat4 worldToMap;

void main() {
  vec3 N = mat3(worldToMap) * normalize(normalWorld);
  vec2 uv = 0.5 + 0.5 * N.xy;
  colour = vec4(textureLod(litBall, uv, 0.0).rgb, 1.0);
}
