uniform mat4 viewProjection;
uniform mat4 placement;
in vec3 position;
out vec3 exitInVolume;

void main() {
  exitInVolume = position;
  gl_Position = viewProjection * placement * vec4(position, 1.0);
}
