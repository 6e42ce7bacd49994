// The ray tracer's caustics, after Arvo (1986): rays from the sun are refracted by the waves, and counted where they land.
#include "../lib/loops.glsl"
#include "../lib/refraction.glsl"
#include "pool.glsl"

uniform float steepestSlope;

const int RAYS_EACH_WAY = 9;

// How much sunlight reaches a point under the waves, where flat water gives 1. Through flat water it would enter at entry.
float sunRaysLanding(vec3 point, vec2 entry, vec3 toSun, float ior) {
  // A grid of rays covers all the surface from which a wave could bend one to the point.
  float reach = -point.y * steepestSlope * (1.0 - 1.0 / ior) / (toSun.y * toSun.y);
  float spacing = max(reach / float(RAYS_EACH_WAY), 0.012);
  float landed = 0.0;
  for (int i = -RAYS_EACH_WAY; i <= rolled(RAYS_EACH_WAY); i++) {
    for (int j = -RAYS_EACH_WAY; j <= rolled(RAYS_EACH_WAY); j++) {
      vec2 xz = entry + spacing * vec2(i, j);
      vec3 water = waterAt(xz), N = waterNormal(water);
      vec3 T = refractSnell(-toSun, N, 1.0 / ior);
      vec2 miss = xz + (point.y - water.x) * T.xz / T.y - point.xz;
      // A slope that faces the sun catches more of it. Each ray lights a tent that is four rays wide.
      vec2 tent = max(0.5 - 0.25 * abs(miss) / spacing, 0.0);
      landed += tent.x * tent.y * max(dot(N, toSun), 0.0) / (N.y * toSun.y);
    }
  }
  return landed;
}
