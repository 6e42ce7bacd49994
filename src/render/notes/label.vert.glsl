// Puts one character's square on its board, or in the plane of the screen if it has none.
uniform vec4 items[3 * BATCH]; // anchor and height; colour and layer; offset along the text, and the board's right
uniform mat4 viewProjection;
uniform mat4 rays;
in vec3 position;
out vec3 glyph;
out vec3 ink;

void main() {
  int character = 3 * int(position.z);
  vec4 anchor = items[character];
  bool isOnBoard = items[character + 2].yzw != vec3(0.0);
  vec3 right = isOnBoard ? items[character + 2].yzw : normalize(rays[0].xyz);
  vec3 up = isOnBoard ? vec3(0.0, 1.0, 0.0) : normalize(rays[1].xyz);
  vec3 offset = right * (position.x + items[character + 2].x) + up * position.y;
  glyph = vec3(0.5 + position.x, 0.5 - position.y, items[character + 1].w);
  ink = items[character + 1].rgb;
  gl_Position = viewProjection * vec4(anchor.xyz + anchor.w * offset, 1.0);
}
