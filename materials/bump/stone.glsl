// Carved stone under a raking lamp.
uniform vec3 stoneLamp;

vec3 stoneColour(vec3 point, vec3 N, vec3 V) {
  vec3 L = normalize(stoneLamp - point);
  vec3 light = vec3(1.5, 1.25, 0.9) * max(dot(N, L), 0.0) + vec3(0.14, 0.18, 0.26) * (1.0 + N.y);
  return vec3(0.42, 0.5, 0.44) * light + 0.25 * pow(max(dot(N, normalize(L + V)), 1e-6), 40.0);
}
