// The pool lies about the origin, with its still water at y = 0.
uniform vec3 poolSize; // half its width, its depth, half its length
uniform sampler2D waterSurface; // height, and slopes along x and z

vec2 poolUv(vec2 xz) {
  return 0.5 + 0.5 * xz / poolSize.xz;
}

vec3 waterAt(vec2 xz) {
  vec3 water = textureLod(waterSurface, poolUv(xz), 0.0).xyz;
#ifdef NO_FLOAT_TARGETS
  water -= 128.0 / 255.0; // bytes hold no sign
#endif
  return water;
}

vec3 waterNormal(vec3 water) {
  return normalize(vec3(-water.y, 1.0, -water.z));
}
