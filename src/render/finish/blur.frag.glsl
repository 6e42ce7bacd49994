// Spreads light along one line, with a sharp core and a long tail, as a lens does.
uniform sampler2D source;
uniform vec2 stride;
in vec2 quadUv;
out vec4 colour;

void main() {
  vec4 sum = vec4(0.0);
  for (int i = -6; i <= 6; i++) {
    float reach = abs(float(i)) / 7.0;
    float weight = exp(-1.5 * reach) * pow(1.0 - reach, 2.5); // fades to nothing, or a bright lamp's glow would have an edge
    sum += weight * vec4(texture(source, quadUv + float(i) * stride).rgb, 1.0);
  }
  colour = sum / sum.a;
}
