// The touch stick's knob, on its dark base. Each is a middle and a radius, in pixels.
uniform vec3 disc;
uniform vec3 base;
out vec4 colour;

float coverageOf(vec3 circle) {
  return clamp(circle.z - distance(gl_FragCoord.xy, circle.xy) + 0.5, 0.0, 1.0);
}

void main() {
  colour = mix(0.55 * coverageOf(base) * vec4(0.055, 0.067, 0.102, 1.0), vec4(0.765, 0.792, 0.851, 1.0), coverageOf(disc));
}
