// Water is a mix of two pictures, one reflected and one refracted, weighted by Fresnel's term.
#include "../../fresnel/reflectance.glsl"
#include "../../lib/refraction.glsl"
#include "surface.glsl"
#include "../../lib/babylon/output.glsl"

uniform sampler2D reflection; // what is above the water, from the mirrored eye
uniform sampler2D refraction; // what is under it, from the eye
precision highp sampler2D;
uniform sampler2D refractionDepth;
uniform mat4 worldToReflection;
uniform mat4 worldToRefraction;
uniform mat4 refractionToWorld;
uniform float ior;
uniform vec3 absorption;
uniform vec3 waterColour;
varying vec3 pointWorld;

const float DEEPEST = 30.0;

vec2 uvOf(mat4 projection, vec3 point) {
  vec4 clip = projection * vec4(point, 1.0);
  return 0.5 + 0.5 * clip.xy / max(clip.w, 1e-3);
}

vec3 pictureAt(sampler2D picture, vec2 uv) {
#ifdef PICTURES_GAMMA
  return toLinearSpace(textureLod(picture, uv, 0.0).rgb);
#else
  return textureLod(picture, uv, 0.0).rgb;
#endif
}

// How far under the surface the thing is that the refraction picture shows at a UV.
float depthAt(vec2 uv) {
  vec4 seen = refractionToWorld * vec4(2.0 * vec3(uv, textureLod(refractionDepth, uv, 0.0).r) - 1.0, 1.0);
  return clamp(dot(pointWorld - seen.xyz / max(seen.w, 1e-9), waterToWorld[1]), 0.0, DEEPEST);
}

// Steps down the refracted ray, each time toward the depth of what the picture shows there.
vec3 seenInWater(vec3 T) {
  float steepness = max(-dot(T, waterToWorld[1]), 0.05);
  float metres = 0.0;
  vec2 uv = uvOf(worldToRefraction, pointWorld);
#ifdef REFRACTION_NONE
  metres = depthAt(uv) / steepness; // a straight ray stays on one pixel of the picture
#else
  for (int i = 0; i < 6; i++) {
    float goal = depthAt(uv) / steepness;
    metres = i < 5 ? min(goal, metres + 0.4 + 0.5 * metres) : goal;
    uv = uvOf(worldToRefraction, pointWorld + metres * T);
  }
#endif
  return absorb(pictureAt(refraction, uv), metres, absorption, waterColour);
}

void main() {
  vec3 I = incident(pointWorld);
  vec3 water = wavesAt(pointWorld);
  vec3 N = normalize(waterToWorld * vec3(-water.y, 1.0, -water.z));

#if defined(REFRACTION_SNELL)
  vec3 light = seenInWater(refractSnell(I, N, 1.0 / ior));
#elif defined(REFRACTION_APPROXIMATE)
  vec3 light = seenInWater(refractApproximate(I, N, ior));
#else
  vec3 light = seenInWater(I);
#endif

#ifdef REFLECTION_PLANAR
  // Exact for flat water. For waves, everything is taken to lie a little way along the ray.
  vec3 reflected = pictureAt(reflection, uvOf(worldToReflection, pointWorld + 0.7 * reflect(I, N)));
  light = mix(light, reflected, reflectance(abs(dot(I, N)), 1.0 / ior));
#endif
  gl_FragColor = finish(light);
}
