// The rasteriser interpolates u/w, v/w and 1/w, and divides. Multiplying by w first cancels that, and leaves (u, v)
// interpolated straight across the screen, as on the first 3D consoles.
#include "../lib/vertex.glsl"

out vec3 uvTimesW;

void main() {
  placeVertex();
  uvTimesW = vec3(uv, 1.0) * gl_Position.w;
}
