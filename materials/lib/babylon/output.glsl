// The start and the end of a fragment shader in a Babylon scene. Include it after our other files.
#define PI BABYLON_PI // both mappings.glsl and Babylon have one
#include<helperFunctions>
#include<imageProcessingDeclaration>
#include<imageProcessingFunctions>
#include<clipPlaneFragmentDeclaration>
#include<fogFragmentDeclaration>
#include<logDepthDeclaration>

uniform float alpha;
uniform vec3 eye;
uniform vec3 parallelRay; // zero, unless the camera is orthographic

// The direction of the ray from the eye to a point.
vec3 incident(vec3 point) {
  return normalize(parallelRay == vec3(0.0) ? point - eye : parallelRay);
}

// The normal of a mesh, or of the triangle if the mesh has none.
vec3 surfaceNormal(vec3 point, vec3 interpolated) {
#ifdef NORMAL
  return normalize(interpolated);
#else
  vec3 across = normalize(cross(dFdx(point), dFdy(point)));
  return faceforward(across, incident(point), across);
#endif
}

// Takes linear light through the scene's clip planes, fog and image processing.
vec4 finish(vec3 light) {
#include<clipPlaneFragment>
#include<logDepthFragment>
  vec4 color = vec4(toGammaSpace(max(light, 0.0)), alpha);
#include<fogFragment>
  color.rgb = toLinearSpace(color.rgb);
#ifdef IMAGEPROCESSINGPOSTPROCESS
  return color;
#else
  return applyImageProcessing(color);
#endif
}
