// One channel of a picture: the others are set to neutral values, and the result is turned back into RGB.
#include "../../src/render/finish/display.glsl"
#include "models.glsl"

uniform sampler2D source;
uniform vec3 keep;    // 1 for the channel to show
uniform vec3 neutral;
uniform vec3 gain;    // chroma is faint, so it is doubled
in vec2 quadUv;
out vec4 colour;

void main() {
  vec3 channels = mix(neutral, gain * fromRgb(display(texture(source, quadUv).rgb)), keep);
  colour = vec4(1.2 * pow(clamp(toRgb(channels), 0.0, 1.0), vec3(2.2)), 1.0);
}
