// Environment mapping: reflect the eye's ray, and look its direction up in a picture of the room.
#include "../../lib/mappings.glsl"
#include "../../environment/babylon/cube.glsl"

uniform vec3 tint;
uniform vec3 paint;
uniform float reflectivity;
uniform vec3 mapCentre;
uniform vec3 boxMin;
uniform vec3 boxMax;
varying vec3 pointWorld;
varying vec3 normalWorld;

void main() {
  vec3 N = surfaceNormal(pointWorld, normalWorld);
  vec3 R = reflect(incident(pointWorld), N);
#ifdef MAPPING_BOX
  R = boxProject(pointWorld, R, boxMin, boxMax, mapCentre);
#endif
  // Where R swings fast, one pixel covers many texels.
  float texels = float(textureSize(environment, 0).x) * sqrt(length(dFdx(R)) * length(dFdy(R))) / 2.0;
  // The map's smallest mip level is roughly the light that falls on a surface.
  vec3 painted = paint * cubeColour(N, 16.0);
  gl_FragColor = finish(mix(painted, tint * cubeColour(R, log2(max(texels, 1.0))), reflectivity));
}
