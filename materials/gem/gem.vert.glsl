#include "../lib/vertex.glsl"
#include "../environment/lookup.glsl"
#include "paths.glsl"

#ifdef PER_VERTEX
uniform vec3 eye;
out vec3 reflectedCoordinate;
out vec3 refractedCoordinate[BANDS];
#endif

void main() {
  placeVertex();
#ifdef PER_VERTEX
  vec3 I = normalize(pointWorld - eye);
  reflectedCoordinate = mapCoordinate(pointWorld, reflect(I, normalWorld));
  for (int band = 0; band < BANDS; band++) {
    vec3 T = directionThrough(position, transpose(mat3(placement)) * I, normal, bandIor[band]);
    refractedCoordinate[band] = mapCoordinate(pointWorld, mat3(placement) * T);
  }
#endif
}
