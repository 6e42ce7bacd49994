// The waves, on a plane that may be tilted.
#include "../waves.glsl"

uniform mat3 waterToWorld; // its columns are two directions along the still surface, and between them its normal

// The height of the waves at a point, and their slopes.
vec3 wavesAt(vec3 point) {
#ifdef WAVES_FLAT
  return vec3(0.0);
#else
  return waveSurface((point * waterToWorld).xz);
#endif
}
