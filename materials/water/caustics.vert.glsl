// Sends a grid of sunbeams through the surface. Where their footprints shrink, the light is concentrated.
#include "../lib/refraction.glsl"
#include "pool.glsl"

uniform vec3 sunDirection;
uniform float meanIor;
in vec3 position;
out float spread;

// Where the beam that enters at xz meets the floor, less the shift that flat water would give it.
vec2 landing(vec2 xz) {
  vec3 water = waterAt(xz);
  vec3 beam = refractSnell(-sunDirection, waterNormal(water), 1.0 / meanIor);
  vec3 flatBeam = refractSnell(-sunDirection, vec3(0, 1, 0), 1.0 / meanIor);
  return xz + (poolSize.y + water.x) * beam.xz / -beam.y - poolSize.y * flatBeam.xz / -flatBeam.y;
}

void main() {
  const vec2 STEP = vec2(0.025, 0.0);
  vec2 alongX = landing(position.xz + STEP.xy) - landing(position.xz - STEP.xy);
  vec2 alongZ = landing(position.xz + STEP.yx) - landing(position.xz - STEP.yx);
  spread = determinant(mat2(alongX, alongZ)) / (4.0 * STEP.x * STEP.x); // area on the floor over area on the surface
  gl_Position = vec4(landing(position.xz) / poolSize.xz, 0.0, 1.0);
}
