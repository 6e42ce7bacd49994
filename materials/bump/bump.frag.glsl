// Bump mapping, after Blinn (1978): the wall stays flat, and only its normal is changed.
#include "../lib/fragment.glsl"
#include "bricks.glsl"

uniform float reliefMetres;
uniform samplerCube unitVectors;

vec3 layer(float number, vec2 uv) {
  return texture(brickMaps, vec3(uv, number)).rgb;
}

vec3 bumpedNormal(vec2 uv) {
#if defined(BUMP_NORMAL)
  return normalize(2.0 * layer(1.0, uv) - 1.0);
#elif defined(BUMP_HEIGHT)
  // The slope is the difference to the next texel's height.
  vec2 texel = 1.0 / vec2(textureSize(brickMaps, 0).xy);
  vec2 rise = vec2(layer(2.0, uv + vec2(texel.x, 0)).r, layer(2.0, uv - vec2(0, texel.y)).r) - layer(2.0, uv).r;
  return normalize(vec3(-reliefMetres * rise / (texel * wallSize), 1.0));
#elif defined(BUMP_OFFSET)
  // N + bu·T + bv·B, where the tangents T and B are x and y.
  return normalize(vec3(MAX_OFFSET_SLOPE * (2.0 * layer(3.0, uv).rg - 1.0), 1.0));
#else
  return vec3(0, 0, 1);
#endif
}

void main() {
  vec3 point = (worldToWall * vec4(pointWorld, 1.0)).xyz;
  vec2 uv = wallUv(point);
#ifdef NORMALISE_CUBEMAP
  // A cube map ignores a vector's length, so one that stores each direction's unit vector normalises for free.
  vec3 L = 2.0 * texture(unitVectors, wallLamp - point).rgb - 1.0;
#else
  vec3 L = normalize(wallLamp - point);
#endif
#ifdef BUMP_BAKED
  colour = vec4(2.0 * srgbToLinear(layer(4.0, uv)), 1.0);
#else
  vec3 V = mat3(worldToWall) * normalize(eye - pointWorld);
  colour = vec4(litBrick(srgbToLinear(layer(0.0, uv)), point, bumpedNormal(uv), L, V, 1.0), 1.0);
#endif
}
