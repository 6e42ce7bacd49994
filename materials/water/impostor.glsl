// A depth impostor: a picture of a model, with a depth at each texel, that stands in for a shape with no formula.
uniform sampler2D impostor;   // colour, and nearness in alpha: 1 at the front, and 0 where there is nothing
uniform mat4 worldToImpostor; // the model lies within −1 to 1 on each axis, with z away from the viewer

const float IMPOSTOR_STEPS = 48.0;
const float IMPOSTOR_THICKNESS = 0.12; // a ray that is deeper than this behind the picture has passed behind the model

// If the ray meets the model within `metres`, gives how far away that is, and its light.
void meetImpostor(vec3 origin, vec3 ray, inout float metres, inout vec3 light) {
  vec3 start = (worldToImpostor * vec4(origin, 1.0)).xyz;
  vec3 along = mat3(worldToImpostor) * ray;

  // 1. Find the part of the ray that is inside the picture's box.
  vec3 perUnit = (step(0.0, along) * 2.0 - 1.0) / max(abs(along), 1e-6);
  vec3 near = -start * perUnit - abs(perUnit), far = -start * perUnit + abs(perUnit);
  float from = max(max(near.x, near.y), max(near.z, 0.0));
  float to = min(min(far.x, far.y), min(far.z, metres));
  if (from >= to) return;

  // 2. Step along it, until it is just behind the stored depth.
  vec2 size = vec2(textureSize(impostor, 0));
  for (float i = 0.0; i <= IMPOSTOR_STEPS; i++) {
    float t = mix(from, to, i / IMPOSTOR_STEPS);
    vec3 point = 0.5 + 0.5 * (start + t * along);
    vec4 texel = texelFetch(impostor, ivec2(clamp(point.xy * size, vec2(0.0), size - 1.0)), 0);
    float behind = point.z - (1.0 - texel.a);
    if (texel.a > 0.0 && behind >= 0.0 && behind < IMPOSTOR_THICKNESS) {
      metres = t;
      light = texel.rgb;
      return;
    }
  }
}
