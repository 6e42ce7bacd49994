uniform mat4 viewProjection;
uniform mat4 placement;
in vec3 position;
out vec2 quadUv;

void main() {
  quadUv = 0.5 + 0.5 * position.xy;
  gl_Position = viewProjection * placement * vec4(position, 1.0);
}
