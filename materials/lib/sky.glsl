#include "mappings.glsl"

uniform sampler2D skyPanorama;
uniform float skyIsPanorama;
uniform vec3 skyZenith;
uniform vec3 skyHorizon;
uniform vec3 skyGlow;
uniform vec3 sunDirection;
uniform vec3 sunDisc;
uniform float sunCosine; // of the angle from the disc's middle to its edge
uniform vec3 cloudColour;
uniform float cloudCover;
uniform float haze;

vec3 sunSeen(vec3 direction) {
  float core = smoothstep(sunCosine, 1.0, dot(direction, sunDirection));
  return sunDisc * core * core;
}

vec3 skyGradient(vec3 direction) {
  float low = 1.0 - max(direction.y, 0.0);
  float nearSun = max(dot(direction, sunDirection), 0.0);
  low *= low;
  nearSun *= nearSun;
  nearSun *= nearSun;
  return mix(skyZenith, skyHorizon, low * low) + skyGlow * nearSun * nearSun;
}

// Smooth noise in 0..1, from a hash of the four nearest lattice points.
float cloudNoise(vec2 p) {
  uvec2 cell = uvec2(ivec2(floor(p)) + 4096);
  uvec4 h = (cell.x + uvec4(0, 1, 0, 1)) * 0x8da6b343u ^ (cell.y + uvec4(0, 0, 1, 1)) * 0xd8163841u;
  vec4 corners = vec4((h ^ h >> 15) * 0x2c1b3c6du >> 16) / 65535.0;
  vec2 t = smoothstep(0.0, 1.0, fract(p));
  return mix(mix(corners.x, corners.y, t.x), mix(corners.z, corners.w, t.x), t.y);
}

vec3 skyColour(vec3 direction) {
  if (skyIsPanorama > 0.0) return textureLod(skyPanorama, latLongUv(vec3(direction.z, -direction.x, direction.y)), 0.0).rgb;
  vec3 clear = skyGradient(direction);
  vec2 overhead = 1.7 * direction.xz / (max(direction.y, 0.0) + 0.16);
  float density = 0.56 * cloudNoise(overhead) + 0.29 * cloudNoise(2.3 * overhead) + 0.15 * cloudNoise(5.7 * overhead);
  float cloud = smoothstep(0.0, 0.22, density + cloudCover - 1.0) * smoothstep(0.01, 0.14, direction.y);
  return mix(clear, cloudColour + 0.25 * clear, 0.85 * cloud) + sunSeen(direction);
}

// Distant things fade into the sky behind them.
vec3 throughAir(vec3 light, vec3 direction, float metres) {
  return mix(skyGradient(direction), light, exp(-haze * metres));
}
