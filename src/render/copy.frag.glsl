uniform sampler2D source;
in vec2 place;
out vec4 colour;

void main() {
  colour = vec4(texture(source, place).rgb, 1.0);
}
