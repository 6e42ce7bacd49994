#include "../lib/vertex.glsl"
#include "../environment/lookup.glsl"

uniform vec3 eye;
out vec3 vertexPlace;

void main() {
  placeVertex();
  // The cheap way: find the place on the map at the vertices, and let the rasteriser interpolate it.
  vertexPlace = mapPlace(pointWorld, reflect(normalize(pointWorld - eye), normalWorld));
}
