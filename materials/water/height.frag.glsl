// The water's height and slopes: steady waves, plus the ripples that the player has made.
#include "waves.glsl"

uniform vec3 poolSize;
uniform sampler2D ripples;
in vec2 quadUv;
out vec4 colour;

void main() {
  vec3 water = waveSurface((2.0 * quadUv - 1.0) * poolSize.xz);
#ifdef RIPPLES
  vec2 texel = 1.0 / vec2(textureSize(ripples, 0));
  vec2 rise = vec2(
    texture(ripples, quadUv + vec2(texel.x, 0)).r - texture(ripples, quadUv - vec2(texel.x, 0)).r,
    texture(ripples, quadUv + vec2(0, texel.y)).r - texture(ripples, quadUv - vec2(0, texel.y)).r);
  water += vec3(texture(ripples, quadUv).r, rise / (4.0 * texel * poolSize.xz));
#endif
#ifdef NO_FLOAT_TARGETS
  water += 128.0 / 255.0; // bytes hold no sign
#endif
  colour = vec4(water, 1.0);
}
