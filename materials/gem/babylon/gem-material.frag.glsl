// Glass from an environment map: a reflected and a refracted lookup, weighted by Fresnel's term.
#include "../hull.glsl"

varying mat3 toGem; // takes a direction to the gem's own space

// A scaled mesh has other angles in its own space. So points are kept there, and directions in the world.
vec3 crossScaledGem(inout vec3 point, vec3 ray) {
  return normalize(crossGem(point, normalize(toGem * ray)) * toGem);
}
#define crossGem crossScaledGem

#include "../bounces.glsl"
#include "../../environment/babylon/cube.glsl"

uniform vec3 bandWeight[BANDS]; // what each wavelength adds to red, green and blue
uniform int bounces;
uniform vec3 tint;
varying vec3 pointWorld;
varying vec3 normalWorld;
varying vec3 pointGem;

// Always the sharpest mip level: neighbouring pixels may leave by different facets.
vec3 room(vec3 point, vec3 direction) {
  return cubeColour(direction, 0.0);
}

void main() {
  vec3 I = incident(pointWorld);
  vec3 N = surfaceNormal(pointWorld, normalWorld);

  vec3 reflected = room(pointGem, reflect(I, N));
  vec3 light = vec3(0.0);
  for (int band = 0; band < BANDS; band++) {
    float ior = bandIor[band];
#ifdef REFRACTION_BOUNCES
    vec3 refracted = followBounces(pointGem, I, N, ior, bounces);
#else
    vec3 refracted = room(pointGem, directionThrough(pointGem, I, N, ior));
#endif
    light += bandWeight[band] * mix(tint * refracted, reflected, reflectance(abs(dot(I, N)), 1.0 / ior));
  }
  gl_FragColor = finish(light);
}
