// Path tracing, after Kajiya (1986): one random path for each sample, and at each wall a shadow ray to the lamp.
#include "../lib/hash.glsl"
#include "room.glsl"

uniform int rayDepth;
uniform float sampleIndex;

uint randomState;

float random() {
  randomState = scramble(randomState + 0x9e3779b9u);
  return float(randomState >> 8) / 16777216.0;
}

void seedRandom() {
  randomState = scramble(uint(gl_FragCoord.x) + scramble(uint(gl_FragCoord.y) + scramble(uint(sampleIndex))));
}

// The unit normal plus a random unit vector is distributed as Lambert's cosine.
vec3 cosineWeighted(vec3 N) {
  float y = 2.0 * random() - 1.0, angle = 6.2831853 * random();
  return normalize(N + 0.9999 * vec3(sqrt(1.0 - y * y) * cos(angle), y, sqrt(1.0 - y * y) * sin(angle)));
}

// `escaped` is the last direction if the path left the room before it met any wall, with its weight.
vec3 pathLight(vec3 origin, vec3 ray, int depth, out vec4 escaped) {
  vec3 light = vec3(0.0), weight = vec3(1.0);
  bool metWall = false, afterWall = false;
  escaped = vec4(ray, 0.0);
  for (int bounce = 0; bounce <= depth; bounce++) {
    RoomHit hit = hitRoom(origin, ray);
    if (hit.what == NOTHING && !metWall) escaped = vec4(ray, 1.0);
    // Straight after a wall, the shadow ray has already counted the lamp. After a ball it could not: that is a caustic.
    if (hit.what == LAMP && !afterWall) light += weight * lampRadiance;
    if (hit.what == NOTHING || hit.what == LAMP) break;

    origin = hit.point;
    afterWall = hit.what < LAMP;
    if (afterWall) {
      metWall = true;
      weight *= wallReflectance[hit.what];
      light += weight * lampLight(hit.point, hit.normal, vec2(random(), random()), true);
      origin += 1e-3 * hit.normal;
      ray = cosineWeighted(hit.normal);
    } else {
      vec3 refracted;
      ray = random() < splitAtBall(hit, ray, refracted) ? reflect(ray, hit.normal) : refracted;
    }
  }
  return light;
}
