// Water is a mix of two pictures, one reflected and one refracted, weighted by Fresnel's term.
#include "../fresnel/reflectance.glsl"
#include "../environment/lookup.glsl"
#include "../lib/sky.glsl"
#include "../screen-space/march.glsl"
#include "basin.glsl"
#include "impostor.glsl"

uniform vec3 eye;
uniform mat4 viewProjection;
uniform mat4 mirroredViewProjection;
uniform sampler2D reflection; // the courtyard, from the mirrored eye
uniform sampler2D refraction; // the basin from the eye, with no water in the way
uniform float meanIor;
uniform float bandIor[BANDS];
uniform vec3 bandWeight[BANDS];
in vec3 pointWorld;
out vec4 colour;

vec3 pictureAt(sampler2D picture, mat4 projection, vec3 point) {
  vec4 clip = projection * vec4(point, 1.0);
  return textureLod(picture, 0.5 + 0.5 * clip.xy / max(clip.w, 1e-3), 0.0).rgb;
}

// What a ray from the surface sees in the water.
vec3 seenInWater(vec3 ray) {
  // Multisampling shades an edge-on triangle at the pixel's middle, which can lie far off it and outside the basin.
  vec3 origin = clamp(pointWorld, -poolSize, poolSize);
  BasinHit hit = hitBasin(origin, ray);
  vec3 point = origin + hit.metres * ray;
  float footprint = min(0.4 * length(fwidth(point)), 0.05);
  vec3 light = shadeOwnSurface(point, hit.normal, -ray, hit.part, footprint);
#ifdef IMPOSTOR
  meetImpostor(origin, ray, hit.metres, light);
#endif
  return absorb(light, hit.metres, absorption, waterColour);
}

vec3 seenInAir(vec3 ray) {
  return mapColour(mapCoordinate(pointWorld, ray), 0.0);
}

// The sun is too small and bright for a map, so its glint is added on top.
vec3 glint(vec3 ray) {
  return sunSeen(ray) * sunOnWater(pointWorld.xz);
}

// How a ray bends at the surface, where Snell's law is not used.

vec3 bendApproximate(vec3 I, vec3 N, float eta) {
  return refractApproximate(I, N, 1.0 / eta);
}

vec3 bendApproximateIntoAir(vec3 I, vec3 N, float eta) {
  return normalize(I + min(sqrt(eta * eta - 1.0), -dot(I, N)) * N);
}

// No law: just a nudge by the slope.
vec3 bendBySlope(vec3 I, vec3 N, float eta) {
  return normalize(I - vec3(N.x, 0.0, N.z) * abs(1.0 - eta));
}

// What the bent ray T sees, where it is not followed through the basin.

// The picture has no depth, so everything in it is taken to lie two metres on.
vec3 refractionScreen(vec3 T) {
  return pictureAt(refraction, viewProjection, pointWorld + 2.0 * T);
}

// T is zero where the reflection is total.
vec3 refractionFromBelow(vec3 T) {
  return T == vec3(0.0) ? vec3(0.0) : seenInAir(T) + glint(T);
}

// What the reflected ray R sees.

// Exact for flat water. For waves, everything is taken to lie a little way along the ray.
vec3 reflectionPlanar(vec3 R) {
  return pictureAt(reflection, mirroredViewProjection, pointWorld + 0.7 * R) + glint(R);
}

// A ray that finds nothing on the screen gets the open sky.
vec3 reflectionScreen(vec3 R) {
  R.y = abs(R.y);
  vec4 found = seenOnScreen(pointWorld, R);
  return found.a > 0.0 ? found.rgb : skyColour(R) - sunSeen(R) + glint(R);
}

vec3 reflectionCubeMap(vec3 R) {
  return seenInAir(vec3(R.x, abs(R.y), R.z)) + glint(R);
}

vec3 reflectionFromBelow(vec3 R) {
  return seenInWater(vec3(R.x, -abs(R.y), R.z));
}

// The options choose among the functions above, here and nowhere else.

vec3 bend(vec3 I, vec3 N, float eta) {
#if defined(REFRACTION_SNELL)
  return refractSnell(I, N, eta);
#elif defined(REFRACTION_APPROXIMATE) && defined(EYE_UNDER_WATER)
  return bendApproximateIntoAir(I, N, eta);
#elif defined(REFRACTION_APPROXIMATE)
  return bendApproximate(I, N, eta);
#elif defined(REFRACTION_SCREEN)
  return bendBySlope(I, N, eta);
#else
  return I;
#endif
}

vec3 refracted(vec3 I, vec3 N, float ior) {
#if defined(EYE_UNDER_WATER)
  return refractionFromBelow(bend(I, N, ior));
#elif defined(REFRACTION_SCREEN)
  return refractionScreen(bend(I, N, 1.0 / ior));
#else
  return seenInWater(bend(I, N, 1.0 / ior));
#endif
}

vec3 reflected(vec3 R) {
#if defined(EYE_UNDER_WATER)
  return reflectionFromBelow(R);
#elif defined(REFLECTION_PLANAR)
  return reflectionPlanar(R);
#elif defined(REFLECTION_SCREEN)
  return reflectionScreen(R);
#else
  return reflectionCubeMap(R);
#endif
}

void main() {
  vec3 I = normalize(pointWorld - eye);
  vec3 N = waterNormal(waterAt(pointWorld.xz));
  float eta = 1.0 / meanIor;
#ifdef EYE_UNDER_WATER
  N = -N;
  eta = meanIor;
#endif

  vec3 light = vec3(0.0);
  for (int band = 0; band < BANDS; band++) light += bandWeight[band] * refracted(I, N, bandIor[band]);

#ifndef REFLECTION_NONE
  light = mix(light, reflected(reflect(I, N)), reflectance(abs(dot(I, N)), eta));
#endif
#ifdef EYE_UNDER_WATER
  light = absorb(light, distance(eye, pointWorld), absorption, waterColour);
#endif
  colour = vec4(light, 1.0);
}
