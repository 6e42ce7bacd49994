// The one step where linear light becomes sRGB.
#include "display.glsl"

uniform sampler2D source;
uniform sampler2D glow;
in vec2 quadUv;
out vec4 colour;

void main() {
  vec3 light = texelFetch(source, ivec2(gl_FragCoord.xy), 0).rgb;
#ifndef NO_GLOW
  // The glow levels off below white, so that a large lamp keeps its outline.
  vec3 halo = texture(glow, quadUv).rgb;
  light += 0.15 * halo / (1.0 + 0.2 * max(halo.r, max(halo.g, halo.b)));
#endif
  // Half a step of fixed noise hides the bands in a dark gradient.
  float dither = fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))) - 0.5;
  colour = vec4(display(max(light, 0.0)) + dither / 255.0, 1.0);
}
