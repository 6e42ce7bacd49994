// All outlines are drawn before any character, so that none covers its neighbour.
uniform sampler2DArray glyphs;
uniform float outline;
in vec3 glyph;
in vec3 ink;
out vec4 colour;

void main() {
  vec2 cover = texture(glyphs, glyph).rg;
  colour = mix(vec4(ink, 1.0) * cover.r * cover.r, vec4(0.0, 0.0, 0.0, 0.92 * cover.g), outline);
}
