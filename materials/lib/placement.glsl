// Carries a vertex into the world, through its bones if it has any.
#include "loops.glsl"

uniform mat4 placement;
in vec3 position;

#ifdef BONES
uniform mat4 bones[BONES];
in vec4 joints;
in vec4 weights;
#endif

mat4 toWorld() {
#ifdef BONES
  ivec4 j = ivec4(joints);
  mat4 blend = mat4(0.0);
  for (int i = 0; i < rolled(4); i++) blend += weights[i] * bones[j[i]];
  return placement * blend;
#else
  return placement;
#endif
}
