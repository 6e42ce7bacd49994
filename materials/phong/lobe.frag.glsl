uniform vec3 eye;
in vec3 pointWorld;
in float specularFraction;
out vec4 colour;

void main() {
  vec3 N = cross(dFdx(pointWorld), dFdy(pointWorld));
  float facing = abs(dot(N, normalize(eye - pointWorld))) / max(length(N), 1e-12);
  colour = vec4(mix(vec3(0.08, 0.45, 1.0), vec3(1.5, 1.0, 0.25), smoothstep(0.0, 0.4, specularFraction)) * (0.25 + facing), 1.0);
}
