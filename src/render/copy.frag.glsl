uniform sampler2D source;
in vec2 quadUv;
out vec4 colour;

void main() {
  colour = vec4(texture(source, quadUv).rgb, 1.0);
}
