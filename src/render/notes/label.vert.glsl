// Puts one character's square in the plane of the screen.
uniform vec4 items[3 * BATCH]; // anchor and height; colour and layer; offset along the text
uniform mat4 viewProjection;
uniform mat4 rays;
in vec3 position;
out vec3 glyph;
out vec3 ink;

void main() {
  int character = 3 * int(position.z);
  vec4 anchor = items[character];
  vec3 offset = normalize(rays[0].xyz) * (position.x + items[character + 2].x) + normalize(rays[1].xyz) * position.y;
  glyph = vec3(0.5 + position.x, 0.5 - position.y, items[character + 1].w);
  ink = items[character + 1].rgb;
  gl_Position = viewProjection * vec4(anchor.xyz + anchor.w * offset, 1.0);
}
