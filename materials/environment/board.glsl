// Shows the map itself on a board in the room.
#include "../../src/render/preview/preview.glsl"

uniform mat4 worldToPicture; // the picture spans −1..1

const vec3 SLATE = vec3(0.012, 0.011, 0.014);
const vec3 CHALK = vec3(0.5);

vec3 shadeOwnSurface(vec3 point, vec3 N, vec3 V, float part, float footprint) {
  vec2 p = (worldToPicture * vec4(point, 1.0)).xy;
#ifdef DISC
  if (length(p) > 1.0) return SLATE;
#endif
  vec4 texel = previewAt(0.5 + 0.5 * p);
#ifdef CUBE
  // A line around each face shows that there are six.
  vec2 inFace = abs(fract((0.5 + 0.5 * p) * vec2(4, 3)) - 0.5);
  texel.rgb = mix(texel.rgb, CHALK, smoothstep(0.47, 0.49, max(inFace.x, inFace.y)));
#endif
  return max(abs(p.x), abs(p.y)) > 1.0 ? SLATE : mix(SLATE, texel.rgb, texel.a);
}
