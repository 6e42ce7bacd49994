// Puts each triangle on one or two quads of 2×2 pixels, from a list. A GPU shades whole quads, and none that is not listed.
uniform sampler2D quadList; // a column and a row, of two bytes each. The column's top bit says two quads.
uniform int firstQuad;
uniform vec2 pixels;
in vec3 position; // a corner in pixels, and the triangle's number

void main() {
  int index = firstQuad + int(position.z);
  int width = textureSize(quadList, 0).x;
  vec4 bytes = round(255.0 * texelFetch(quadList, ivec2(index % width, index / width), 0));
  vec2 quad = bytes.xz + 256.0 * bytes.yw;
  float isDouble = step(32768.0, quad.x);
  vec2 corner = 2.0 * (quad - vec2(32768.0 * isDouble, 0.0)) + position.xy * vec2(1.0 + isDouble, 1.0);
  gl_Position = vec4(2.0 * corner / pixels - 1.0, 0.0, 1.0);
}
