// Stretches a square between two points, turned to face the eye.
uniform vec4 items[3 * BATCH]; // start and width; end and width; colour and opacity, or -1 to fade
uniform mat4 viewProjection;
uniform vec3 eye;
in vec3 position;
out vec4 ink;

void main() {
  int line = 3 * int(position.z);
  vec4 end = mix(items[line], items[line + 1], position.x + 0.5);
  vec3 sideways = cross(items[line + 1].xyz - items[line].xyz, eye - end.xyz);
  ink = items[line + 2];
  if (ink.a < 0.0) ink = vec4(ink.rgb * (0.5 - position.x), 0.0);
  gl_Position = viewProjection * vec4(end.xyz + sideways / max(length(sideways), 1e-9) * end.w * position.y, 1.0);
}
