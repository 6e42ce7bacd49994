uniform vec3 eye;
uniform mat4 placement;
in vec3 pointWorld;
in float specularFraction;
out vec4 colour;

// Lines of latitude and longitude, 10° apart, show that this is a graph over directions.
float grid(vec3 direction) {
  vec2 cells = degrees(vec2(asin(clamp(direction.y, -1.0, 1.0)), atan(abs(direction.z), direction.x + 1e-6))) / 10.0;
  vec2 pixels = abs(cells - round(cells)) / (fwidth(cells) + 1e-6);
  return smoothstep(0.3, 1.2, min(pixels.x, pixels.y));
}

void main() {
  vec3 N = cross(dFdx(pointWorld), dFdy(pointWorld));
  float facing = abs(dot(N, normalize(eye - pointWorld))) / max(length(N), 1e-12);
  vec3 direction = normalize((pointWorld - placement[3].xyz) * mat3(placement));
  vec3 paint = mix(vec3(0.08, 0.45, 1.0), vec3(1.5, 1.0, 0.25), smoothstep(0.0, 0.4, specularFraction));
  colour = vec4(paint * (0.25 + facing) * mix(0.3, 1.0, grid(direction)), 1.0);
}
