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

#ifdef CUBE
float fromStroke(vec2 p, vec2 a, vec2 b) {
  return distance(p, mix(a, b, clamp(dot(p - a, b - a) / dot(b - a, b - a), 0.0, 1.0)));
}

// How far a point is from its face's name, in faces. A sign and X, Y or Z take only straight strokes.
float fromName(vec2 p) {
  vec2 face = floor((0.5 + 0.5 * p) * FACES);
  if (face.y != 1.0 && face.x != 1.0 || max(abs(p.x), abs(p.y)) > 1.0) return 1.0;
  const float SIZE = 0.11;
  vec2 letter = ((0.5 + 0.5 * p) * FACES - face - vec2(0.47, 0.76)) / SIZE;
  vec2 mark = abs(letter + vec2(2.4, 0.0)), folded = abs(letter);
  float gap = fromStroke(mark, vec2(0), vec2(0.7, 0));
  if (face.x < 2.0 && face.y > 0.0) gap = min(gap, fromStroke(mark, vec2(0), vec2(0, 0.7)));
  if (face.y != 1.0) gap = min(gap, fromStroke(vec2(folded.x, letter.y), vec2(0), letter.y > 0.0 ? vec2(0.8, 1) : vec2(0, -1)));
  else if (mod(face.x, 2.0) == 0.0) gap = min(gap, fromStroke(folded, vec2(0), vec2(0.8, 1)));
  else gap = min(gap, min(fromStroke(letter, vec2(-0.7, -1), vec2(0.7, 1)), fromStroke(folded, vec2(0, 1), vec2(0.7, 1))));
  return SIZE * gap;
}
#endif

vec3 shadeOwnSurface(vec3 point, vec3 N, vec3 V, float part, float footprint) {
  vec2 p = (worldToPicture * vec4(point, 1.0)).xy;
  // From across the room a pixel covers many texels, so four spots of it are averaged.
  vec2 a = vec2(0.66, 0.22) * footprint, b = vec2(-a.y, a.x);
  vec3 light = 0.25 * (boardAt(p + a) + boardAt(p - a) + boardAt(p + b) + boardAt(p - b));
#ifdef CUBE
  vec2 cover = clamp(0.5 + (vec2(0.06, 0.024) - fromName(p)) / (2.0 * footprint + 1e-4), 0.0, 1.0);
  light = mix(mix(light, SLATE, cover.x), vec3(1.2), cover.y);
#endif
  return light;
}
