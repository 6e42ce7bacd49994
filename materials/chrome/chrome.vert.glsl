#include "../lib/vertex.glsl"
#include "../environment/lookup.glsl"

uniform vec3 eye;
out vec3 vertexCoordinate;

void main() {
  placeVertex();
  // The cheap way: find the map coordinate at the vertices, and let the rasteriser interpolate it.
  vertexCoordinate = mapCoordinate(pointWorld, reflect(normalize(pointWorld - eye), normalWorld));
}
