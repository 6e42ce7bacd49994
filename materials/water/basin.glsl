// The colour of the basin, the ball and the pole at a point, however a ray got there.
#include "../lib/lighting.glsl"
#include "../lib/refraction.glsl"
#include "basin-shapes.glsl"
#include "sun-rays.glsl"

uniform sampler2DArray tilePaint;
uniform float tileLayer;
uniform sampler2D caustics;
uniform float causticStrength;
uniform mat4 waterToLightmap;
uniform float wavesMoveWaterline; // 0 when the waves are only a bump map
uniform float waterIor;
uniform vec3 absorption;
uniform vec3 waterColour;
uniform mat4 ballTurn;

// footprint is the width of a pixel at the point, in metres.
vec3 basinAlbedo(vec3 point, vec3 normal, float part, float footprint) {
  if (part == POLE) {
    float stripe = sin(10.0 * dot(point - poleFoot, pole.xyz));
    return mix(vec3(0.9, 0.03, 0.02), vec3(1.0, 0.56, 0.03), smoothstep(-1.0, 1.0, stripe / (10.0 * footprint + 1e-3)));
  }
  if (part == BALL) {
    const vec3 PANELS[3] = vec3[](vec3(0.85, 0.04, 0.03), vec3(0.95, 0.55, 0.02), vec3(0.02, 0.14, 0.7));
    vec3 own = mat3(ballTurn) * normal;
    float turn = 3.0 * (atan(own.z, own.x) / 6.2831853 + 0.5);
    float inside = ball.w * min((0.27 - abs(fract(turn) - 0.5)) * 2.1 * length(own.xz), length(own.xz) - 0.22);
    return mix(vec3(0.9), PANELS[int(turn) % 3], smoothstep(-footprint, footprint + 1e-4, inside));
  }
  // The texture holds eight tiles by eight to the metre. Bands of dark tiles mark the rim and the lanes.
  vec2 uv = abs(normal.y) > 0.5 ? point.xz : vec2(abs(normal.x) > 0.5 ? point.z : point.x, point.y);
  float mipLevel = log2(max(footprint * float(textureSize(tilePaint, 0).x), 1.0));
  vec3 tile = srgbToLinear(textureLod(tilePaint, vec3(uv, tileLayer), mipLevel).rgb);
  float fromBand = abs(normal.y) > 0.5 ? abs(abs(point.x) - 1.5) : abs(point.y + 0.375);
  return tile * mix(vec3(0.05, 0.16, 0.42), vec3(1.0), smoothstep(-footprint, footprint + 1e-4, fromBand - 0.125));
}

// The fraction of sunlight that the courtyard lets fall on the water at xz.
float sunOnWater(vec2 xz) {
  return textureLod(lightmap, (waterToLightmap * vec4(clamp(xz, -poolSize.xz, poolSize.xz), 0, 1)).xy, 0.0).a;
}

vec3 shadeOwnSurface(vec3 point, vec3 normal, vec3 V, float part, float footprint) {
  float depth = max(-point.y, 0.0);
  vec3 toSun = lightPosition[0].xyz;
  float overWater = point.y - wavesMoveWaterline * waterAt(point.xz).x;

  // Less of the sky is seen from a corner, from deep down, or from under the ball.
  vec3 gaps = vec3(abs(poolSize.xz - abs(point.xz)), point.y + poolSize.y).xzy + 4.0 * abs(normal);
  vec3 open = 1.0 - 0.4 * exp(-2.2 * gaps);
  vec3 toBall = ball.xyz - point;
  float underBall = part == BALL ? 0.0 : ball.w * ball.w / dot(toBall, toBall) * max(dot(normal, normalize(toBall)), 0.0);
  vec3 ambient = ambientFrom(normal) * open.x * open.y * open.z * (1.0 - underBall);

  vec3 albedo = basinAlbedo(point, normal, part, footprint);
  // The water's triangles miss the true surface by a little. A sliver between the two must not be lit as if it were dry.
  if (overWater > 0.008) {
    if (part != BALL) albedo *= mix(0.3, 1.0, smoothstep(0.015, 0.03, overWater)); // what the water has just licked is dark
    float sunlit = sunOnWater(point.xz + 0.1 * normal.xz - point.y * toSun.xz / toSun.y);
    return shade(Surface(point, normal, albedo, ambient, sunlit, 0.6, 0.0), V);
  }

  // Follow the refracted sunbeam back to where it entered. The map of caustics is stored by that point.
  vec3 L = -refractSnell(-toSun, vec3(0, 1, 0), 1.0 / waterIor);
  vec2 entry = point.xz + depth * L.xz / L.y;
  vec2 inside = smoothstep(0.0, 0.06, poolSize.xz - abs(entry));
  float sunlit = inside.x * inside.y * sunOnWater(entry) * pastBallAndPole(point, L, part);
#ifdef SHADOW_RAYS
  if (causticStrength * sunlit > 0.0) sunlit *= sunRaysLanding(point, entry, toSun, waterIor);
#else
  sunlit *= mix(1.0, textureLod(caustics, poolUv(entry), 0.0).r, causticStrength * sqrt(depth / poolSize.y));
#endif
  // The beam is wider in the water than in the air, by the ratio of the cosines.
  vec3 sun = lightColour[0] * sunlit * max(dot(normal, L), 0.0) * toSun.y / L.y;
  ambient *= 1.0 + 0.65 * min(normal.y, 0.0); // light from below has been to the floor and back
  return albedo * (ambient + sun) * exp(-absorption * depth / L.y);
}
