// Shows the map itself on a board in the room.
#include "../../src/render/preview/preview.glsl"

uniform mat4 worldToPicture; // the picture spans −1..1

const vec3 SLATE = vec3(0.012, 0.011, 0.014);
const vec3 CHALK = vec3(0.9, 0.5, 0.04);
#ifdef CUBE
const vec2 FACES = vec2(4, 3);
#else
const vec2 FACES = vec2(1);
#endif

vec3 boardAt(vec2 p) {
#ifdef DISC
  if (length(p) > 1.0) return SLATE;
#endif
  // Each texel is drawn as a square, so that the map's size shows.
  vec2 texels = vec2(textureSize(source, 0)) * FACES;
  vec4 texel = previewAt((floor((0.5 + 0.5 * p) * texels) + 0.5) / texels);
#ifdef CUBE
  // A line around each face shows that there are six.
  vec2 inFace = abs(fract((0.5 + 0.5 * p) * FACES) - 0.5);
  if (max(inFace.x, inFace.y) > 0.48) texel.rgb = CHALK;
#endif
  return max(abs(p.x), abs(p.y)) > 1.0 ? SLATE : mix(SLATE, texel.rgb, texel.a);
}

vec3 shadeOwnSurface(vec3 point, vec3 N, vec3 V, float part, float footprint) {
  vec2 p = (worldToPicture * vec4(point, 1.0)).xy;
  // From across the room a pixel covers many texels, so four spots of it are averaged.
  vec2 a = vec2(0.66, 0.22) * footprint, b = vec2(-a.y, a.x);
  return 0.25 * (boardAt(p + a) + boardAt(p - a) + boardAt(p + b) + boardAt(p - b));
}
