// 1 if nothing lies between two points, and 0 if something does. Only the ray tracer can tell.
#ifdef SHADOW_RAYS
float unblocked(vec3 from, vec3 to);
#else
float unblocked(vec3 from, vec3 to) {
  return 1.0;
}
#endif
