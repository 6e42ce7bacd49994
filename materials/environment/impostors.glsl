// Distance impostors: a second cube map says how far from its centre each texel's surface is.
uniform samplerCube distances;

const int SECANT_STEPS = 5;
const float MIDDLE_METRES = 8.0;

// The map holds 0 at its centre, 0.5 at MIDDLE_METRES and 1 for the sky, so that bytes can hold it too.
float packDistance(float metres) {
  return metres / (metres + MIDDLE_METRES);
}

float distanceToward(vec3 direction) {
  float stored = min(textureLod(distances, direction, 0.0).r, 0.99);
  return MIDDLE_METRES * stored / (1.0 - stored);
}

// Where the ray x + l·R meets the room. Both x and the result are measured from the map's centre.
vec3 distanceProject(vec3 x, vec3 R) {
  // Two points of the ray, each as (l, gap). The gap is negative in front of the surface, and positive behind it.
  vec2 front = vec2(0.0, min(length(x) / distanceToward(x) - 1.0, -1e-3));
  vec2 behind = vec2(0.0);
  float l = distanceToward(R); // the first guess is a plain cube map's
  for (int i = 0; i < SECANT_STEPS; i++) {
    vec3 point = x + l * R;
    float r = distanceToward(point);
    float gap = length(point) / r - 1.0;
    if (gap < 0.0) front = vec2(l, gap);
    else behind = vec2(l, gap);
    // Until a point lies behind the surface, walk on. After that, take the secant between the two.
    l = behind.x == 0.0 ? l - gap * r : mix(front.x, behind.x, front.y / (front.y - behind.y));
  }
  return x + l * R;
}
