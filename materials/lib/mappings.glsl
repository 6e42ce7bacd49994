// From a direction R to a UV on a flat map, and back. A cube map needs neither: the sampler does it.
const float PI = 3.14159265359;

// Blinn and Newell (1976), with z up. atan with two arguments keeps the quadrant.
vec2 latLongUv(vec3 R) {
  return vec2(atan(R.y, R.x) / (2.0 * PI) + 0.5, acos(clamp(-R.z, -1.0, 1.0)) / PI);
}

vec3 latLongDirection(vec2 uv) {
  float phi = (uv.x - 0.5) * 2.0 * PI;
  float rho = uv.y * PI;
  return vec3(sin(rho) * cos(phi), sin(rho) * sin(phi), -cos(rho));
}

// Where a chrome ball, seen from far along +z, shows the direction R. The whole rim is the one direction −z.
vec2 sphereUv(vec3 R) {
  float m = 2.0 * length(R + vec3(0, 0, 1));
  return R.xy / max(m, 1e-6) + 0.5;
}

vec3 sphereDirection(vec2 uv) {
  vec2 st = 2.0 * uv - 1.0;
  vec3 P = vec3(st, sqrt(max(1.0 - dot(st, st), 0.0)));
  return 2.0 * P.z * P - vec3(0, 0, 1);
}

// The direction from the map's centre to where a ray from inside a box meets its walls.
vec3 boxProject(vec3 point, vec3 R, vec3 boxMin, vec3 boxMax, vec3 centre) {
  vec3 toWalls = max((boxMax - point) / R, (boxMin - point) / R);
  return normalize(point + min(toWalls.x, min(toWalls.y, toWalls.z)) * R - centre);
}
