// One number of what a target holds at a pixel: red, green, blue or the depth.
#include "bytes.glsl"

uniform sampler2D colourBuffer;
uniform sampler2D depthBuffer;
uniform vec2 pixel;
uniform int component;
out vec4 colour;

void main() {
  colour = bytesOf(vec4(texelFetch(colourBuffer, ivec2(pixel), 0).rgb, texelFetch(depthBuffer, ivec2(pixel), 0).r)[component]);
}
