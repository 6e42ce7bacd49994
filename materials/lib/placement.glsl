// Carries a vertex into the world, through its bones if it has any.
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
  return placement * (weights.x * bones[j.x] + weights.y * bones[j.y] + weights.z * bones[j.z] + weights.w * bones[j.w]);
#else
  return placement;
#endif
}
