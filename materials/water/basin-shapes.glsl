// The basin and what is in it, as shapes that a ray can meet exactly.
#include "pool.glsl"

uniform vec3 stairs; // the number of steps at the +z end, and their rise and run
uniform vec4 ball;   // centre and radius
uniform vec3 poleFoot;
uniform vec4 pole;   // direction and radius

const float TILES = 0.0, BALL = 1.0, POLE = 2.0;

struct BasinHit {
  float metres;
  vec3 normal;
  float part;
};

// A ray that starts inside the basin always meets something.
BasinHit hitBasin(vec3 origin, vec3 ray) {
  vec3 heading = step(0.0, ray) * 2.0 - 1.0;
  vec3 perMetre = heading / max(abs(ray), 1e-6);
  vec3 toWalls = (heading * poolSize - origin) * perMetre;
  float nearest = min(toWalls.x, min(toWalls.y, toWalls.z));
  BasinHit hit = BasinHit(nearest, normalize(-heading * step(toWalls, vec3(nearest))), TILES);

  // A step is everything below its tread and beyond its riser.
  for (float i = 1.0; i <= stairs.x; i++) {
    vec2 edge = vec2(i * stairs.y - poolSize.y, poolSize.z - (stairs.x + 1.0 - i) * stairs.z);
    vec2 t = (edge - origin.yz) * perMetre.yz;
    bool tread = ray.y < 0.0 && origin.z + t.x * ray.z >= edge.y && t.x > -0.1 && t.x < hit.metres;
    if (tread) hit = BasinHit(t.x, vec3(0, 1, 0), TILES);
    bool riser = ray.z > 0.0 && origin.y + t.y * ray.y <= edge.x && t.y > 0.0 && t.y < hit.metres;
    if (riser) hit = BasinHit(t.y, vec3(0, 0, -1), TILES);
  }

  vec3 offset = origin - ball.xyz;
  float b = dot(offset, ray);
  float discriminant = b * b - dot(offset, offset) + ball.w * ball.w;
  float t = -b - sqrt(max(discriminant, 0.0));
  if (discriminant > 0.0 && b < 0.0 && t < hit.metres) hit = BasinHit(t, normalize(offset + t * ray), BALL);

  // Seen along its own axis, the pole is a circle.
  offset = origin - poleFoot - dot(origin - poleFoot, pole.xyz) * pole.xyz;
  vec3 across = ray - dot(ray, pole.xyz) * pole.xyz;
  b = dot(offset, across);
  discriminant = b * b - dot(across, across) * (dot(offset, offset) - pole.w * pole.w);
  t = (-b - sqrt(max(discriminant, 0.0))) / dot(across, across);
  if (discriminant > 0.0 && b < 0.0 && t < hit.metres) hit = BasinHit(t, normalize(offset + t * across), POLE);
  return hit;
}

// How much light passes the ball and the pole on its way to a point. L points to the light.
float pastBallAndPole(vec3 point, vec3 L, float part) {
  vec3 toBall = ball.xyz - point;
  float ballMiss = length(toBall - max(dot(toBall, L), 0.0) * L);
  vec3 between = normalize(cross(L, pole.xyz));
  vec3 toPole = poleFoot - point;
  bool poleAhead = dot(cross(toPole, pole.xyz), between) > 0.0;
  return (part == BALL ? 1.0 : smoothstep(0.85 * ball.w, 1.15 * ball.w, ballMiss))
       * (part == POLE || !poleAhead ? 1.0 : smoothstep(0.3 * pole.w, 1.8 * pole.w, abs(dot(toPole, between))));
}
