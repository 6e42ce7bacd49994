// Spreads light along one line, with a sharp core and a long tail, as a lens does.
uniform sampler2D source;
uniform vec2 stride;
in vec2 quadUv;
out vec4 colour;

void main() {
  vec4 sum = vec4(0.0);
  for (int i = -6; i <= 6; i++) {
    float weight = exp(-0.45 * abs(float(i)));
    sum += weight * vec4(texture(source, quadUv + float(i) * stride).rgb, 1.0);
  }
  colour = sum / sum.a;
}
