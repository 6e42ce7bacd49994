// How a plain surface answers light. The rasteriser and the ray tracer both shade with these functions.
#include "fresnel.glsl"
#include "loops.glsl"

uniform vec4 lightPosition[LIGHTS]; // a point if w is 1; the direction to the light if w is 0
uniform vec3 lightColour[LIGHTS];
uniform vec3 ambientAbove;
uniform vec3 ambientBelow;
uniform sampler2D lightmap;
uniform float bakedStrength;

struct Surface {
  vec3 point;
  vec3 normal;
  vec3 albedo;
  vec3 ambient;   // light that arrives other than straight from the lights
  float keyLit;   // how much of light 0 reached here when the level was baked
  float gloss;
  float emission;
};

// A cubic within 0.002 of the sRGB curve.
vec3 srgbToLinear(vec3 x) {
  return x * (x * (x * 0.305306 + 0.682171) + 0.012523);
}

vec3 ambientFrom(vec3 direction) {
  return mix(ambientBelow, ambientAbove, 0.5 + 0.5 * direction.y);
}

// texel is the paint, with its gloss map in alpha; finish is (layer, gloss, emission).
Surface surfaceOf(vec3 point, vec3 normal, vec4 texel, vec3 tint, vec3 finish, vec2 lightmapUv) {
  // The lightmap stores √(E / (1 + E)), which spends its eight bits evenly on dark and bright.
  vec4 baked = textureLod(lightmap, lightmapUv, 0.0);
  vec3 squared = baked.rgb * baked.rgb;
  bool isBaked = lightmapUv.x > 0.0;
  vec3 ambient = isBaked ? bakedStrength * squared / max(1.0 - squared, 0.02) : ambientFrom(normal);
  return Surface(point, normal, srgbToLinear(texel.rgb) * tint, ambient, isBaked ? baked.a : 1.0, texel.a * finish.y, finish.z);
}

// From a point to a light. For a directional light it has length 1, and so no fall-off.
vec3 towardLight(int light, vec3 point) {
  return lightPosition[light].xyz - lightPosition[light].w * point;
}

// Lambert's cosine, and a Blinn (1977) highlight that narrows and brightens with gloss. V points to the eye.
vec3 directLight(Surface surface, vec3 V, int light) {
  vec3 toLight = towardLight(light, surface.point);
  float squaredDistance = dot(toLight, toLight);
  vec3 L = toLight * inversesqrt(squaredDistance);
  float shininess = 8.0 + 240.0 * surface.gloss * surface.gloss;
  float lobe = pow(max(dot(surface.normal, normalize(L + V)), 1e-4), shininess);
  float highlight = 0.04 * surface.gloss * (shininess + 8.0) / 8.0 * lobe;
  // A lamp is not a point: within half a metre it gets no brighter.
  return lightColour[light] * max(dot(surface.normal, L), 0.0) / max(squaredDistance, 0.25) * (surface.albedo + highlight);
}

// Everything but the direct light: ambient light, a sheen of it on glossy paint, and the surface's own glow.
vec3 indirectLight(Surface surface, vec3 V) {
  float sheen = surface.gloss * surface.gloss * fresnelSchlick(abs(dot(surface.normal, V)), 0.06);
  // Where little light arrives, as under a bench, there is little to reflect.
  return surface.albedo * (surface.ambient + surface.emission) + sheen * min(ambientFrom(reflect(-V, surface.normal)), surface.ambient);
}

// The rasteriser's sum: only the key light can be shadowed.
vec3 shade(Surface surface, vec3 V) {
  vec3 light = indirectLight(surface, V) + surface.keyLit * directLight(surface, V, 0);
#if LIGHTS > 1
  for (int i = 1; i < rolled(LIGHTS); i++) light += directLight(surface, V, i);
#endif
  return light;
}
