uniform float opacity;
in vec2 quadUv;
out vec4 colour;

void main() {
  colour = step(quadUv.x, 0.5) * opacity * vec4(0.0, 0.0, 1.0, 1.0);
}
