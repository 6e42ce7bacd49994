// Projects a mesh onto the ground, along the rays of the light.
#include "../../lib/babylon/mesh.glsl"

uniform mat4 shadowMatrix;
uniform vec4 groundPlane;
varying float casterHeight;
#ifdef CUT_OUT
attribute vec2 uv;
attribute vec2 uv2;
uniform mat4 cutOutMatrix;
varying vec2 cutOutUv;
#endif

void main() {
  poseVertex();
  vec4 pointWorld = toWorld * vec4(posedPosition, 1.0);
  casterHeight = dot(groundPlane, pointWorld);
  vec4 flattened = shadowMatrix * pointWorld;
#ifndef SHADOW_CLIP
  // Above a point light w is negative, and the GPU clips the vertex. Dividing by w loses that sign: an anti-shadow.
  casterHeight /= abs(flattened.w); // so that it is still 0 where the caster meets the ground
  flattened /= flattened.w;
#endif
  project(flattened);
#ifdef CUT_OUT
  cutOutUv = (cutOutMatrix * vec4(CUT_OUT == 0 ? uv : uv2, 1.0, 0.0)).xy; // CUT_OUT says which set of UVs
#endif
#ifdef FOG
  vFogDistance /= abs(flattened.w);
#endif
}
