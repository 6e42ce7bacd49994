// A small sun on a dark disc, which is a middle and a radius, in pixels.
uniform vec3 base;
out vec4 colour;

const vec4 CARD = 0.9 * vec4(0.055, 0.067, 0.102, 1.0);
const vec4 ACCENT = vec4(1.0, 0.784, 0.341, 1.0);
const float EIGHTH = 0.7853982;

// For a point this many radii outside a shape.
float coverageOf(float gap) {
  return clamp(0.5 - gap * base.z, 0.0, 1.0);
}

void main() {
  vec2 p = (gl_FragCoord.xy - base.xy) / base.z;
  // Turned onto the nearest of the eight rays.
  float angle = mod(atan(p.y, p.x + 1e-6) + 0.5 * EIGHTH, EIGHTH) - 0.5 * EIGHTH;
  vec2 q = length(p) * vec2(cos(angle), sin(angle));
  float fromStroke = min(abs(length(p) - 0.22), distance(q, vec2(clamp(q.x, 0.42, 0.58), 0.0)));
  colour = mix(CARD * coverageOf(length(p) - 1.0), ACCENT, coverageOf(fromStroke - 0.055));
}
